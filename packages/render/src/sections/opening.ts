import type { Block } from "@repydoc/docstrings";
import type { PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { paragraph, text as textNode } from "../nodes.ts";
import { parseDocs } from "../outline/docs.ts";
import type { Listed } from "../outline/entry.ts";
import { withIncludes } from "../outline/includes.ts";
import { prose } from "../prose.ts";
import type { State } from "../state.ts";

/** A first paragraph of words alone, which needs no parser. Most are so. */
const plainOpening = /^[A-Z][a-z]*[ ,](?:[A-Za-z\d,.;'"()/]|-(?!-)| (?! )|\n(?=[A-Za-z]))*(?=\n\n|$)/;

const holdsId = (node: PhrasingContent): boolean =>
  node.type === "anchor" || node.type === "inlineElement"
    ? node.type === "anchor" || Boolean(node.data.hProperties.id) || node.children.some(holdsId)
    : false;

/** The first paragraph of an object's docstring. Its mistakes are reported where the object itself is shown. */
export function firstParagraph({ object, path, text }: Listed, state: State): Block[] {
  const found = text
    ? { docstring: { text, file: state.page ?? "", line: 1, column: 1, indent: 0 }, owner: object }
    : state.collector.docstring(object, { inherit: state.options.inherit_docstrings });
  // Only the opening is parsed, with the link definitions that it may need.
  const whole = found ? withIncludes(state.collector, found.docstring).docstring.text : "";
  const [plain] = plainOpening.exec(whole) ?? [];
  if (plain && !plain.includes("www.")) return [paragraph([textNode(plain.replaceAll("\n", " ").trimEnd())])];
  const start = /^\s*(\[.+\]:|\.\. [_|])/m.test(whole) ? whole : whole.split(/(\n\s*\n)/, 5).join("");
  const docs = found && parseDocs({ ...found, docstring: { ...found.docstring, text: start }, path }, state.options);
  const opening = docs?.parsed.sections[0];
  if (!docs || opening?.kind !== "text") return [];
  // A title, or a directive such as `currentmodule`, may come before the first paragraph.
  const piece = { ...opening.prose, text: opening.prose.text.split(/(\n\s*\n)/, 5).join("") };
  const first = prose(piece, docs, { ...state, problems: [] }).find((block) => block.type === "paragraph");
  return first ? [paragraph(first.children.filter((node) => !holdsId(node)))] : [];
}

/** A full stop before a capital, unless it ends an initial or an abbreviation such as `e.g.` or `vs.`. */
const sentenceEnd = /(?<!\b(?:\p{L}|vs|cf|al|etc|resp))[.!?](?=\s+\p{Lu})/u;
const longestWhole = 120;

/** The first paragraph or, if that is long, its first sentence. */
export function firstSentence(listed: Listed, state: State): PhrasingContent[] {
  const [first] = firstParagraph(listed, state);
  if (first?.type !== "paragraph") return [];
  if (textOf(first).length <= longestWhole) return first.children;
  for (const [at, node] of first.children.entries()) {
    const end = node.type === "text" ? node.value.search(sentenceEnd) : -1;
    if (node.type === "text" && end >= 0)
      return [...first.children.slice(0, at), textNode(node.value.slice(0, end + 1))];
  }
  return first.children;
}
