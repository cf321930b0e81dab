import type { Place } from "./problem.ts";

export interface Docstring {
  /** The value, cleaned as `inspect.cleandoc` does it, with `\n` line ends. */
  text: string;
  /** Absolute. It differs from the object's file when a stub gives the object and the source its prose. */
  file: string;
  /** Where the first character of `text` is. */
  line: number;
  column: number;
  /** The indentation that was taken off the later lines. */
  indent: number;
  /** The file's line for each line of `text`, when they do not simply follow one another. */
  lines?: number[];
  /** The first and last lines of the string or comment, quotes included. */
  span?: [number, number];
  /** The style that a `# style: numpy` comment after the string names. */
  style?: string;
}

/** Where a line and column of a docstring's text, both from 1, are in its file. */
export function placeInDocstring(docstring: Docstring, line: number, column = 1): Required<Place> {
  return {
    file: docstring.file,
    line: docstring.lines?.[line - 1] ?? docstring.line + line - 1,
    column: (line === 1 ? docstring.column - 1 : docstring.indent) + column,
  };
}
