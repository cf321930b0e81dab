import type { Reference } from "@repydoc/autorefs";
import { readInterlink } from "./interlink.ts";

/** A pair of brackets in its surroundings, as source text. */
export interface Brackets {
  /** The character before the opening bracket, if there is one. */
  before: string;
  title: string;
  /** What follows the closing bracket on its line. */
  after: string;
  isDefined(label: string): boolean;
}

/** What follows a title and makes it ours. `source` is its text. */
export type Tail = { source: string; title: string } & (
  | { kind: "anchor"; id: string }
  | { kind: "interlink"; reference: Reference; text: string }
  /** `label` is empty in `[ref][]`. `subscript`: it is glued to a word, as in `rows[a][self.b]`. */
  | { kind: "label"; label: string; subscript: boolean }
);

/** Numbers, strings and footnotes are not targets: `grid[0][1]`, `[a]["b"]`, `[^1][^2]`. */
function couldBeTarget(label: string): boolean {
  return /^\.+$/.test(label) || (/\p{L}/u.test(label) && !/^\s*["'^]|\\[^_*]|[<>[\]]/.test(label));
}

function readLabel({ before, title, after, isDefined }: Brackets): Tail | undefined {
  const [, source, label = "", next = ""] = /^(\[([^[\]]*)\])(\(|\[[^[\]]*\])?/.exec(after) ?? [];
  const target = label || title;
  // A title that is its own target is prose, where any punctuation may be escaped: `[C\# notes][]`.
  const words = label || title.replace(/\\[!-/:;=?@`{-~]/g, "");
  if (!source || !couldBeTarget(words) || isDefined(target) || /^\^|^\s+$/.test(title)) return undefined;
  // The label is the start of a link that CommonMark knows: `[a][b](url)`, `[a][b][defined]`.
  if (next === "(" || (next.length > 2 && isDefined(next.slice(1, -1)))) return undefined;
  const subscript = /[a-z\d\])]/i.test(before);
  if (subscript && !target.includes(".") && !title.startsWith("`")) return undefined;
  return { kind: "label", source, title, label, subscript };
}

export function readTail(brackets: Brackets): Tail | undefined {
  const { title, after } = brackets;
  if (after.startsWith("[")) return readLabel(brackets);
  const anchor = title === "" && /^\(\)\{:? *#([^\s{}]+) *\}/.exec(after);
  if (anchor) return { kind: "anchor", source: anchor[0], title, id: anchor[1] ?? "" };
  const [source, destination = ""] = /^\(([^`\s()]*`[^`]+`)\)/.exec(after) ?? [];
  const interlink = readInterlink(destination);
  return source && interlink ? { kind: "interlink", source, title, ...interlink } : undefined;
}
