import { inlineCode, inlineMath } from "../../nodes/build.ts";
import type { State } from "../state.ts";
import { normalName } from "../targets.ts";
import { phraseLink } from "./references.ts";
import { role } from "./roles.ts";
import type { Atom, Run } from "./run.ts";

/** The backticks that open a span, and where those that close it start and end. */
export interface Span {
  size: number;
  close: number;
  end: number;
}

/** For each run of backticks, by its offset, the span that it would open. */
export function backtickSpans(source: string, state: State): Map<number, Span> {
  const spans = new Map<number, Span>();
  const nextOfSize = new Map<number, number>();
  let next: { index: number; size: number } | undefined;
  for (const { index, 0: marks } of [...source.matchAll(/`+/g)].reverse()) {
    const size = marks.length;
    const [same, double, triple] = [nextOfSize.get(size), nextOfSize.get(2), nextOfSize.get(3)];
    const end = next ? next.index + next.size : 0;
    const isWord =
      next && /^[\w'"]\S*$/.test(source.slice(index + size, next.index)) && !/[\w`]/.test(source.charAt(end));
    // A backtick too many or too few around one word is a slip of the hand.
    if (next && isWord && size + next.size === 3 && source[next.index - 1] !== ":")
      spans.set(index, { size, close: next.index, end });
    // In reStructuredText a literal may end or start with a backtick of its own.
    else if (state.flavour === "rest" && size === 2 && triple && triple < (same ?? source.length))
      spans.set(index, { size, close: triple + 1, end: triple + 3 });
    else if (same) spans.set(index, { size, close: same, end: same + size });
    else if (size === 3 && double) spans.set(index, { size: 2, close: double, end: double + 2 });
    nextOfSize.set(size, index);
    next = { index, size };
  }
  return spans;
}

const roleName = String.raw`[A-Za-z][\w.+-]*(?::[\w.+-]+){0,3}`;
const roleBefore = new RegExp(String.raw`(?::(${roleName}):|\{(${roleName})\})$`);
const roleAfter = new RegExp(`^:(${roleName}):(?![\\w\`])`);
const longestRole = 60;

const texCommand =
  /(?<![\w\\:"'])\\(?:frac|sqrt|sum|prod|int|infty|partial|in|[lg]eq?|neq|cdot|times|[lc]dots|left|math[a-z]+|operatorname|alpha|beta|[gG]amma|[dD]elta|theta|[lL]ambda|mu|nu|pi|rho|[sS]igma|[pP][hs]i|[oO]mega|[xX]i|z?eta)(?![a-zA-Z])/;

/** Projects that set Sphinx's default role to `math` write formulas in single backticks. A lone command is code. */
const isFormula = (content: string) =>
  texCommand.test(content) && !/^\\(?:frac|sqrt|left|math\w+|operatorname)$|[$"]/.test(content);

/** Code, a role or a link, whose backticks open at `open`. No role starts before `floor`. */
export function backtickAtom(run: Run, open: number, { size, close, end }: Span, floor: number, state: State): Atom {
  const { source, spotAt } = run;
  const content = source.slice(open + size, close);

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
  if (size === 1 && state.flavour !== "markdown" && isFormula(content)) {
    return { start: open, end, nodes: [inlineMath(content)] };
  }
  const isPadded = content.startsWith(" ") && content.endsWith(" ") && content.trim();
  // Pandoc's and Quarto's mark for the language of inline code: `{.py}`.
  const attributes = /^\{\.[\w+-]+(?: \.[\w+-]+)*\}/.exec(source.slice(end, end + longestRole))?.[0] ?? "";
  return { start: open, end: end + attributes.length, nodes: [inlineCode(isPadded ? content.slice(1, -1) : content)] };
}
