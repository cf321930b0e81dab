import type { Docstring } from "@repydoc/model";
import type { Statement } from "../syntax/scan.ts";
import type { SourceText } from "../syntax/source-text.ts";
import { readString } from "../syntax/strings.ts";

interface Origin {
  file: string;
  line: number;
  column: number;
  /** For each line of the value, how far below `line` it is written. Without them, all are on that line. */
  lineOffsets?: number[];
}

function expandTabs(line: string): string {
  return line.split("\t").reduce((left, right) => left + " ".repeat(8 - (left.length % 8)) + right);
}

/** A docstring with a string's value, cleaned as `inspect.cleandoc` does it. */
export function cleanDocstring(value: string, { file, line, column, lineOffsets = [] }: Origin): Docstring {
  const written = value.trimEnd().split("\n");
  const rows = value.includes("\t") ? written.map(expandTabs) : written;
  const margins = rows.map((row) => row.search(/[^ ]/));
  const margin = margins.reduce((least, own, index) => (index > 0 && own >= 0 && own < least ? own : least), Infinity);
  const indent = Number.isFinite(margin) ? margin : 0;
  const first = Math.max(
    0,
    margins.findIndex((own) => own >= 0),
  );
  const lead = first === 0 ? Math.max(0, margins[0] ?? 0) : indent;
  const kept = rows.slice(first).map((row, index) => row.slice(index === 0 ? lead : indent));
  const lines = kept.map((_, index) => line + (lineOffsets[first + index] ?? lineOffsets.at(-1) ?? 0));
  const start = lines[0] ?? line;
  const docstring: Docstring = {
    text: kept.join("\n"),
    file,
    line: start,
    column: lead + (first === 0 ? column : 1),
    indent,
  };
  if (lines.some((own, index) => own !== start + index)) docstring.lines = lines;
  return docstring;
}

/** The docstring that a statement is, if it is only a string. An f-string's fields stay as they are written. */
export function stringDocstring(statement: Statement | undefined, source: SourceText): Docstring | undefined {
  if (!statement || statement.keyword || statement.error || statement.equals >= 0) return undefined;
  if (!/["')]/.test(source.text.charAt(statement.end - 1))) return undefined;
  const string = readString(source.text.slice(statement.start, statement.end));
  if (!string) return undefined;
  const line = source.lineOf(statement.start);
  const { column } = source.place(statement.start + string.start);
  const value = string.formatted ? string.value.replace(/([{}])\1/g, "$1") : string.value;
  const docstring = cleanDocstring(value, { file: source.file, line, column, lineOffsets: string.lineOffsets });
  docstring.span = [line, source.lineOf(statement.end)];
  const style = /^#.*?\bstyle:\s*(\w+)/.exec(restOfLine(statement, source))?.[1];
  return style ? { ...docstring, style } : docstring;
}

function restOfLine({ end }: Statement, source: SourceText): string {
  const { line, column } = source.place(end);
  return source
    .lineText(line)
    .slice(column - 1)
    .trimStart();
}

/** The `#:` comment beside a statement, or those on the lines above it. */
export function commentDocstring(statement: Statement, source: SourceText): Docstring | undefined {
  const beside = restOfLine(statement, source);
  const isBeside = beside.startsWith("#:");
  const last = isBeside ? source.lineOf(statement.end) : source.lineOf(statement.start) - 1;
  const rows = isBeside ? [beside] : [];
  while (!isBeside && last > rows.length && /^\s*#:/.test(source.lineText(last - rows.length))) {
    rows.unshift(source.lineText(last - rows.length).trimStart());
  }
  if (!rows[0]) return undefined;
  const line = last - rows.length + 1;
  const before = source.lineText(line).length - rows[0].length + 2;
  const value = rows.map((row) => row.slice(2)).join("\n");
  // With an empty first line, the margin is that of all the comment's lines.
  const lineOffsets = [0, ...rows.keys()];
  const docstring = cleanDocstring(`\n${value}`, { file: source.file, line, column: 1, lineOffsets });
  return { ...docstring, column: docstring.column + before, indent: docstring.indent + before, span: [line, last] };
}
