import { isSafeUrl } from "@repydoc/autorefs";
import { keys, shortcodeNode } from "@repydoc/remark-mkdocs";
import type { PhrasingContent } from "mdast";
import { inlineMath, text } from "../../nodes/build.ts";
import { tagAt } from "../html.ts";
import { link, positionAt } from "../links.ts";
import type { State } from "../state.ts";
import { normalName } from "../targets.ts";
import { backtickAtom, backtickSpans, type Span } from "./backticks.ts";
import { footnoteReference, namedLink, substitution, unnamedAt } from "./references.ts";
import type { Atom, Run } from "./run.ts";

interface Scan extends Run {
  state: State;
  /** Where the last atom ends. */
  floor: number;
  spans?: Map<number, Span>;
  /** The lengths of the runs of stars that have opened emphasis and not closed it. */
  openStars: Set<number>;
  lastCommentEnd?: number;
  /** Reads a substitution's text. */
  read?: (source: string) => PhrasingContent[];
}

type Scanner = (scan: Scan, at: number) => Atom | undefined;

const isWordCharacter = (character: string | undefined) => character !== undefined && /[\p{L}\p{N}]/u.test(character);
const asTyped = ({ source }: Scan, start: number, end: number): Atom => ({
  start,
  end,
  nodes: [text(source.slice(start, end))],
});

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

const backslash: Scanner = ({ source, breaks, state, floor }, at) => {
  const next = source.charAt(at + 1);
  const atom = (...nodes: PhrasingContent[]) => ({ start: at, end: at + 2, nodes });
  if (breaks.has(at + 1)) return atom(state.flavour === "markdown" ? { type: "break" } : text(" "));
  // In reStructuredText an escaped space glues markup to a word.
  if (next === " " && state.flavour === "rest" && (floor === at || /[`:*|[]/.test(source.charAt(at + 2))))
    return atom();
  // So does an escaped letter: `n`\th, *align*\ment.
  const followsCode = floor === at && source[at - 1] === "`";
  const followsMarkup = followsCode || (source[at - 1] === "*" && isWordCharacter(source[at - 2]));
  const isGlued = state.flavour === "rest" ? followsMarkup : followsCode && !isWordCharacter(source[at + 2]);
  if (isGlued && /[a-z]/.test(next)) return atom(text(next));
  return /[!-/:-@[-`{-~]/.test(next) ? atom(text(next)) : undefined;
};

const backtick: Scanner = (scan, at) => {
  scan.spans ??= backtickSpans(scan.source, scan.state);
  const isApostrophe = matchAt(/(?<=[a-z])`(?:t|s|d|re|ll|ve) /y, scan.source, at);
  const span = isApostrophe ? undefined : scan.spans.get(at);
  if (!span) return asTyped(scan, at, at + (matchAt(/`+/y, scan.source, at)?.[0].length as number));
  return backtickAtom(scan, at, span, scan.floor, scan.state);
};

/** Stars that are Python's stay as typed: `*args`, `x**2`, `"*"`, `*.py`. */
const star: Scanner = (scan, at) => {
  const { source, openStars } = scan;
  const size = matchAt(/\*+/y, source, at)?.[0].length as number;
  const [before = " ", next = " "] = [source[at - 1], source[at + size]];
  if (before !== " " && openStars.delete(size)) return undefined;
  const isArgument = matchAt(/(?:args|kwargs|kwds|kw)\b(?!\*)/y, source, at + size);
  const isGlob = before === "/" && !isWordCharacter(next);
  const isOperator =
    (isWordCharacter(before) || isGlob || /[)\].]/.test(before)) && (openStars.size === 0 || isWordCharacter(next));
  const isQuoted = /["'([]/.test(before) && /["')\],]/.test(next);
  if (isArgument || isOperator || isQuoted || (before === " " && /[ ./,)]/.test(next)))
    return asTyped(scan, at, at + size);
  if (next !== " ") openStars.add(size);
  return undefined;
};

/** A dunder name, a private name, or `name_` where the docstring has a target of that name. */
const underscore: Scanner = (scan, at) => {
  const { source, floor, state } = scan;
  if (!isWordCharacter(source[at - 1])) {
    const word = matchAt(/[\p{L}\p{N}_]+/uy, source, at)?.[0] as string;
    const isDunder = word.length > 4 && word.startsWith("__") && word.endsWith("__");
    const isName =
      isDunder ||
      /[^_]_[^_]|^__.*[^_]_$/.test(word) ||
      state.flavour === "rest" ||
      (source[at - 1] === "." && /[^_]/.test(word));
    return isName ? asTyped(scan, at, at + word.length) : undefined;
  }
  if (isWordCharacter(source[at + 1]) || source[at + 1] === "_") return undefined;
  let start = at;
  while (start > floor && at - start < 80 && /[\p{L}\p{N}_.-]/u.test(source.charAt(start - 1))) start--;
  const name = source.slice(start, at);
  const nodes = namedLink(name, [text(name)], scan.spotAt(start), state);
  return nodes && { start, end: at + 1, nodes };
};

/** The call of an item, as in `checks[j](x, y)`. A link's address has a slash, a hash, a dot or backticks. */
const itemCall = /(?<=\w)\[[\w, +-]{1,40}\]\([\w*, =]{0,80}\)/y;

const bracket: Scanner = (scan, at) => {
  const { source, spotAt, state } = scan;
  const call = matchAt(itemCall, source, at);
  if (call) return asTyped(scan, at, at + call[0].length);
  const match = matchAt(/\[([#*]|#?[\p{L}\p{N}_.+-]+)\]_(?![\p{L}\p{N}])|\[\^([^\s[\]]+)\]/uy, source, at);
  if (!match) return undefined;
  const end = at + match[0].length;
  const label = match[1] ?? (match[2] as string);
  const note = /^[#*]$/.test(label)
    ? unnamedAt(spotAt(end - 1), state)
    : state.targets().footnotes.get(normalName(label));
  if (note && "id" in note) return { start: at, end, nodes: footnoteReference(note, spotAt(at)) };
  return match[1] ? { start: at, end, nodes: [text(`[${label}]`)] } : undefined;
};

/** A comment, a URL in angle brackets, or an allowed tag, which is paired with its other half later. */
const angle: Scanner = (scan, at) => {
  const { source, spotAt } = scan;
  if (source.startsWith("<!--", at)) {
    scan.lastCommentEnd ??= source.lastIndexOf("-->");
    return scan.lastCommentEnd >= at + 4 ? { start: at, end: source.indexOf("-->", at + 4) + 3, nodes: [] } : undefined;
  }
  const url = matchAt(/<([a-z]{2,8}:[^\s<>]+|[\w.+-]+@[\w-]+(?:\.[\w-]+)+)>/y, source, at)?.[1];
  if (url && isSafeUrl(url)) {
    const nodes = link(url.includes(":") ? url : `mailto:${url}`, [text(url)], spotAt(at));
    return { start: at, end: at + url.length + 2, nodes };
  }
  const end = at + (tagAt(source, at)?.length ?? 0);
  // "Makes a <br>." speaks of the tag.
  if (
    end === at ||
    (/^<[bh]r/.test(source.slice(at, at + 3)) && /^[ (][.,)]$/.test(source.charAt(at - 1) + source.charAt(end)))
  )
    return undefined;
  return { start: at, end, nodes: [{ type: "html", value: source.slice(at, end), position: positionAt(spotAt(at)) }] };
};

/** Pandoc's rule, which leaves `$5 and $6` and `$HOME/$USER` alone. */
const dollar: Scanner = ({ source }, at) => {
  const match = matchAt(/\$\$([^$`]+)\$\$|\$([^\s$`"',.)][^$`]*)\$(?:(?![\w{(])|(?=(?:th|st|nd|rd)\b))/y, source, at);
  const value = match?.[1] ?? match?.[2];
  if (!match || !value?.trim() || isWordCharacter(source[at - 1]) || (match[2] && /[ "'(]$/.test(value)))
    return undefined;
  return { start: at, end: at + match[0].length, nodes: [inlineMath(value.trim())] };
};

const pipe: Scanner = ({ source, spotAt, state, read }, at) => {
  const match = read && matchAt(/\|([^\s|][^|]{0,80})\|(_{0,2})/y, source, at);
  const name = match?.[1] as string;
  const nodes = match && substitution(name, spotAt(at), state, read);
  if (!nodes) return undefined;
  return {
    start: at,
    end: at + match[0].length,
    nodes: (match[2] && namedLink(name, nodes, spotAt(at), state)) || nodes,
  };
};

/** PyMdown's `:material-check:` and `:smile:`. In reStructuredText, a word between colons is a role or a field. */
const colon: Scanner = ({ source, state }, at) => {
  const name = matchAt(/(?<![^\s([*]):([\w+-]{1,80}):(?![^\s.,;!?)\]*])/y, source, at)?.[1];
  // Two letters are a country's flag, and more likely a word.
  if (!name || name.length === 2 || (state.flavour === "rest" && !name.includes("-"))) return undefined;
  const node = shortcodeNode(name);
  return node && { start: at, end: at + name.length + 2, nodes: [node] };
};

/** PyMdown's `++ctrl+c++`. */
const plus: Scanner = ({ source }, at) => {
  const written = matchAt(/(?<![\w+])\+\+(?:[a-z\d][\w-]{0,20}\+){1,6}\+(?![\w+])/iy, source, at)?.[0];
  return written ? { start: at, end: at + written.length, nodes: [keys(written)] } : undefined;
};

const scanners: Record<string, Scanner> = {
  "\\": backslash,
  "`": backtick,
  "*": star,
  _: underscore,
  "[": bracket,
  "<": angle,
  $: dollar,
  "|": pipe,
  ":": colon,
  "+": plus,
};

/** All that is read apart from Markdown's emphasis, links and entities, in order. */
export function findAtoms(run: Run, state: State, read: Scan["read"]): Atom[] {
  const { source, breaks, spotAt } = run;
  const scan: Scan = { source, breaks, spotAt, state, floor: 0, openStars: new Set(), read };
  const atoms: Atom[] = [];
  const candidates = run.breaks.size > 0 ? /\*+|_+|[\\`[<$|:+ ]/g : /\*+|_+|[\\`[<$|:+]/g;
  for (let found = candidates.exec(run.source); found; found = candidates.exec(run.source)) {
    const at = found.index;
    const atom = run.breaks.has(at)
      ? { start: at, end: at + 1, nodes: [{ type: "break" as const }] }
      : scanners[found[0].charAt(0)]?.(scan, at);
    if (!atom) continue;
    atoms.push(atom);
    scan.floor = candidates.lastIndex = atom.end;
  }
  return atoms;
}
