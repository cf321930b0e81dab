import { classifyCharacter } from "micromark-util-classify-character";
import type { Code, Construct } from "micromark-util-types";
import { readAttributeList } from "../attributes.ts";
import { keys } from "../nodes/keys.ts";
import { isShortcode } from "../nodes/shortcodes.ts";
import { marked } from "./marks.ts";
import { endsLine, lookingAhead, type Reach } from "./pieces.ts";

// These bound each look ahead, which keeps a line full of marks linear.
const mostAttributeLength = 500;
const mostNameLength = 80;

const within =
  (most: number, characters = /[^\n]/): Reach =>
  (next, seen) =>
    seen.length < most && characters.test(next);

const character = (code: Code) => (code === null || code < 0 ? " " : String.fromCharCode(code));

/** `{ .class #id key=value }`. Whether there is anything for it to belong to is known only in the tree. */
export const attributeList = lookingAhead(
  "mkdocsAttributes",
  (seen, { previous }) => {
    const source = readAttributeList(seen)?.source;
    // `{name}` is mostly prose, unless it follows a link or an image.
    if (!source || !(/^\{:|[{ ](?:[.#]|data-)|=/.test(source) || character(previous) === ")")) return undefined;
    const isAlone = endsLine(previous) || /\s/.test(character(previous));
    const fits = isAlone ? !seen.slice(source.length).trim() : /[)\]*_`:>+=^~$]/.test(character(previous));
    return fits ? [marked({ kind: "attributes", source }, source.length)] : undefined;
  },
  (next, seen) => within(mostAttributeLength)(next, seen) && !(next === "{" && seen),
);

/** `:smile:` and `:material-check:` */
export const shortcode = lookingAhead(
  "mkdocsShortcode",
  (seen, _, next) => {
    const name = seen.slice(1);
    return next === ":" && isShortcode(name) ? [marked({ kind: "shortcode", name }, seen.length + 1)] : undefined;
  },
  (next, seen) => !seen || within(mostNameLength, /[\w+-]/)(next, seen),
);

/** `++ctrl+alt+"My key"++` */
export function keyCombination(separator: string, names: Record<string, unknown>): Construct {
  return lookingAhead(
    "mkdocsKeys",
    (seen) => {
      const source = /^\+\+(?:(?:[\w-]+|"[^"]+"|'[^']+')\+)+\+/.exec(seen)?.[0];
      const node = source && keys(source, separator, names);
      return node ? [{ node, pieces: [source.length] }] : undefined;
    },
    (next, seen) => (seen.length < 2 ? next === "+" : within(mostNameLength)(next, seen) && !/.\+\+$/.test(seen)),
  );
}

/** A run of one character that may open or close a span, such as the `==` of `==marked==`. */
export function delimiter(runs: string[]): Construct {
  return lookingAhead(
    "mkdocsDelimiter",
    (source, { previous }, next) => {
      if (!runs.includes(source) || character(previous) === source[0]) return undefined;
      const [before, after] = [classifyCharacter(previous), classifyCharacter(next ? next.charCodeAt(0) : null)];
      // A single mark may be within a word, as in `H~2~O`; and `a==b` is no mark.
      const isSingle = source.length === 1;
      const opens = after !== 1 && (isSingle || before !== undefined);
      const closes = before !== 1 && (isSingle || after !== undefined);
      return [marked({ kind: "delimiter", source, opens, closes }, source.length)];
    },
    (next, seen) => !seen || (next === seen[0] && seen.length < 3),
  );
}

/** A backslash before a space, which stands for `space`; and, with `escapesAll`, before any other character. */
export function extraEscape(space: string, escapesAll: boolean): Construct {
  return lookingAhead(
    "mkdocsEscape",
    (seen) => {
      if (seen === "\\ ") return [marked({ kind: "space", source: space }, 2)];
      const isEscape = escapesAll && /^\\[\p{L}\p{N}]$/u.test(seen);
      return isEscape ? [{ node: { type: "text", value: seen.slice(1) }, pieces: [2] }] : undefined;
    },
    within(2),
  );
}
