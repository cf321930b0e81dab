import { endOfString } from "../strings.ts";

/** A place in a text that is read one token at a time. */
export interface Tokens {
  text: string;
  /** `name`, `number`, `string`, `end`, or else the keyword or the mark itself. */
  kind: string;
  start: number;
  end: number;
  /** Where the token before this one ended. */
  taken: number;
}

/** Thrown at whatever is not everyday Python, valid or not. No `Error`, since nobody needs its stack. */
const unusual = Symbol("unusual");

const gap = /(?:[ \t\n]+|\\\n|#[^\n]*)*/y;
const word = /\w+/y;
const number = /(?:0x[\da-f]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?j?)(?![\w.])/iy;
const mark = /\.\.\.|->|[<>=!:]=|\*\*|\/\/|<<|>>|[-+*/%&|~<>=:.]/y;
const keywords = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const longestKeyword = 8;

const starts = { word: /[a-z_]/i, digit: /\d/, quote: /["']/, single: /[()[\]{},]/, gap: /[ \t\n#\\]/, dot: /\./ };
/** What each ASCII character may start. */
const sorts = Array.from({ length: 128 }, (_, code) =>
  Object.entries(starts)
    .find(([, pattern]) => pattern.test(String.fromCharCode(code)))
    ?.at(0),
) as (keyof typeof starts | undefined)[];

export function giveUp(): never {
  throw unusual;
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : giveUp();
}

function readString(tokens: Tokens, prefix: string): void {
  if (prefix && !/^(?:[urbf]|rb|br)$/i.test(prefix)) giveUp();
  tokens.kind = "string";
  tokens.end = endOfString(tokens.text, tokens.start + prefix.length);
  if (tokens.end < 0) giveUp();
}

function readWord(tokens: Tokens): void {
  const { text, start } = tokens;
  const end = endOf(word, text, start);
  const next = end < text.length ? text[end] : "";
  if (next === '"' || next === "'") return void readString(tokens, text.slice(start, end));
  const name = end - start > longestKeyword ? "" : text.slice(start, end);
  tokens.kind = keywords.has(name) ? name : "name";
  tokens.end = end;
}

/** Moves on to the next token. */
export function advance(tokens: Tokens): void {
  const { text } = tokens;
  const { length } = text;
  let start = tokens.end;
  tokens.taken = start;
  if (start < length && text.charCodeAt(start) === 32) start++;
  let sort = start < length ? sorts[text.charCodeAt(start)] : "end";
  if (sort === "gap") {
    start = endOf(gap, text, start);
    sort = start < length ? sorts[text.charCodeAt(start)] : "end";
  }
  tokens.start = start;
  if (sort === "word") readWord(tokens);
  else if (sort === "single") {
    tokens.kind = text.charAt(start);
    tokens.end = start + 1;
  } else if (sort === "end") {
    tokens.kind = "end";
    tokens.end = start;
  } else if (sort === "quote") readString(tokens, "");
  else if (sort === "digit" || (sort === "dot" && sorts[text.charCodeAt(start + 1)] === "digit")) {
    tokens.kind = "number";
    tokens.end = endOf(number, text, start);
  } else {
    tokens.end = endOf(mark, text, start);
    tokens.kind = text.slice(start, tokens.end);
  }
}

/** Moves past a token of this kind, if that is the next. */
export function skip(tokens: Tokens, kind: string): boolean {
  if (tokens.kind !== kind) return false;
  advance(tokens);
  return true;
}

/** The text of the next token, which must be of this kind. */
export function take(tokens: Tokens, kind: string): string {
  const text = tokens.text.slice(tokens.start, tokens.end);
  return skip(tokens, kind) ? text : giveUp();
}

export function dottedName(tokens: Tokens): string {
  let name = take(tokens, "name");
  while (skip(tokens, ".")) name += `.${take(tokens, "name")}`;
  return name;
}

/** Reads items with commas between them, and then the closing token. */
export function listOf<T>(tokens: Tokens, closer: string, item: () => T): T[] {
  const items: T[] = [];
  while (!skip(tokens, closer)) {
    items.push(item());
    if (!skip(tokens, ",") && tokens.kind !== closer) giveUp();
  }
  return items;
}

/** What `read` makes of the whole text, or nothing if it gives up. */
export function attemptReading<T>(text: string, read: (tokens: Tokens) => T): T | undefined {
  const tokens: Tokens = { text, kind: "", start: 0, end: 0, taken: 0 };
  try {
    advance(tokens);
    const result = read(tokens);
    return tokens.kind === "end" ? result : undefined;
  } catch (error) {
    if (error === unusual) return undefined;
    throw error;
  }
}
