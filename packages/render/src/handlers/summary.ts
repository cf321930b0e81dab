import { autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { PhrasingContent } from "mdast";
import { paragraph, section } from "../nodes.ts";
import { parseDocs } from "../outline/docs.ts";
import { categories, categoryOf, type Entry } from "../outline/entry.ts";
import { prose } from "../prose.ts";
import { nameCode } from "../sections/parameters.ts";
import { layOutRows, type Row } from "../sections/rows.ts";
import type { State } from "../state.ts";
import { categoryTitle } from "./object.ts";

type Listed = Entry["linked"][number];

const holdsId = (node: PhrasingContent): boolean =>
  node.type === "anchor" || node.type === "inlineElement"
    ? node.type === "anchor" || Boolean(node.data.hProperties.id) || node.children.some(holdsId)
    : false;

/** The first paragraph of an object's docstring. Its mistakes are reported where the object itself is shown. */
function firstParagraph({ object, path, text }: Listed, state: State): Block[] {
  const found = text
    ? { docstring: { text, file: state.page ?? "", line: 1, column: 1, indent: 0 }, owner: object }
    : state.collector.docstring(object, { inherit: state.options.inherit_docstrings });
  // Only the opening is parsed, with the link definitions that it may need.
  const whole = found?.docstring.text ?? "";
  const start = /^\s*(\[.+\]:|\.\. [_|])/m.test(whole) ? whole : whole.split(/(\n\s*\n)/, 5).join("");
  const docs = found && parseDocs({ ...found, docstring: { ...found.docstring, text: start }, path }, state.options);
  const opening = docs?.parsed.sections[0];
  if (!docs || opening?.kind !== "text") return [];
  // A title, or a directive such as `currentmodule`, may come before the first paragraph.
  const piece = { ...opening.prose, text: opening.prose.text.split(/(\n\s*\n)/, 5).join("") };
  const first = prose(piece, docs, { ...state, problems: [] }).find((block) => block.type === "paragraph");
  return first ? [paragraph(first.children.filter((node) => !holdsId(node)))] : [];
}

function rowOf(listed: Listed, state: State): Row {
  const reference = { identifier: listed.path, domain: "py", optional: true, version: state.version };
  return {
    names: [{ content: autoref(reference, [nameCode(listed.name)]), id: listed.id }],
    description: firstParagraph(listed, state),
  };
}

function summaryTable({ linked }: Entry, state: State): Block[] {
  const asTable: State = { ...state, options: { ...state.options, docstring_section_style: "table" } };
  return [
    section(
      "summary",
      undefined,
      layOutRows(
        linked.map((it) => rowOf(it, state)),
        asTable,
      ),
    ),
  ];
}

/** Lists of members with their first paragraphs: those that `summary` asks for, and those that are only linked. */
export function summary(entry: Entry, state: State): Block[] {
  if (entry.depth === 0 && entry.options.summary_of.length > 0) return summaryTable(entry, state);
  const { summary: wanted } = entry.options;
  return categories.flatMap((category) => {
    const isWanted = typeof wanted === "object" ? wanted[category] : wanted;
    const shown = isWanted ? entry.members.map(({ name, path, object }): Listed => ({ name, path, object })) : [];
    const listed = [...shown, ...entry.linked].filter(({ object }) => categoryOf(object) === category);
    if (isWanted && category === "modules" && entry.object.kind === "module" && !entry.options.show_submodules) {
      for (const member of state.collector.members(entry.object)) {
        const object = member.origin === "submodule" && member.public ? member.object() : undefined;
        if (object && !listed.some((it) => it.object === object))
          listed.push({ name: member.name, path: `${entry.path}.${member.name}`, object });
      }
    }
    const rows = listed.map((it) => rowOf(it, state));
    return rows.length > 0 ? [section("summary", categoryTitle(category, state), layOutRows(rows, state))] : [];
  });
}
