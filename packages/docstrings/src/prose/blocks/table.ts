import type { AlignType, PhrasingContent } from "mdast";
import { after, type Line, runEnd } from "../../lines.ts";
import { blockElement, paragraph } from "../../nodes/build.ts";
import type { Block } from "../../types.ts";
import { phrasing } from "../inline/phrasing.ts";
import type { BlockReader, State } from "../state.ts";

export interface Cell {
  children: Block[];
  colSpan?: number;
  rowSpan?: number;
}

function phrasingOf({ children }: Cell): PhrasingContent[] | undefined {
  const [only, more] = children;
  return !only ? [] : !more && only.type === "paragraph" ? only.children : undefined;
}

/** A GFM table where that can hold it: with one header row, no spans and no blocks in its cells. */
export function table(rows: Cell[][], headerRows: number, align?: AlignType[]): Block {
  const isFlat = (cell: Cell) => !cell.colSpan && !cell.rowSpan && phrasingOf(cell);
  if (headerRows === 1 && rows.every((row) => row.length === rows[0]?.length && row.every(isFlat))) {
    const cells = (row: Cell[]) =>
      row.map((cell) => ({ type: "tableCell" as const, children: phrasingOf(cell) ?? [] }));
    return { type: "table", align, children: rows.map((row) => ({ type: "tableRow", children: cells(row) })) };
  }
  const group = (name: string, cellName: string, part: Cell[][]) => {
    const cell = (each: Cell) =>
      blockElement(cellName, { colSpan: each.colSpan, rowSpan: each.rowSpan }, phrasingOf(each) ?? each.children);
    return part.length > 0
      ? [
          blockElement(
            name,
            {},
            part.map((row) => blockElement("tr", {}, row.map(cell))),
          ),
        ]
      : [];
  };
  return blockElement("table", {}, [
    ...group("thead", "th", rows.slice(0, headerRows)),
    ...group("tbody", "td", rows.slice(headerRows)),
  ]);
}

/** The part of a line between two offsets. */
export function partOf(line: Line, start: number, end?: number): Line {
  const part = after({ ...line, text: line.text.slice(start, end).trimEnd(), breaks: false }, 0);
  return { ...part, indent: part.indent + start, column: part.column + start };
}

function pipeCells(line: Line): Line[] {
  const cuts = Array.from(line.text.matchAll(/(?<!\\)\|/g), (match) => match.index);
  const cells = [-1, ...cuts].map((cut, at) => partOf(line, cut + 1, cuts[at]));
  const inner = cells.slice(cuts[0] === 0 ? 1 : 0, cuts.at(-1) === line.text.length - 1 ? -1 : undefined);
  return inner.map((cell) => ({ ...cell, text: cell.text.replaceAll("\\|", "|") }));
}

export const isDelimiterRow = (text: string): boolean =>
  /^[-|: ]+$/.test(text) && text.includes("|") && text.includes("-");

export const pipeTable: BlockReader = (lines, at, state) => {
  const [head, rule] = [lines[at] as Line, lines[at + 1]];
  if (!rule || !head.text.includes("|") || !isDelimiterRow(rule.text)) return undefined;
  const align = pipeCells(rule).map(({ text }) =>
    text.endsWith(":") ? (text[0] === ":" ? "center" : "right") : text[0] === ":" ? "left" : null,
  );
  const end = runEnd(lines, at + 2, (line) => line.text.includes("|"));
  const cell = (line: Line): Cell => ({ children: [paragraph(phrasing([line], state))] });
  return {
    nodes: [
      table(
        [head, ...lines.slice(at + 2, end)].map((line) => pipeCells(line).map(cell)),
        1,
        align,
      ),
    ],
    end,
  };
};

/** Every row is filled up to the width of the table, which must not multiply a long text. */
const mostColumns = 64;

const isBorder = (text: string) => /^=[= ]+=$/.test(text) && text.includes(" ");

/** A line's text in columns. A word that runs over a column's edge stays whole, in the column where it starts. */
function columnsOf(line: Line, margin: number, starts: number[]): Line[] {
  const padding = Math.max(0, line.indent - margin);
  const padded = { ...line, text: " ".repeat(padding) + line.text, indent: margin, column: line.column - padding };
  let done = 0;
  return starts.flatMap((_, at) => {
    const start = done;
    if (start >= padded.text.length) return [];
    done = Math.max(done, starts[at + 1] ?? padded.text.length);
    while (done < padded.text.length && padded.text[done - 1] !== " ") done++;
    return [partOf(padded, start, done)];
  });
}

/** reStructuredText's table between lines of `=`. */
export const simpleTable: BlockReader = (lines, start, state) => {
  const top = lines[start] as Line;
  if (!isBorder(top.text)) return undefined;
  const starts = Array.from(top.text.matchAll(/=+/g), (match) => match.index);
  if (starts.length > mostColumns) return undefined;
  const rows: Line[][][] = [];
  let headerRows = 0;
  let hasHeader = false;
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] as Line;
    if (isBorder(line.text) && (hasHeader || !lines[at + 1]?.text)) {
      const cells = rows.map((row) => starts.map((_, column) => ({ children: state.blocks(row[column] ?? []) })));
      return rows.length > 0 ? { nodes: [table(cells, headerRows)], end: at + 1 } : undefined;
    }
    if (isBorder(line.text)) [hasHeader, headerRows] = [true, rows.length];
    else if (!line.text) for (const cell of lines[at - 1]?.text ? (rows.at(-1) ?? []) : []) cell.push(line);
    else if (!/^--[- ]*$/.test(line.text)) {
      const parts = columnsOf(line, top.indent, starts);
      // A line whose first column is empty goes on the row above.
      if (parts[0]?.text || rows.length === headerRows) rows.push([]);
      const row = rows.at(-1) as Line[][];
      for (const [column, part] of parts.entries()) {
        row[column] ??= [];
        row[column].push(/^(?:\.\.|\\)$/.test(part.text) ? { ...part, text: "" } : part);
      }
    }
  }
  return undefined;
};

/** Pandoc's table, whose head stands over one run of dashes for each column. */
export const dashedTable: BlockReader = (lines, at, state) => {
  const rule = lines[at + 1];
  if (!rule || !/^-{3,}(?: {2,}-{3,})+$/.test(rule.text)) return undefined;
  const starts = Array.from(rule.text.matchAll(/-+/g), (match) => match.index);
  if (starts.length > mostColumns) return undefined;
  const end = runEnd(lines, at + 2);
  const rows = [lines[at] as Line, ...lines.slice(at + 2, end)].map((line) => {
    const parts = columnsOf(line, rule.indent, starts);
    return starts.map((_, column) => ({ children: [paragraph(phrasing(parts.slice(column, column + 1), state))] }));
  });
  return { nodes: [table(rows, 1)], end };
};

/** The rows of `.. list-table::`, which is a list of lists. */
export function listRows(content: Line[], state: State): Block[][][] | undefined {
  const [outer, more] = state.blocks(content);
  if (outer?.type !== "list" || more) return undefined;
  const rows = outer.children.map(({ children: [inner, other] }) =>
    inner?.type === "list" && !other ? inner.children.map((cell) => cell.children) : undefined,
  );
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

export function csvRows(content: Line[], state: State): Block[][][] | undefined {
  const cells = (line: Line) =>
    Array.from(line.text.matchAll(/(?:^|,) *(?:"((?:[^"]|"")*)"(?= *(?:,|$))|([^,]*))/g), (match) => {
      const text = (match[1]?.replaceAll('""', '"') ?? match[2] ?? "").trim();
      return [paragraph(phrasing([{ ...line, text, column: line.column + match.index }], state))];
    });
  const rows = content.filter((line) => line.text).map(cells);
  return rows.length > 0 ? rows : undefined;
}
