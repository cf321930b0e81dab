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

export function giveUp(): never {
  throw unusual;
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : giveUp();
}

function readString(tokens: Tokens, prefix: string): void {
  const { text, start } = tokens;
  tokens.kind = "string";
  tokens.end = endOfString(text, start + prefix.length);
  if (tokens.end < 0) giveUp();
  if (!prefix || /^(?:u|r|b|rb|br)$/i.test(prefix)) return;
  // The fields of an f-string are expressions. Those that are only names need no closer look.
  if (prefix !== "f" || /[{}\\]/.test(text.slice(start, tokens.end).replace(/\{[a-z_]\w*(?:\.[a-z_]\w*)*\}/gi, "")))
    giveUp();
}

/** Moves on to the next token. */
export function advance(tokens: Tokens): void {
  const { text } = tokens;
  let start = tokens.end;
  tokens.taken = start;
  let char = start < text.length ? text.charAt(start) : "";
  if (char === " " || char === "\n" || char === "#" || char === "\\" || char === "\t") {
    start = endOf(gap, text, start);
    char = start < text.length ? text.charAt(start) : "";
  }
  tokens.start = start;
  if ("()[]{},".includes(char)) {
    tokens.kind = char || "end";
    tokens.end = start + char.length;
  } else if (char === '"' || char === "'") readString(tokens, "");
  else if ((char >= "0" && char <= "9") || (char === "." && /\d/.test(text.charAt(start + 1)))) {
    tokens.kind = "number";
    tokens.end = endOf(number, text, start);
  } else if (char >= "A" && char <= "z") {
    tokens.end = endOf(word, text, start);
    const name = text.slice(start, tokens.end);
    const next = tokens.end < text.length ? text.charAt(tokens.end) : "";
    if (next === '"' || next === "'") readString(tokens, name);
    else tokens.kind = keywords.has(name) ? name : "name";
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
