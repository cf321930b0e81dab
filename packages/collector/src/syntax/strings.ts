import { namedCharacter } from "./character-names.ts";

/** A string's value, and for each of its lines the number of source lines between the literal's start and it. */
export interface StringValue {
  value: string;
  lineOffsets: number[];
  /** Where the value starts in the text. */
  start: number;
  /** An f-string is among the literals. Its fields are in the value as they were written. */
  formatted: boolean;
}

const opening = /([rRuUbBfFtT]{0,2})("""|'''|"|')/y;
const gap = /(?:\s|\\\n|#.*)*/y;
const escapes = /\\(?:\n|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|[\\'"abfnrtv])|\n/g;
const letters: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\n": "" };

function isFormatted(text: string, quoteAt: number): boolean {
  const last = text.charCodeAt(quoteAt - 1) | 32;
  if (last !== 102 && last !== 116 && last !== 114) return false;
  return /(?:^|\W)(?:r?[ft]|[ft]r)$/i.test(text.slice(Math.max(0, quoteAt - 3), quoteAt));
}

/** The end of the f-string field whose `{` is before `start`. Since Python 3.12 it may hold any quotes. */
function endOfField(text: string, start: number, nesting: number): number {
  let depth = 0;
  let inFormat = false;
  for (let at = start; at < text.length && at >= 0 && nesting < 200; ) {
    const char = text.charAt(at++);
    if (char === "}" && depth === 0) return at;
    if (inFormat) at = char === "{" ? endOfField(text, at, nesting + 1) : at;
    else if (char === '"' || char === "'") at = endOfString(text, at - 1, nesting + 1);
    else if (char === "#") at = text.indexOf("\n", at);
    else if ("([{".includes(char)) depth++;
    else if (")]}".includes(char)) depth--;
    else if (char === ":" && depth === 0) inFormat = true;
  }
  return -1;
}

/** Docstrings are much of a file, and a search is quicker than a look at each character. */
function endOfLongString(text: string, start: number): number {
  const quotes = text.slice(start, start + 3);
  for (let at = text.indexOf(quotes, start + 3); at >= 0; at = text.indexOf(quotes, at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at + 3;
  }
  return -1;
}

/** The offset after the string that opens with the quote at `start`, or -1 if it never closes. */
export function endOfString(text: string, start: number, nesting = 0): number {
  const quote = text.charCodeAt(start);
  const triple = text.charCodeAt(start + 1) === quote && text.charCodeAt(start + 2) === quote;
  const formatted = isFormatted(text, start);
  if (triple && !formatted) return endOfLongString(text, start);
  for (let at = start + (triple ? 3 : 1); at < text.length && at >= 0; ) {
    const code = text.charCodeAt(at++);
    if (code === quote) {
      if (!triple) return at;
      if (text.charCodeAt(at) === quote && text.charCodeAt(at + 1) === quote) return at + 2;
    } else if (code === 92) {
      if (!formatted || text[at] !== "{") at++;
    } else if (code === 10 && !triple) return -1;
    else if (code === 123 && formatted) at = text[at] === "{" ? at + 1 : endOfField(text, at, nesting);
  }
  return -1;
}

function unescaped(sequence: string): string {
  const kind = sequence.charAt(1);
  if (/[0-7]/.test(kind)) return String.fromCharCode(Number.parseInt(sequence.slice(1), 8));
  if (sequence.length === 2) return letters[kind] ?? kind;
  if (kind === "N") return namedCharacter(sequence.slice(3, -1)) ?? sequence;
  const code = Number.parseInt(sequence.slice(2), 16);
  return code > 0x10ffff ? sequence : String.fromCodePoint(code);
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The value of a text that is only string literals, side by side and perhaps in parentheses. Bytes are no string. */
export function readString(text: string): StringValue | undefined {
  const result: StringValue = { value: "", lineOffsets: [], start: -1, formatted: false };
  let line = 0;
  let isAtLineStart = true;
  let at = 0;
  const skipGap = () => {
    gap.lastIndex = at;
    const skipped = gap.exec(text)?.[0] ?? "";
    line += countLines(skipped);
    at += skipped.length;
  };
  const asWritten = (written: string) => {
    for (let more = countLines(written); more > 0; more--) result.lineOffsets.push(++line);
    return written;
  };
  const withoutEscapes = (written: string, start: number) =>
    written.replace(escapes, (found, offset: number) => {
      const value = found === "\n" ? found : unescaped(found);
      if (found.endsWith("\n")) line++;
      if (value === "\n") result.lineOffsets.push(line);
      // A backslash right after the quotes: the text starts on the next line.
      else if (value === "" && start + offset === result.start)
        [result.start, result.lineOffsets] = [result.start + 2, [line]];
      return value;
    });
  let parentheses = 0;
  for (; text[at] === "("; skipGap()) [at, parentheses] = [at + 1, parentheses + 1];
  for (; ; skipGap()) {
    opening.lastIndex = at;
    const [, prefix = "", quotes] = opening.exec(text) ?? [];
    if (!quotes) break;
    const end = endOfString(text, at + prefix.length);
    if (end < 0 || /b/i.test(prefix)) return undefined;
    const start = at + prefix.length + quotes.length;
    if (result.start < 0) result.start = start;
    if (isAtLineStart) result.lineOffsets.splice(-1, 1, line);
    result.formatted ||= /[ft]/i.test(prefix);
    const written = text.slice(start, end - quotes.length);
    at = end;
    const part = written.includes("\\") && !/r/i.test(prefix) ? withoutEscapes(written, start) : asWritten(written);
    result.value += part;
    if (part) isAtLineStart = part.endsWith("\n");
  }
  for (; text[at] === ")"; skipGap()) [at, parentheses] = [at + 1, parentheses - 1];
  return result.start >= 0 && at === text.length && parentheses === 0 ? result : undefined;
}

/** A Python literal with this value. */
export function quoteString(value: string): string {
  return JSON.stringify(value);
}
