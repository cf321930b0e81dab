import type { PhrasingContent } from "mdast";
import type { Line } from "../../lines.ts";
import type { Spot } from "../../types.ts";

/** The lines of a paragraph as one string, with a space for each line's end. */
export interface Run {
  source: string;
  /** The offsets of the line ends that are marked as breaks, by two spaces or by a backslash before them. */
  breaks: Set<number>;
  spotAt(offset: number): Spot;
}

/** A stretch of a run that is read as a whole, so that Markdown's own rules never see inside it. */
export interface Atom {
  start: number;
  end: number;
  nodes: PhrasingContent[];
}

export function toRun(lines: Line[], spacesBreak: boolean): Run {
  const starts: number[] = [];
  const breaks = new Set<number>();
  let source = "";
  for (const [at, line] of lines.entries()) {
    const above = lines[at - 1];
    if (above && ((spacesBreak && above.breaks) || above.text.endsWith("\\"))) breaks.add(source.length);
    if (above) source += " ";
    starts.push(source.length);
    // A tab or a null would not be one character to micromark.
    source += line.text.replace(/[\t\0]/g, " ");
  }
  const spotAt = (offset: number): Spot => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const { line, column } = lines[low] as Line;
    return { line, column: column + offset - (starts[low] as number) };
  };
  return { source, breaks, spotAt };
}
