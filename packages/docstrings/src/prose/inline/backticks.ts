import { inlineCode, inlineMath } from "../../nodes/build.ts";
import type { State } from "../state.ts";
import { normalName } from "../targets.ts";
import { phraseLink } from "./references.ts";
import { role } from "./roles.ts";
import type { Atom, Run } from "./run.ts";

/** For each run of backticks, by its offset, where the run that would close it starts. */
export function closingBackticks(source: string, state: State): Map<number, number> {
  const closers = new Map<number, number>();
  const nextOfLength = new Map<number, number>();
  for (const { index, 0: marks } of [...source.matchAll(/`+/g)].reverse()) {
    const same = nextOfLength.get(marks.length);
    // In reStructuredText a literal may end in a backtick: ``:role:`x```.
    const longer = marks.length === 2 && state.flavour === "rest" ? nextOfLength.get(3) : undefined;
    const closer = longer !== undefined && (same === undefined || longer < same) ? longer + 1 : same;
    if (closer !== undefined) closers.set(index, closer);
    nextOfLength.set(marks.length, index);
  }
  return closers;
}

const roleName = String.raw`[A-Za-z][\w.+-]*(?::[\w.+-]+){0,3}`;
const roleBefore = new RegExp(String.raw`(?::(${roleName}):|\{(${roleName})\})$`);
const roleAfter = new RegExp(`^:(${roleName}):(?![\\w\`])`);
const longestRole = 60;

/** Code, a role or a link, whose backticks open at `open` and close at `close`. No role starts before `floor`. */
export function backtickAtom(run: Run, open: number, size: number, close: number, floor: number, state: State): Atom {
  const { source, spotAt } = run;
  const content = source.slice(open + size, close);
  const end = close + size;
  const before = /[:}]/.test(source.charAt(open - 1)) ? source.slice(Math.max(floor, open - longestRole), open) : "";
  const prefix = roleBefore.exec(before);
  if (prefix && size <= 2 && content.trim()) {
    const start = open - prefix[0].length;
    return { start, end, nodes: role(prefix[1] ?? (prefix[2] as string), content.trim(), spotAt(start)) };
  }
  const following = size === 1 ? source.slice(end, end + longestRole) : "";
  const suffix = roleAfter.exec(following);
  if (suffix)
    return { start: open, end: end + suffix[0].length, nodes: role(suffix[1] as string, content, spotAt(open)) };
  if (source[open - 1] === "$" && open > floor && following[0] === "$") {
    return { start: open - 1, end: end + 1, nodes: [inlineMath(content)] };
  }
  const underscores = /^__?(?!\w)/.exec(following)?.[0].length ?? 0;
  const isLink = () =>
    state.flavour !== "markdown" || content.endsWith(">") || state.targets().links.has(normalName(content));
  if (underscores && source[open - 1] !== "_" && isLink()) {
    const nodes = phraseLink(content.trim(), spotAt(open), spotAt(end + underscores - 1), state);
    return { start: open, end: end + underscores, nodes };
  }
  // The underscore that makes a link is easily forgotten.
  if (size === 1 && content.endsWith(">") && / <https?:\/\/[^<]*$/.test(content)) {
    return { start: open, end, nodes: phraseLink(content, spotAt(open), spotAt(end - 1), state) };
  }
  const isPadded = content.startsWith(" ") && content.endsWith(" ") && content.trim();
  return { start: open, end, nodes: [inlineCode(isPadded ? content.slice(1, -1) : content)] };
}
