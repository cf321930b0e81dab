import { raise } from "../budget.ts";
import { fillBraces, joined, padded } from "../formatting.ts";
import type { Run } from "../run.ts";
import { dict, hole, is, itemsOf, known, list, type Value } from "../values.ts";
import { methods } from "./native.ts";

type Values = (Value | undefined)[];

/** As `textwrap.dedent`. */
export function dedent(text: string): string {
  const lines = text.split("\n");
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/[^ \t]/)) : least),
    Infinity,
  );
  return lines.map((line) => (line.trim() ? line.slice(margin) : "")).join("\n");
}

function strip(text: string, [characters]: Values, sides: "left" | "right" | "both"): string | undefined {
  if (characters === undefined || characters === null)
    return sides === "left" ? text.trimStart() : sides === "right" ? text.trimEnd() : text.trim();
  if (typeof characters !== "string") return undefined;
  const stripped = new Set(characters);
  let [start, end] = [0, text.length];
  while (sides !== "right" && start < end && stripped.has(text.charAt(start))) start++;
  while (sides !== "left" && start < end && stripped.has(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function pieces(parts: string[], { budget }: Run): Value {
  budget.spend(parts.length / 10);
  return list(parts);
}

/** What is left when so many words are split off. It keeps its own white space. */
function restBetweenWords(text: string, count: number, fromEnd: boolean): string {
  const words = [...text.matchAll(/\S+/g)];
  const { 0: word = "", index = 0 } = words.at(fromEnd ? -count - 1 : count) ?? {};
  return fromEnd ? text.slice(0, index + word.length) : text.slice(index);
}

/** An empty text is found between any two characters, and at both ends. */
function splitAt(text: string, part: string): string[] {
  return part ? text.split(part) : ["", ...text, ""];
}

function split(text: string, [separator = null, most = -1]: Values, run: Run, fromEnd = false): Value | undefined {
  if (typeof most !== "number" || (separator !== null && typeof separator !== "string")) return undefined;
  const parts = separator ? text.split(separator) : (text.match(/\S+/g) ?? []);
  if (most < 0 || parts.length <= most + 1) return pieces(parts, run);
  const cut = parts.splice(fromEnd ? 0 : most, parts.length - most);
  const rest = separator ? cut.join(separator) : restBetweenWords(text, most, fromEnd);
  return pieces(fromEnd ? [rest, ...parts] : [...parts, rest], run);
}

function find(text: string, [part, start = 0, end = text.length]: Values, fromEnd = false): number | undefined {
  if (typeof part !== "string" || typeof start !== "number" || typeof end !== "number") return undefined;
  const from = start < 0 ? Math.max(0, text.length + start) : start;
  if (from > (end < 0 ? Math.max(0, text.length + end) : Math.min(end, text.length))) return -1;
  const within = text.slice(from, end);
  const at = fromEnd ? lastIndexOf(within, part) : within.indexOf(part);
  return at < 0 ? at : at + from;
}

/** JavaScript's own takes the product of the two lengths on some texts. */
function lastIndexOf(text: string, part: string): number {
  const reversed = (own: string) => own.split("").reverse().join("");
  const at = reversed(text).indexOf(reversed(part));
  return at < 0 ? at : text.length - at - part.length;
}

function partition(text: string, [part]: Values, fromEnd: boolean): Value | undefined {
  const at = find(text, [part], fromEnd);
  if (at === undefined || typeof part !== "string") return undefined;
  if (at < 0) return list(fromEnd ? ["", "", text] : [text, "", ""], "tuple");
  return list([text.slice(0, at), part, text.slice(at + part.length)], "tuple");
}

function hasAffix(affix: Value | undefined, test: (affix: string) => boolean, run: Run): boolean | undefined {
  const all = is(affix, "tuple") ? affix.items : [affix];
  return all.every((own) => typeof own === "string") ? joined(all, "", run) !== hole && all.some(test) : undefined;
}

function pad(text: string, [width, fill = " "]: Values, align: string, run: Run): string | undefined {
  return typeof width === "number" && typeof fill === "string" ? padded(text, width, align, fill, run) : undefined;
}

function found(at: number | undefined): number | undefined {
  return at === -1 ? raise("ValueError") : at;
}

export const stringMethod = methods<string>({
  strip: (text, values) => strip(text, values, "both"),
  lstrip: (text, values) => strip(text, values, "left"),
  rstrip: (text, values) => strip(text, values, "right"),
  "split sep maxsplit": (text, values, run) => split(text, values, run),
  "rsplit sep maxsplit": (text, values, run) => split(text, values, run, true),
  "splitlines keepends"(text, [keepsEnds], run) {
    const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    return pieces(keepsEnds ? lines : lines.map((line) => line.replace(/\r?\n/, "")), run);
  },
  partition: (text, values) => partition(text, values, false),
  rpartition: (text, values) => partition(text, values, true),
  find: (text, values) => find(text, values),
  rfind: (text, values) => find(text, values, true),
  index: (text, values) => found(find(text, values)),
  rindex: (text, values) => found(find(text, values, true)),
  count: (text, [part]) => (typeof part === "string" ? splitAt(text, part).length - 1 : undefined),
  startswith: (text, [affix], run) => hasAffix(affix, (own) => text.startsWith(own), run),
  endswith: (text, [affix], run) => hasAffix(affix, (own) => text.endsWith(own), run),
  removeprefix: (text, [part]) => (typeof part === "string" && text.startsWith(part) ? text.slice(part.length) : text),
  removesuffix: (text, [part]) =>
    typeof part === "string" && text.endsWith(part) ? text.slice(0, text.length - part.length) : text,
  "replace old new count"(text, [old, replacement, most = -1], run) {
    if (typeof old !== "string" || typeof most !== "number") return text;
    const all = splitAt(text, old);
    const parts = pieces(
      most < 0 || most >= all.length ? all : [...all.slice(0, most), all.slice(most).join(old)],
      run,
    );
    return is(parts, "list") ? joined(parts.items, typeof replacement === "string" ? replacement : hole, run) : text;
  },
  join(text, [whole], run) {
    const items = is(whole, "list", "tuple") && whole.isOpen ? [...whole.items, hole] : itemsOf(whole, run);
    return items && joined(items, text, run);
  },
  format: (text, _, run, { positional, keywords }) => fillBraces(text, positional, dict(keywords), run),
  format_map: (text, [table], run) => fillBraces(text, [], known(table), run),
  expandtabs: (text, _, run) => joined(text.split("\t"), " ".repeat(8), run),
  ljust: (text, values, run) => pad(text, values, "<", run),
  rjust: (text, values, run) => pad(text, values, ">", run),
  center(text, [width, fill], run) {
    if (typeof width !== "number") return undefined;
    // Unlike a format, this puts the odd space on the left of an odd width.
    const left = Math.floor((width - text.length + (width % 2)) / 2);
    const start = pad(text, [text.length + left, fill], ">", run);
    return start === undefined ? undefined : pad(start, [width, fill], "<", run);
  },
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase(),
  title: (text) => text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
  isspace: (text) => text !== "" && text.trim() === "",
  isdigit: (text) => /^\d+$/.test(text),
  isalpha: (text) => /^\p{L}+$/u.test(text),
  isupper: (text) => text === text.toUpperCase() && text !== text.toLowerCase(),
  islower: (text) => text === text.toLowerCase() && text !== text.toUpperCase(),
  isidentifier: (text) => /^[A-Za-z_]\w*$/.test(text),
});
