import { type Autoref, updateAutoref } from "@repydoc/autorefs";
import type { Place } from "@repydoc/model";
import type { Nodes, Root } from "mdast";
import type { ExpandedLine } from "./expand.ts";

declare module "mdast" {
  interface Data {
    /** Where a node is written, if that is not in the page. */
    place?: Place;
  }
}

type Point = NonNullable<Root["position"]>["start"];

/** Where a spot of the expanded text is written. */
export function placeIn(lines: ExpandedLine[], { line = 1, column }: Place): Place {
  const source = lines[line - 1] ?? lines.at(-1);
  return { file: source?.file, line: source?.line, column: column && Math.max(1, column - (source?.shift ?? 0)) };
}

function movePlaceholder(node: Autoref, place: Place): void {
  const { data } = node;
  updateAutoref(node, place);
  node.data = { ...data, hProperties: { ...data?.hProperties, ...node.data?.hProperties } };
}

/**
 * Makes the positions in a tree those of the page again. A node from a snippet is positioned at the line that includes
 * it, and has its own file and line in `data.place`.
 */
export function restorePlaces(tree: Root, lines: ExpandedLine[], markdown: string): void {
  const starts = [0, ...Array.from(markdown.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  function pointAt(point: Point): Point {
    const { file, pageLine: line = 1 } = lines[point.line - 1] ?? lines.at(-1) ?? {};
    const column = file ? 1 : point.column;
    return { line, column, offset: Math.min(markdown.length, (starts[line - 1] ?? 0) + column - 1) };
  }
  const waiting: Nodes[] = [tree];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ("children" in node) for (const child of node.children) waiting.push(child);
    if (!node.position) continue;
    const { start, end } = node.position;
    const place = placeIn(lines, start);
    if (place.file && node.type !== "text" && node.type !== "root")
      node.data = Object.assign(node.data ?? {}, { place });
    if (node.type === "autoref") movePlaceholder(node, place);
    node.position = { start: pointAt(start), end: pointAt(end) };
  }
}
