import type { Prose, Spot } from "./types.ts";

/** A line without the white space around it. Its spot is that of its first character. */
export interface Line extends Spot {
  text: string;
  /** Only compared with other lines': a line that follows a marker takes the indentation of the block that it opens. */
  indent: number;
  /** It ended in two spaces, which is a line break in Markdown. */
  breaks?: boolean;
}

const tabSize = 8;

function widthOf(spaces: string): number {
  if (!spaces.includes("\t")) return spaces.length;
  let width = 0;
  for (const space of spaces) width += space === "\t" ? tabSize - (width % tabSize) : 1;
  return width;
}

export function toLines(piece: Prose): Line[] {
  const { text } = piece;
  return (text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n")).map((raw, index) => {
    const unindented = raw.trimStart();
    // Click marks a paragraph that must not be rewrapped with a backspace.
    const rest = raw.includes("\b") ? raw.replaceAll("\b", "").trimStart() : unindented;
    const indent = widthOf(raw.slice(0, raw.length - unindented.length));
    const margin = index === 0 ? piece.column - 1 : (piece.indent ?? piece.column - 1);
    const line = piece.line + index;
    return { text: rest.trimEnd(), indent, line, column: margin + indent + 1, breaks: rest.endsWith("  ") };
  });
}

export function spotOf({ line, column }: Spot): Spot {
  return { line, column };
}

export function leastIndent(lines: Line[]): number {
  let least = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.text && line.indent < least) least = line.indent;
  return least;
}

export function trimBlank(lines: Line[]): Line[] {
  const start = lines.findIndex((line) => line.text);
  return start < 0 ? [] : lines.slice(start, lines.findLastIndex((line) => line.text) + 1);
}

/** The lines as they were typed, less their common indentation. */
export function verbatim(lines: Line[]): string {
  const margin = leastIndent(lines);
  return trimBlank(lines)
    .map((line) => line.text && " ".repeat(line.indent - margin) + line.text)
    .join("\n");
}

/** The lines' words on one line. */
export function joined(lines: Line[]): string {
  return lines
    .map((line) => line.text)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}

/** `whenEmpty` is the spot of a piece that has no text. */
export function toProse(block: Line[], whenEmpty: Spot): Prose {
  const lines = trimBlank(block);
  const [first] = lines;
  if (!first) return { text: "", ...spotOf(whenEmpty) };
  const margin = leastIndent(lines);
  const startOf = (line: Line) => line.column - (line.indent - margin);
  const marked = lines.map((line, at) =>
    line.breaks && line.text && lines[at + 1]?.text ? { ...line, text: `${line.text}  ` } : line,
  );
  const prose: Prose = { text: verbatim(marked), line: first.line, column: startOf(first) };
  const later = lines.find((line) => line !== first && line.text);
  if (later && startOf(later) !== prose.column) prose.indent = startOf(later) - 1;
  return prose;
}

/** The index of the first line from `start` that has text, or the number of lines. */
export function nextFilled(lines: Line[], start: number): number {
  let at = start;
  while (at < lines.length && !lines[at]?.text) at++;
  return at;
}

/** Where the lines from `start` that are indented more than `indent` end, trailing blank lines left out. */
export function indentedEnd(lines: Line[], start: number, indent: number): number {
  let end = start;
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] as Line;
    if (!line.text) continue;
    if (line.indent <= indent) break;
    end = at + 1;
  }
  return end;
}

/** Where the run of lines from `start` that have text and pass the test ends. */
export function runEnd(lines: Line[], start: number, test: (line: Line, at: number) => boolean = () => true): number {
  let at = start;
  while (lines[at]?.text && test(lines[at] as Line, at)) at++;
  return at;
}

/** What is left of a line after its first `length` characters. */
export function after(line: Line, length: number): Line {
  const text = line.text.slice(length).trimStart();
  const skipped = line.text.length - text.length;
  return { ...line, text, indent: line.indent + skipped, column: line.column + skipped };
}

/** A block whose first line follows a marker, as in `:param x: first`, and whose other lines hang below it. */
export function hanging(first: Line, rest: Line[]): Line[] {
  const next = rest.find((line) => line.text);
  if (!first.text) return rest;
  if (!next) return [first];
  const margin = leastIndent(rest);
  const opensBlock = first.text.endsWith("::") || first.text.startsWith(".. ") || first.text.startsWith("!!! ");
  return [{ ...first, indent: opensBlock && next.indent === margin ? margin - 4 : margin }, ...rest];
}
