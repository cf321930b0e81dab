import type { Expression } from "@repydoc/model";

/** A file's text, with the means to turn its offsets into places. */
export interface SourceText {
  file: string;
  text: string;
  lineOf(offset: number): number;
  place(offset: number): { line: number; column: number };
  /** The text of a line, counted from 1. */
  lineText(line: number): string;
  expression(start: number, end: number): Expression;
}

const leadingGap = /(?:\s|\\\n|#.*)*/y;

export function sourceText(file: string, text: string): SourceText {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);

  function lineOf(offset: number): number {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  function place(offset: number): { line: number; column: number } {
    const line = lineOf(offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  return {
    file,
    text,
    lineOf,
    place,
    lineText: (line) => text.slice(starts[line - 1] ?? text.length, (starts[line] ?? text.length + 1) - 1),
    expression(start, end) {
      leadingGap.lastIndex = start;
      leadingGap.test(text);
      const { line, column } = place(leadingGap.lastIndex);
      return { text: text.slice(leadingGap.lastIndex, end).trimEnd(), line, column };
    },
  };
}
