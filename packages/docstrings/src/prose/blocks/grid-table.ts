import { type Line, runEnd } from "../../lines.ts";
import type { BlockReader, State } from "../state.ts";
import { code } from "./code.ts";
import { type Cell, partOf, table } from "./table.ts";

const isWide = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE4F\uFF00-\uFF60\uFFE0-\uFFE6]/g;
/** Follows each wide character while the table is cut up, so that offsets are columns on the screen. */
const filler = "\uFFFF";

function cellsOf(grid: Line[], state: State): { rows: Cell[][]; headerRows: number } | undefined {
  const edges = new Set<number>();
  const borders: number[] = [];
  for (const [y, { text }] of grid.entries()) {
    const segments = [...text.matchAll(/\+[-=]+(?=\+)/g)];
    if (segments.length > 0) borders.push(y);
    for (const segment of segments) edges.add(segment.index).add(segment.index + segment[0].length);
  }
  const xs = [...edges].sort((a, b) => a - b);
  if (borders.length < 2 || borders.at(-1) !== grid.length - 1) return undefined;
  const taken = new Set<number>();
  const rows: Cell[][] = [];
  for (let row = 0; row < borders.length - 1; row++) {
    const top = borders[row] as number;
    const cells: Cell[] = [];
    for (let column = 0; column < xs.length - 1; column++) {
      if (taken.has(row * xs.length + column)) continue;
      const left = xs[column] as number;
      let [right, bottom] = [column + 1, row + 1];
      while (right < xs.length - 1 && !/[|+]/.test(grid[top + 1]?.text[xs[right] as number] ?? "")) right++;
      const isClosed = (y: number) => /^\+[-=+]+$/.test(grid[y]?.text.slice(left, xs[right]) ?? "");
      while (bottom < borders.length - 1 && !isClosed(borders[bottom] as number)) bottom++;
      for (let y = row; y < bottom; y++) for (let x = column; x < right; x++) taken.add(y * xs.length + x);
      const inside = grid.slice(top + 1, borders[bottom]);
      if (!inside.every(({ text }) => /^[|+]{2}$/.test(text.charAt(left) + text.charAt(xs[right] as number))))
        return undefined;
      const lines = inside.map((line) => partOf(line, left + 1, xs[right]));
      cells.push({
        children: state.blocks(lines.map((line) => ({ ...line, text: line.text.replaceAll(filler, "") }))),
        colSpan: right - column > 1 ? right - column : undefined,
        rowSpan: bottom - row > 1 ? bottom - row : undefined,
      });
    }
    rows.push(cells);
  }
  return {
    rows,
    headerRows: Math.max(
      0,
      borders.slice(0, -1).findIndex((y) => grid[y]?.text.startsWith("+=")),
    ),
  };
}

/** reStructuredText's table of `+---+` and `|`. One whose lines do not meet is shown as it was typed. */
export const gridTable: BlockReader = (lines, at, state) => {
  const top = lines[at] as Line;
  if (!/^\+[-=][-=+]*\+$/.test(top.text)) return undefined;
  const end = runEnd(lines, at + 1, (line) => /^[+|]/.test(line.text));
  const grid = lines.slice(at, end).map((line) => ({ ...line, text: line.text.replace(isWide, `$&${filler}`) }));
  const found = grid.every((line) => line.text.length === top.text.length) ? cellsOf(grid, state) : undefined;
  return { nodes: [found ? table(found.rows, found.headerRows) : code(lines.slice(at, end), undefined, state)], end };
};
