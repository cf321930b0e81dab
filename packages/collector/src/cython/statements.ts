import { findOutsideBrackets, type Statement, scanStatements } from "../syntax/scan.ts";

/** A Cython statement. The `end` of a compound one is that of its header, before the colon. */
export interface CythonStatement {
  start: number;
  end: number;
  /** Where its body ends, or else itself. */
  last: number;
  /** Only a compound statement has one. */
  body?: CythonStatement[];
  /** A bracket or a string in it is never closed. */
  isOpen?: boolean;
}

/** What may have its body on the line of its header: `cpdef enum Side: left, right`. */
const cythonHeader = /^(?:(?:cdef|cpdef|ctypedef|IF|ELIF|ELSE)\b|(?:property|enum|struct|union)\s+\w)/;

function inSourceOrder(statements: Statement[]): Statement[] {
  const all: Statement[] = [];
  const pending = statements.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    all.push(next);
    for (const inner of next.body.toReversed()) pending.push(inner);
  }
  return all;
}

/** Python's pre-scan takes a header that only Cython has for a simple statement, colon and all. */
function statementOf({ start, end, keyword, isOpen }: Statement, text: string): CythonStatement {
  if (keyword) return { start, end, last: text[end] === ":" ? end + 1 : end, body: [], isOpen };
  const own = text.slice(start, end);
  // After the `=` of a `cdef`, a colon is a lambda's.
  const colon = cythonHeader.test(own) ? findOutsideBrackets(own, 0, own[0] === "c" ? ":=" : ":") : own.length - 1;
  if (own[colon] !== ":" || isOpen) return { start, end, last: end, isOpen };
  const rest = own.slice(colon + 1).replace(/^[\s\\]+/, "");
  return { start, end: start + colon, last: end, body: rest ? [{ start: end - rest.length, end, last: end }] : [] };
}

/** The width of what is before a statement on its line, unless that is another statement. */
function indentOf(text: string, start: number, previousEnd: number): number | undefined {
  const before = text.slice(previousEnd, start);
  const lineStart = before.lastIndexOf("\n") + 1;
  if (previousEnd > 0 && (lineStart === 0 || /^[\s:;]*\\\n$/.test(before.slice(0, lineStart)))) return undefined;
  return before.slice(lineStart).replaceAll("\t", "        ").length;
}

/** Splits a file into statements and blocks. */
export function cythonStatements(text: string): CythonStatement[] {
  const top: CythonStatement[] = [];
  const blocks: { header: CythonStatement; indent: number }[] = [];
  let previousEnd = 0;
  let indent = 0;
  function close(): void {
    const header = blocks.pop()?.header;
    if (header) header.last = header.body?.at(-1)?.last ?? header.last;
  }
  for (const scanned of inSourceOrder(scanStatements(text))) {
    const statement = statementOf(scanned, text);
    const own = indentOf(text, statement.start, previousEnd);
    indent = own ?? indent;
    while (own !== undefined && (blocks.at(-1)?.indent ?? -1) >= own) close();
    (blocks.at(-1)?.header.body ?? top).push(statement);
    if (statement.body) blocks.push({ header: statement, indent });
    previousEnd = scanned.end;
  }
  while (blocks.length > 0) close();
  return top;
}
