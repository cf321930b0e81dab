import type { PhrasingContent } from "mdast";
import { type Line, spotOf } from "../../lines.ts";
import { text } from "../../nodes/build.ts";
import type { Spot } from "../../types.ts";
import type { State } from "../state.ts";
import { findAtoms } from "./atoms.ts";
import { definedLabels, readMarkdown } from "./markdown.ts";
import { type Atom, type Run, toRun } from "./run.ts";
import { pairTags } from "./tags.ts";
import { withUrls } from "./urls.ts";

/** micromark is quadratic in the marks of a paragraph, so it is given no more than this many at once. */
const mostMarks = 300;

/** The atoms, and the text between them as it is. */
function withoutMarkdown({ source }: Run, atoms: Atom[]): PhrasingContent[] {
  const nodes = atoms.flatMap((atom, at) => [text(source.slice(atoms[at - 1]?.end ?? 0, atom.start)), ...atom.nodes]);
  return [...nodes, text(source.slice(atoms.at(-1)?.end ?? 0))];
}

/** The source with each atom blotted out. */
function outsideAtoms({ source }: Run, atoms: Atom[]): string {
  const parts = atoms.map(
    (atom, at) => source.slice(atoms[at - 1]?.end ?? 0, atom.start) + "\uFFFC".repeat(atom.end - atom.start),
  );
  return parts.join("") + source.slice(atoms.at(-1)?.end ?? 0);
}

function hasMarkdown(run: Run, outside: string, state: State): boolean {
  if (/\*|(?<![\p{L}\p{N}_])_|\][[(]|&#?\w+;|~~/u.test(outside)) return true;
  return outside.includes("]") && definedLabels(run.source, state).length > 0;
}

function withMarkdown(run: Run, outside: string, atoms: Atom[], state: State): PhrasingContent[] {
  const cuts: number[] = [];
  let marks = 0;
  for (const { 0: mark, index } of outside.length > mostMarks ? outside.matchAll(/\uFFFC+|[*_[\]~&<\\ ]/g) : []) {
    if (mark !== " ") marks++;
    if (marks < (mark === " " ? mostMarks : 2 * mostMarks)) continue;
    cuts.push(index);
    marks = 0;
  }
  let next = 0;
  return [...cuts, outside.length].flatMap((end, at) => {
    const first = next;
    while ((atoms[next]?.start ?? end) < end) next++;
    return readMarkdown(run, cuts[at - 1] ?? 0, end, atoms.slice(first, next), state);
  });
}

/** Pairs tags, joins neighbouring texts and links bare URLs. A link inside a link is its text. */
function finish(nodes: PhrasingContent[], spot: Spot, inLink: boolean): PhrasingContent[] {
  const merged: PhrasingContent[] = [];
  for (const node of pairTags(nodes)) {
    const isLink = node.type === "link" || node.type === "autoref";
    if ("children" in node) node.children = finish(node.children, spot, inLink || isLink);
    for (const each of isLink && inLink ? node.children : [node]) {
      const last = merged.at(-1);
      if (each.type === "text" && last?.type === "text") last.value += each.value;
      else if (each.type !== "text" || each.value) merged.push(each);
    }
  }
  return inLink ? merged : merged.flatMap((node) => (node.type === "text" ? withUrls(node.value, spot) : node));
}

/** The inline content of some lines. A substitution's own text has no substitutions, so that none holds itself. */
export function phrasing(block: Line[], state: State, substitutes = true): PhrasingContent[] {
  const lines = block.filter((line) => line.text);
  const [first] = lines;
  if (!first) return [];
  const run = toRun(lines, state.flavour !== "rest");
  if (run.breaks.size === 0 && !/[*_\\`[\]<$|&~]|\+\+|:[\w+-]+:/.test(run.source))
    return withUrls(run.source, spotOf(first));
  const read = (source: string) => phrasing([{ ...first, text: source }], state, false);
  const atoms = findAtoms(run, state, substitutes ? read : undefined);
  const outside = outsideAtoms(run, atoms);
  const nodes = hasMarkdown(run, outside, state)
    ? withMarkdown(run, outside, atoms, state)
    : withoutMarkdown(run, atoms);
  return finish(nodes, spotOf(first), false);
}
