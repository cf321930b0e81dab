import { autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import { section } from "../nodes.ts";
import { categories, categoryOf, type Entry, type Listed } from "../outline/entry.ts";
import { firstParagraph } from "../sections/opening.ts";
import { nameCode } from "../sections/parameters.ts";
import { asTable, layOutRows, type Row } from "../sections/rows.ts";
import type { State } from "../state.ts";
import { categoryTitle } from "./object.ts";

/** A listed object's name, which links to it. */
export function linkedName({ name, path, id, labels, object }: Listed, { version }: State): Row["names"] {
  const identifier = object.kind === "module" ? `${path}:` : path;
  return [{ content: autoref({ identifier, domain: "py", optional: true, version }, [nameCode(name)]), id, labels }];
}

const rowOf = (listed: Listed, state: State): Row => ({
  names: linkedName(listed, state),
  description: firstParagraph(listed, state),
});

/** A package's public modules that it neither shows nor lists as members. */
export function otherModules({ object, path, options, members, linked }: Entry, { collector }: State): Listed[] {
  if (object.kind !== "module" || options.show_submodules) return [];
  const known = new Set([...members, ...linked].map((it) => it.object));
  return collector.members(object).flatMap((member) => {
    const found = member.origin === "submodule" && member.public ? member.object() : undefined;
    return found && !known.has(found) ? { name: member.name, path: `${path}.${member.name}`, object: found } : [];
  });
}

function summaryTable({ linked }: Entry, state: State): Block[] {
  const rows = linked.map((it) => rowOf(it, state));
  return [section("summary", undefined, asTable(rows, state))];
}

/** Lists of members with their first paragraphs: those that `summary` asks for, and those that are only linked. */
export function summary(entry: Entry, state: State): Block[] {
  if (entry.depth === 0 && entry.options.summary_of.length > 0) return summaryTable(entry, state);
  const { summary: wanted } = entry.options;
  return categories.flatMap((category) => {
    const isWanted = typeof wanted === "object" ? wanted[category] : wanted;
    const shown = isWanted ? entry.members.map(({ name, path, object }): Listed => ({ name, path, object })) : [];
    const listed = [...shown, ...entry.linked].filter(({ object }) => categoryOf(object) === category);
    if (isWanted && category === "modules") listed.push(...otherModules(entry, state));
    const rows = listed.map((it) => rowOf(it, state));
    return rows.length > 0 ? [section("summary", categoryTitle(category, state), layOutRows(rows, state))] : [];
  });
}
