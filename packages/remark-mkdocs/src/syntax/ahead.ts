import { markdownLineEnding, markdownSpace } from "micromark-util-character";
import type { Chunk, Point, TokenizeContext } from "micromark-util-types";

// micromark is given whole lines, as chunks: runs of text, and the codes of tabs and line endings. To read those is far
// cheaper than to walk through the characters and back.

export const characterOf = (code: number): string =>
  markdownSpace(code) ? " " : markdownLineEnding(code) ? "\n" : String.fromCharCode(code);

const nextChunk = (point: Point): Point => ({ ...point, _index: point._index + 1, _bufferIndex: -1 });

const chunkAt = (context: TokenizeContext, start: Point): Chunk | undefined =>
  context.sliceStream({ start, end: nextChunk(start) })[0];

/** What is left of the line, or `most` characters of it. It has one for each of micromark's, so a tab is its spaces. */
export function restOfLine(context: TokenizeContext, most = Number.POSITIVE_INFINITY): string {
  let line = "";
  for (let point = context.now(); line.length < most; point = nextChunk(point)) {
    const chunk = chunkAt(context, point);
    if (typeof chunk === "string") line += chunk;
    else if (typeof chunk === "number" && !markdownLineEnding(chunk)) line += characterOf(chunk);
    else break;
  }
  return line.slice(0, most);
}
