import { type Piece, punctuation } from "./pieces.ts";

/** A pair of brackets and the items between them. */
interface Group {
  open: Piece;
  items: Part[][];
  close: Piece;
  /** It ends with a comma that it needs: `(1,)`. */
  hasLastComma: boolean;
}
type Part = Piece | Group;

const isGroup = (part: Part): part is Group => "open" in part;
const isMark = (piece: Piece, marks: string) =>
  piece.kind === "punctuation" && piece.text.length === 1 && marks.includes(piece.text);

function nest(pieces: Piece[]): Part[] {
  const line: Part[] = [];
  const open: Group[] = [];
  for (const piece of pieces) {
    const group = open.at(-1);
    const parts = group?.items.at(-1) ?? line;
    if (isMark(piece, "([{")) {
      open.push({ open: piece, items: [[]], close: piece, hasLastComma: false });
      parts.push(open.at(-1) as Group);
    } else if (group && isMark(piece, ")]}")) {
      group.close = piece;
      open.pop();
    } else if (group && isMark(piece, ",")) group.hasLastComma = true;
    else if (group && piece.kind === "punctuation" && piece.text === ", ") group.items.push([]);
    else parts.push(piece);
  }
  return line;
}

function flatItems({ items, hasLastComma }: Group, pieces: Piece[] = []): Piece[] {
  items.forEach((item, index) => {
    if (index > 0) pieces.push(punctuation(", "));
    flat(item, pieces);
  });
  if (hasLastComma) pieces.push(punctuation(","));
  return pieces;
}

function flat(parts: Part[], pieces: Piece[] = []): Piece[] {
  for (const part of parts) {
    pieces.push(isGroup(part) ? part.open : part);
    if (isGroup(part)) flatItems(part, pieces).push(part.close);
  }
  return pieces;
}

const widthOf = (pieces: Piece[]) => pieces.reduce((sum, piece) => sum + piece.text.length, 0);

/** A union, broken before the bars at which its rows fill up. */
function unionRows(parts: Part[], width: number): Part[][] {
  const members: Part[][] = [[]];
  for (const part of parts) {
    if (!isGroup(part) && part.text === " | ") members.push([]);
    members.at(-1)?.push(part);
  }
  const rows: Part[][] = [];
  for (const member of members) {
    const row = rows.at(-1);
    if (!row) rows.push(member);
    else if (widthOf(flat([...row, ...member])) + (rows.length > 1 ? 4 : 0) <= width) row.push(...member);
    else rows.push([{ kind: "operator", text: "| " }, ...member.slice(1)]);
  }
  return rows;
}

/**
 * Wraps a line as Black does: the items of a bracket go on one line of their own if they fit there, and else on one
 * line each. `isDefinition` splits at the parameters, where any other line is split at its last bracket.
 * A long union is split at its bars.
 */
export function wrap(pieces: Piece[], width: number, isDefinition: boolean): Piece[] {
  if (widthOf(pieces) <= width) return pieces;
  const lines: Piece[][] = [];
  const indented = (depth: number, line: Piece[]): Piece[] => [{ kind: "text", text: "    ".repeat(depth) }, ...line];

  function layOut(parts: Part[], depth: number, atParameters = false): void {
    const line = indented(depth, flat(parts));
    const canSplit = (part: Part) => isGroup(part) && part.items[0]?.length !== 0;
    const parameters = atParameters
      ? parts.findIndex((part) => canSplit(part) && (part as Group).open.text === "(")
      : -1;
    const index = parameters < 0 ? parts.findLastIndex(canSplit) : parameters;
    const group = parts[index] as Group | undefined;
    if (widthOf(line) <= width) return void lines.push(line);
    const rows = parameters < 0 ? unionRows(parts, width - 4 * depth) : [];
    if (rows.length > 1) {
      for (const [at, row] of rows.entries()) layOut(row, depth + Number(at > 0));
      return;
    }
    if (!group) return void lines.push(line);

    layOut([...parts.slice(0, index), group.open], depth);
    const before = parts[index - 1];
    const isLiteral = !before || (!isGroup(before) && (before.kind === "operator" || before.kind === "punctuation"));
    const body = indented(depth + 1, flatItems(group));
    const isLone = group.items.length === 1;
    const addsComma = parameters >= 0 || group.hasLastComma || !isLone || (isLiteral && group.open.text !== "(");
    if (widthOf(body) <= width && !isLiteral && !(isLone && parameters >= 0)) lines.push(body);
    else for (const item of group.items) layOut(addsComma ? [...item, punctuation(",")] : item, depth + 1);
    layOut([group.close, ...parts.slice(index + 1)], depth);
  }

  layOut(nest(pieces), 0, isDefinition);
  return lines.flatMap((line, index) => (index > 0 ? [{ kind: "text", text: "\n" }, ...line] : line));
}
