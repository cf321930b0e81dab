import { limits, pastLimit } from "../limits.ts";
import { endOfString } from "./strings.ts";

/** A simple statement, or the header of a compound one without its colon, as offsets into the source. */
export interface Statement {
  start: number;
  end: number;
  /** A compound statement's keyword (`def` for `async def`), or else empty. */
  keyword: string;
  /** The `=` before an assignment's value, or -1. */
  equals: number;
  body: Statement[];
  error?: { offset: number; cause: string };
  /** A bracket or a string in it is never closed. */
  isOpen?: boolean;
}

const compound =
  /(?:async[ \t]+)?(def|class|if|elif|else|try|except|finally|with|for|while|case|match)(?![\w\x80-\uffff])/y;
/** These cannot stand inside brackets, so a bracket that is open before one was left open. */
const statementOnly = /[ \t]*(?:async +)?(?:def|class|import|return|raise|try|while|with|pass)(?![\w\x80-\uffff])/;
const closers: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** What the scan stops at. Only the last character of a match is looked at. */
const notable = /[\n"'#\\()[\]{}:;=$?`]|,,|\blambda\b/g;
const notableInBrackets = new RegExp(`["'#\\\\()[\\]{}$?\`]|,,|\\n(?=${statementOnly.source})`, "g");

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Where a statement with an unclosed bracket most likely ends: before the next line that is indented no deeper. */
function endOfBroken(text: string, start: number, limit: number): number {
  const indent = start - text.lastIndexOf("\n", start) - 1;
  const next = text.slice(start, limit).search(new RegExp(`\\n[ \\t]{0,${indent}}[^\\s#)\\]}]`));
  return next < 0 ? limit : start + next;
}

/** Moves the statement's `end` to where it stops, and returns the offset of the `:`, `;` or line end that stops it. */
function scanStatement(text: string, statement: Statement): number {
  const open: number[] = [];
  let lambdas = 0;
  let inValue = false;
  let comment = -1;
  let at = statement.start;
  const fail = (offset: number, cause: string) => {
    statement.error ??= { offset, cause };
  };
  for (; at < text.length; at++) {
    const pattern = open.length > 0 ? notableInBrackets : notable;
    pattern.lastIndex = at;
    at = pattern.test(text) ? pattern.lastIndex - 1 : text.length;
    if (at === text.length) break;
    const char = text.charAt(at);
    if (char === "\n") break;
    if (char === "a") {
      lambdas++;
      inValue = true;
    } else if (char === '"' || char === "'") {
      const end = endOfString(text, at);
      if (end < 0) {
        fail(at, "a string is never closed");
        statement.isOpen = true;
      }
      at = (end < 0 ? endOfLine(text, at) : end) - 1;
    } else if (char === "(" || char === "[" || char === "{") {
      if (open.push(at) > limits.brackets) {
        fail(at, `brackets are nested more than ${limits.brackets} deep`);
        at = text.length;
      }
      if (char === "(" && text[at + 1] === ",") fail(at + 1, "a comma follows nothing");
    } else if (char === ")" || char === "]" || char === "}") {
      if (closers[text.charAt(open.pop() ?? -1)] !== char) fail(at, `\`${char}\` matches no bracket`);
    } else if (char === "#") {
      if (open.length === 0) comment = at;
      at = endOfLine(text, at) - 1;
    } else if (char === "\\") at++;
    else if (char === ",") fail(at - 1, "a comma follows nothing");
    else if (char === "$" || char === "?" || char === "`") fail(at, `Python has no use for "${char}" here`);
    else if (char === ";") break;
    else if (text[at + 1] === "=") at++;
    else if (char === "=") {
      if (inValue || /[^<]<|[^>]>|.!/.test(text.slice(at - 2, at))) continue;
      if (statement.keyword || text.startsWith("= ", at - 2)) fail(at, "`=` cannot stand here");
      statement.equals = at;
    } else if (lambdas > 0) lambdas--;
    else if (statement.keyword) break;
  }
  at = Math.min(at, text.length);
  if (open[0] !== undefined) {
    fail(open[0], `\`${text[open[0]]}\` is never closed`);
    statement.isOpen = true;
    at = endOfBroken(text, statement.start, at);
  }
  statement.end = comment < 0 ? at : comment;
  while (statement.end > statement.start && text.charCodeAt(statement.end - 1) <= 32) statement.end--;
  return at;
}

function keywordAt(text: string, start: number, parent: Statement | undefined): string {
  compound.lastIndex = start;
  const keyword = compound.exec(text)?.[1] ?? "";
  if (keyword === "case") return parent?.keyword === "match" ? keyword : "";
  if (keyword !== "match") return keyword;
  const line: Statement = { start, end: start, keyword: "", equals: -1, body: [] };
  scanStatement(text, line);
  return text[line.end - 1] === ":" ? keyword : "";
}

/**
 * Splits a file into statements and blocks by its brackets, strings and indentation alone. That is far quicker than
 * parsing, lets the reader parse only the statements that it needs, and keeps a syntax error within its statement.
 */
export function scanStatements(text: string): Statement[] {
  const top: Statement[] = [];
  const blocks: { header: Statement; indent: number; inner?: number }[] = [];
  let previous: Statement | undefined;
  let count = 0;
  let unclosed = 0;
  for (let at = 0; at < text.length; at++) {
    let indent = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== 32 && code !== 9 && code !== 12) break;
      indent = code === 32 ? indent + 1 : code === 9 ? indent + 8 - (indent % 8) : 0;
    }
    if (at >= text.length || text[at] === "\n" || text[at] === "#" || text.startsWith("\\\n", at)) {
      at = endOfLine(text, at);
      continue;
    }
    while ((blocks.at(-1)?.indent ?? -1) >= indent) blocks.pop();
    const block = blocks.at(-1);
    if (block) block.inner ??= indent;
    const misplaced = indent !== (block?.inner ?? 0) && !previous?.error;
    let parent = block?.header;
    for (let first = true; at < text.length && text[at] !== "\n"; first = false) {
      const keyword = first ? keywordAt(text, at, parent) : "";
      const statement: Statement = { start: at, end: at, keyword, equals: -1, body: [] };
      at = scanStatement(text, statement);
      if (++count > limits.statements) throw pastLimit("statements", "statements");
      // The search for what closes each of these may go through all the rest of the file.
      if (statement.isOpen && ++unclosed > limits.unclosed)
        throw pastLimit("unclosed", "brackets and strings that are never closed");
      if (first && misplaced)
        statement.error ??= { offset: statement.start, cause: "the indentation matches no block" };
      if (statement.end > statement.start) (parent?.body ?? top).push(statement);
      if (keyword) {
        if (text[at] !== ":") statement.error ??= { offset: statement.end, cause: "a colon is missing" };
        blocks.push({ header: statement, indent });
        parent = statement;
      }
      previous = statement;
      if (text[at] === ":" || text[at] === ";") at++;
      while (text[at] === " " || text[at] === "\t" || text.startsWith("\\\n", at)) at += text[at] === "\\" ? 2 : 1;
    }
  }
  return top;
}

/** The offset of the first of `stops` that is outside brackets, strings and comments, or else the text's length. */
export function findOutsideBrackets(text: string, from: number, stops: string): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const char = text.charAt(at);
    if (depth === 0 && stops.includes(char)) return at;
    if (char === '"' || char === "'") at = Math.max(at, endOfString(text, at) - 1);
    else if (char === "#") at = endOfLine(text, at);
    else if ("([{".includes(char)) depth++;
    else if (")]}".includes(char)) depth--;
  }
  return text.length;
}
