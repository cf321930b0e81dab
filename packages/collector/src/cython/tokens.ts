import { endOfString } from "../syntax/strings.ts";

/** A dotted name, a number, a string, an operator, or a pair of brackets with all that is in them. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

const gap = /(?:\s|\\\n|#.*)*/y;
const stringOpening = /[a-zA-Z]{0,2}["']/y;
const wordOrOperator = /\p{ID_Continue}[\p{ID_Continue}.]*|\*\*|->|<<|[=!<]=|./suy;

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Each bracket is a token of its own here. Comments and line breaks are left out. */
export function flatTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = endOfMatch(gap, text, 0); start < text.length; ) {
    const opened = endOfMatch(stringOpening, text, start);
    const found = opened < 0 ? endOfMatch(wordOrOperator, text, start) : endOfString(text, opened - 1);
    const end = found < 0 ? text.length : found;
    tokens.push({ text: text.slice(start, end), start, end });
    start = endOfMatch(gap, text, end);
  }
  return tokens;
}

/** The tokens outside brackets, with each pair of brackets as one more: `f(a, b) x` has three. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const token of flatTokens(text)) {
    const group = depth > 0 && tokens.at(-1);
    if (group) group.end = token.end;
    else tokens.push(token);
    if ("([{".includes(token.text)) depth++;
    else if (depth > 0 && ")]}".includes(token.text)) depth--;
  }
  return tokens.map(({ start, end }) => ({ text: text.slice(start, end), start, end }));
}

export const wordsOf = (text: string): string[] => tokensOf(text).map((token) => token.text);

export const isName = (word = ""): boolean => /^[\p{ID_Start}_][\p{ID_Continue}.]*$/u.test(word);

/** The texts between the commas that are outside brackets. */
export function itemsOf(text: string): string[] {
  const items: Token[][] = [[]];
  for (const token of tokensOf(text)) {
    if (token.text === ",") items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.flatMap((item) => (item[0] ? text.slice(item[0].start, item.at(-1)?.end) : []));
}

/** The texts before and after the first such token outside brackets. */
export function splitAt(text: string, separator: string): [before: string, after?: string] {
  const found = tokensOf(text).find((token) => token.text === separator);
  return found ? [text.slice(0, found.start).trim(), text.slice(found.end).trim()] : [text];
}
