import { setHeadingId } from "@repydoc/autorefs";
import type { Heading } from "mdast";
import { isRule } from "../../code-lines.ts";
import { after, type Line } from "../../lines.ts";
import { blockTitle } from "../../nodes/build.ts";
import { knownTitle } from "../../sections/titles.ts";
import { phrasing } from "../inline/phrasing.ts";
import type { BlockReader, State } from "../state.ts";

/** The heading at `at`. Headings of one rank are marked in the same way. */
export function headingAt(
  lines: Line[],
  at: number,
  state: State,
): { title: Line; rank: string; end: number } | undefined {
  const [line, next, third] = [lines[at] as Line, lines[at + 1], lines[at + 2]];
  if (isRule(line.text)) {
    const isOverline = next?.text && !isRule(next.text) && third?.text === line.text;
    return isOverline ? { title: next, rank: `over ${line.text[0]}`, end: at + 3 } : undefined;
  }
  const marks = /^(#{1,6}) +\S/.exec(line.text)?.[1];
  // Among reStructuredText, or right above code, one `#` starts a comment.
  const isComment = marks === "#" && state.flavour !== "markdown" && (state.flavour === "rest" || next?.text);
  if (marks && !isComment) {
    const title = after(line, marks.length);
    return { title: { ...title, text: title.text.replace(/ #{1,6}$/, "") }, rank: `#${marks.length}`, end: at + 1 };
  }
  if (!next || !isRule(next.text) || Math.abs(next.indent - line.indent) > 1) return undefined;
  const shortest = /^[-=]/.test(next.text) ? 3 : /^[~^]/.test(next.text) ? 4 : line.text.length;
  const isLongEnough = next.text.length >= Math.min(shortest, line.text.length);
  const isFence = next.text === "```" || (/^[`~]/.test(next.text) && line.text.endsWith(":"));
  return isLongEnough && !isFence ? { title: line, rank: `under ${next.text[0]}`, end: at + 2 } : undefined;
}

/** Whether a heading is a NumPy section's title. Where that is not read as a section, it is still no heading. */
export function namesSection({ title, rank }: { title: Line; rank: string }, state: State): boolean {
  return rank === "under -" && Boolean(knownTitle(title.text.replace(/:$/, ""), state.sectionTitles));
}

export const heading: BlockReader = (lines, at, state) => {
  const found = headingAt(lines, at, state);
  if (!found) return undefined;
  const { title, rank, end } = found;
  if (namesSection(found, state)) return { nodes: [blockTitle("p", "rp-caption", phrasing([title], state))], end };
  const depth = Math.min(6, Math.max(1, state.targets().headingRanks.indexOf(rank) + 1)) as Heading["depth"];
  const id = /\{:? ?#([\w.:-]+) ?\}$/.exec(title.text);
  const children = phrasing([{ ...title, text: title.text.slice(0, id?.index).trimEnd() }], state);
  const node: Heading = { type: "heading", depth, children };
  if (id) setHeadingId(node, id[1] as string);
  return { nodes: [node], end };
};

export const thematicBreak: BlockReader = (lines, at) => {
  const text = (lines[at] as Line).text;
  const marks = /^[-*_] /.test(text) ? text.replaceAll(" ", "") : text;
  const isBreak = isRule(marks) && marks.length >= (/^[-*_]/.test(marks) ? 3 : 4);
  return isBreak || /^<hr ?\/?>$/.test(text) ? { nodes: [{ type: "thematicBreak" }], end: at + 1 } : undefined;
};
