import type { List, ListItem, PhrasingContent } from "mdast";
import { after, hanging, indentedEnd, type Line, leastIndent, nextFilled, runEnd } from "../../lines.ts";
import { definitionList, inlineCode } from "../../nodes/build.ts";
import { phrasing } from "../inline/phrasing.ts";
import type { BlockReader, State } from "../state.ts";
import { interrupts } from "./paragraph.ts";
import { bulletPattern, fieldPattern } from "./starts.ts";

interface Marker {
  /** Items of one list have the same kind. */
  kind: "bullet" | "number" | "a" | "A";
  length: number;
  start: number;
}

function markerOf(text: string): Marker | undefined {
  const bullet = bulletPattern.exec(text);
  if (bullet) return { kind: "bullet", length: bullet[0].length, start: 1 };
  const match = /^(?:\((\d{1,3}|[#a-zA-Z])\)|(\d{1,3}|[#a-zA-Z])[.)]) +/.exec(text);
  const mark = match?.[1] ?? match?.[2];
  if (!match || !mark) return undefined;
  const { length } = match[0];
  if (/[\d#]/.test(mark)) return { kind: "number", length, start: mark === "#" ? 1 : Number(mark) };
  return { kind: mark >= "a" ? "a" : "A", length, start: mark.toLowerCase().charCodeAt(0) - 96 };
}

/** An item's lines: those indented below its marker, and those that go on its first paragraph unindented. */
function itemAt(lines: Line[], at: number, marker: Marker, state: State): { body: Line[]; end: number } {
  const line = lines[at] as Line;
  const goesOn = (next: Line, index: number) => !markerOf(next.text) && !interrupts(lines, index, state);
  const wrapped = runEnd(lines, at + 1, goesOn);
  const end = indentedEnd(lines, wrapped, line.indent);
  const first = after(line, marker.length);
  const below = lines.slice(wrapped, end);
  const indent = Math.min(first.indent, first.text.endsWith("::") ? leastIndent(below) - 1 : leastIndent(below));
  const opening = [first, ...lines.slice(at + 1, wrapped)].map((each) => ({
    ...each,
    indent: Math.max(indent, each === first ? 0 : each.indent),
  }));
  return { body: [...opening, ...below], end };
}

export const list: BlockReader = (lines, start, state) => {
  const { text, indent } = lines[start] as Line;
  const opening = markerOf(text);
  if (!opening || opening.length === text.length) return undefined;
  const isLettered = opening.kind === "a" || opening.kind === "A";
  // "A. Author" starts a sentence unless "B." follows.
  const second = isLettered ? lines[nextFilled(lines, indentedEnd(lines, start + 1, indent))] : undefined;
  if (isLettered && (opening.start !== 1 || markerOf(second?.text ?? "")?.start !== 2)) return undefined;

  const children: ListItem[] = [];
  let end = start;
  for (let at = start; lines[at]?.indent === indent; at = nextFilled(lines, end)) {
    const marker = markerOf((lines[at] as Line).text);
    if (marker?.kind !== opening.kind) break;
    const item = itemAt(lines, at, marker, state);
    const first = item.body[0] as Line;
    const box = /^\[([ xX])\] /.exec(first.text)?.[1];
    if (box) item.body[0] = { ...after(first, 4), indent: first.indent };
    const blocks = state.blocks(item.body);
    const spread = blocks.filter((block) => block.type !== "list").length > 1;
    children.push({ type: "listItem", spread, checked: box ? box !== " " : null, children: blocks });
    end = item.end;
  }
  const ordered = opening.kind !== "bullet";
  const node: List = { type: "list", ordered, start: ordered ? opening.start : null, spread: false, children };
  if (isLettered) node.data = { hProperties: { type: opening.kind } };
  return { nodes: [node], end };
};

/** A reader of entries whose term is what the pattern matches at the start of a line. */
function termList(
  pattern: RegExp,
  className: string,
  termOf: (term: Line, state: State) => PhrasingContent[],
): BlockReader {
  return (lines, start, state) => {
    const { indent } = lines[start] as Line;
    const entries: Parameters<typeof definitionList>[0] = [];
    let end = start;
    for (let at = start; lines[at]?.indent === indent; at = nextFilled(lines, end)) {
      const line = lines[at] as Line;
      const match = pattern.exec(line.text);
      if (!match) break;
      end = indentedEnd(lines, at + 1, indent);
      const term = termOf({ ...line, text: match[1] as string }, state);
      entries.push({ term, details: state.blocks(hanging(after(line, match[0].length), lines.slice(at + 1, end))) });
    }
    return entries.length > 0 ? { nodes: [definitionList(entries, className)], end } : undefined;
  };
}

/** `:name: value`, for the fields that are no section. */
export const fieldList = termList(fieldPattern, "rp-fields", (term, state) =>
  phrasing([{ ...term, column: term.column + 1 }], state),
);

const option = String.raw`--?[A-Za-z][\w-]*(?:[ =][^\s,]+)?`;

/** A command's options, each followed by two spaces or more and its meaning. */
export const optionList = termList(new RegExp(`^(${option}(?:, ${option}){0,4})  `), "rp-definitions", (term) => [
  inlineCode(term.text),
]);
