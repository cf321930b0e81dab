import type { AlignType, Table } from "mdast";
import type { Construct, State } from "micromark-util-types";
import { restOfLine } from "./ahead.ts";
import { closeNode, type Piece, take, takeLines } from "./pieces.ts";

/** Where a row's bars are. Unlike on GitHub, one in a code span divides nothing. */
function barsIn(row: string): number[] {
  const tokens = Array.from(row.matchAll(/\\[\\|`]|`+|\|/g));
  const closers = new Map<number, number>();
  const nextRun = new Map<string, number>();
  for (let at = tokens.length - 1; at >= 0; at--) {
    // In a code span a backslash escapes nothing, so an escaped backtick may close one.
    const run = tokens[at]?.[0].replace("\\`", "`") ?? "";
    if (tokens[at]?.[0].startsWith("`")) closers.set(at, nextRun.get(run) ?? at);
    nextRun.set(run, at);
  }
  const bars: number[] = [];
  for (let at = 0; at < tokens.length; at = (closers.get(at) ?? at) + 1)
    if (tokens[at]?.[0] === "|") bars.push(tokens[at]?.index ?? 0);
  return bars;
}

/** A row's cells, each with the bar before it, and what is left after the last. */
function cellsOf(row: string): { cells: string[]; rest: number } {
  const bars = barsIn(row);
  const starts = bars[0] === row.search(/\S/) ? bars.slice(1) : bars;
  const end = starts.at(-1) === row.trimEnd().length - 1 ? (starts.pop() as number) : row.length;
  return { cells: [0, ...starts].map((start, at) => row.slice(start, starts[at] ?? end)), rest: row.length - end };
}

const contentOf = (cell: string) => cell.replace(/^ *\|/, "").trim();

function rowPiece(row: string): Piece {
  const { cells, rest } = cellsOf(row);
  const pieces = cells.map((cell): Piece => {
    const text = contentOf(cell).length;
    const start = cell.trimEnd().length - text;
    return { node: { type: "tableCell", children: [] }, pieces: [start, { text }, cell.length - start - text] };
  });
  return { node: { type: "tableRow", children: [] }, pieces: [...pieces, rest] };
}

function alignOf(rule: string): AlignType {
  if (rule.startsWith(":")) return rule.endsWith(":") ? "center" : "left";
  return rule.endsWith(":") ? "right" : null;
}

const isRule = (line: string) => /^[|: -]+$/.test(line) && line.includes("|") && line.includes("-");
const startsBlock = /^ *(#|```|~~~|\/\/\/|:::|<\/?[a-z]|$)/i;

export const table: Construct = {
  name: "mkdocsTable",
  tokenize(effects, ok, nok) {
    const head = restOfLine(this);
    if (!head.includes("|") || barsIn(head).length === 0) return nok;
    const node: Table = { type: "table", children: [] };
    const nextRow = (line: string): Piece[] | undefined => {
      if (node.align) return line.includes("|") || !startsBlock.test(line) ? [rowPiece(line)] : undefined;
      const rules = isRule(line) ? cellsOf(line).cells.map(contentOf) : [];
      if (rules.length !== cellsOf(head).cells.length) return undefined;
      node.align = rules.map(alignOf);
      return [line.length];
    };
    const end: State = (code) => (node.align ? closeNode(effects, ok) : nok)(code);
    const isDone = () => this.interrupt === true && node.align !== undefined;
    effects.enter("mkdocsNode", { _mkdocsNode: node });
    return take(effects, [rowPiece(head)], takeLines(effects, nextRow, end, isDone));
  },
};
