import type { Code } from "mdast";
import { type Attribute, readAttributes } from "../attributes.ts";
import { blockElement, blockTitle, text } from "./build.ts";
import type { BlockElement } from "./types.ts";

/** What a fence's options ask for, in a form for any host to draw. */
export interface Listing {
  title?: string;
  /** The ranges of lines that stand out, counted from 1 whatever `firstLine` is. */
  highlighted: [first: number, last: number][];
  /** The number beside the first line, if lines are numbered. */
  firstLine?: number;
}

declare module "mdast" {
  interface CodeData {
    listing?: Listing;
    /** The fence's first line and its code as a page wrote them, where `lang` or `value` differ. */
    written?: { info: string; value: string };
  }
}

/** Reads `python title="a.py"`, `{ .python title="a.py" }` and `python { title="a.py" }`. */
export function readFenceInfo(info: string): { lang?: string; meta?: string; attributes: Attribute[] } {
  const [, word, rest = ""] = /^(?:\.?([\w#.+-]+)(?=[\s{]|$))?\s*(.*)$/s.exec(info) ?? [];
  const inner = rest.startsWith("{") && rest.endsWith("}") ? rest.slice(1, -1).replace(/^:/, "").trim() : undefined;
  const [first = "", named] = (word ? undefined : /^\.([\w#.+-]+)\s*/.exec(inner ?? "")) ?? [];
  const options = inner?.slice(first.length) ?? rest;
  const { attributes } = readAttributes(options);
  // Braces may be another tool's, as in `js {1,3}` and `{python}`.
  const isOurs = inner === undefined || named || /^[.#]|^[\w-]+=/.test(inner);
  return { lang: word ?? named, meta: (isOurs ? options : rest) || undefined, attributes: isOurs ? attributes : [] };
}

function rangesOf(written: string, lineCount: number): Listing["highlighted"] {
  const ranges = Array.from(written.matchAll(/(\d+)(?:-(\d+))?/g), ([, first, last = first]): [number, number] => [
    Math.max(1, Number(first)),
    Math.min(lineCount, Number(last)),
  ]);
  return ranges.filter(([first, last]) => first <= last);
}

/** `numbersLines` is what holds for a fence with no `linenums`. */
export function readListing(code: string, attributes: Attribute[], numbersLines = false): Listing | undefined {
  const options = new Map(attributes);
  const title = options.get("title") || undefined;
  const highlighted = rangesOf(options.get("hl_lines") ?? "", code.split("\n").length);
  const firstLine = Number(/^\d{1,9}/.exec(options.get("linenums") ?? (numbersLines ? "1" : ""))?.[0]) || undefined;
  return title || highlighted.length > 0 || firstLine ? { title, highlighted, firstLine } : undefined;
}

/** The stylesheet draws the numbers and the bands behind the lines, so the code may be coloured by any highlighter. */
function styleOf({ highlighted, firstLine }: Listing, code: string): string {
  const band = ([first, last]: [number, number]) =>
    `linear-gradient(var(--rp-marked) 0 0) 0 ${first - 1}lh/100% ${last - first + 1}lh no-repeat`;
  const numbers = firstLine ? code.split("\n").map((_, index) => firstLine + index) : [];
  return [
    highlighted.length > 0 ? `--rp-bands:${highlighted.map(band).join(",")}` : [],
    firstLine ? `--rp-numbers:'${numbers.join("\\A ")}'` : [],
  ]
    .flat()
    .join(";");
}

/** A fence in the element that shows its title, its numbers and the lines that stand out. */
export function framed(code: Code, listing: Listing | undefined): BlockElement {
  if (listing) code.data = { ...code.data, listing };
  const style = listing && styleOf(listing, code.value);
  const title = listing?.title ? [blockTitle("p", "rp-fence-title", [text(listing.title)])] : [];
  return blockElement("div", { className: ["rp-fence"], ...(style && { style }) }, [...title, code]);
}
