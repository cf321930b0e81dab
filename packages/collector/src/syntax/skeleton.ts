import type { Expression, TypeParameter } from "@repydoc/model";
import type { Node } from "web-tree-sitter";
import { limits } from "../limits.ts";
import { type Clause, clauseOf, type Excerpt } from "./clauses.ts";
import { type Parse, partsOf } from "./parser.ts";
import { findOutsideBrackets, type Statement } from "./scan.ts";
import { quickClause } from "./shortcut/clause.ts";
import type { SourceText } from "./source-text.ts";

/** A statement, reworded to stand alone at the left margin. Its offsets stay those of the source. */
interface Piece {
  statement: Statement;
  text: string;
  typeParameters: TypeParameter[];
  value?: Expression;
  /** The name that a `type` statement defines. */
  aliasName?: string;
}

/** A longer value is not parsed until someone asks for it: tables of data would take most of the time. */
const longestValue = 200;
const generic = /^((?:async\s+)?(?:def|class|type)\s+([^\s[(=:]+)\s*)(\[?)/;
const typeStatement = /^type\s+[\p{ID_Start}_]\p{ID_Continue}*\s*[[=]/u;

function typeParametersOf(source: SourceText, start: number, end: number): TypeParameter[] {
  const text = source.text.slice(0, end);
  const parameters: TypeParameter[] = [];
  for (let at = start; at < end; ) {
    const stop = findOutsideBrackets(text, at, ",");
    const [colon, equals] = [findOutsideBrackets(text, at, ":=,"), findOutsideBrackets(text, at, "=,")];
    const [, stars, name] = /^(\**)\s*([^\s#]+)/.exec(source.expression(at, colon).text) ?? [];
    if (name) {
      parameters.push({
        name,
        kind: stars === "**" ? "param-spec" : stars ? "type-var-tuple" : "type-var",
        ...(colon < equals && { annotation: source.expression(colon + 1, equals) }),
        ...(equals < stop && { default: source.expression(equals + 1, stop) }),
      });
    }
    at = stop + 1;
  }
  return parameters;
}

/** Also smooths over what the grammar lacks: defaults of type parameters, `lazy import`, and `type` as a name. */
function pieceOf(statement: Statement, source: SourceText): Piece | undefined {
  const { start, end, equals, keyword } = statement;
  const piece: Piece = { statement, text: source.text.slice(start, end), typeParameters: [] };
  const isAlias = !keyword && piece.text.startsWith("type") && typeStatement.test(piece.text);
  if (keyword || isAlias) {
    const [, head = "", name, bracket] = generic.exec(piece.text) ?? [];
    if (bracket) {
      const close = findOutsideBrackets(piece.text, head.length + 1, "]");
      piece.typeParameters = typeParametersOf(source, start + head.length + 1, start + close);
      piece.text = head.padEnd(close + 1) + piece.text.slice(close + 1);
    }
    if (keyword) {
      piece.text += ":0";
      return piece;
    }
    piece.aliasName = name;
    piece.text = "_".padEnd(head.length) + piece.text.slice(head.length);
  } else if (/^lazy\s+(?:import|from)\s/.test(piece.text)) {
    piece.text = piece.text.replace(/^lazy\s+(\w+)/, (both, word) => word.padEnd(both.length));
  } else if (/^(?:type|print|exec)\s*[[(.]/.test(piece.text)) piece.text = `_${piece.text.slice(1)}`;
  else if (piece.text[0] === "@") piece.text = `-${piece.text.slice(1)}`;

  if (equals >= 0) {
    piece.value = source.expression(equals + 1, end);
    if (end - equals > longestValue) piece.text = `${piece.text.slice(0, equals - start + 1)}0`;
    return piece;
  }
  const bindsNothing = /^(?:[-"']|\w{1,2}["']|[\w.]+\()/.test(piece.text);
  return bindsNothing && (piece.text.length > longestValue || /["']$/.test(piece.text)) ? undefined : piece;
}

function firstError(node: Node): Node {
  for (let at = node; ; ) {
    const inner = at.isError ? undefined : at.children.find((child) => child.hasError);
    if (!inner) return at;
    at = inner;
  }
}

/**
 * Parses the statements: everyday ones by the shortcut, and the rest with tree-sitter, all in one text that has no
 * bodies and no indentation. A statement that is not Python gets its `error` set, and no clause.
 */
export function parseStatements(
  statements: Statement[],
  source: SourceText,
  parse: Parse,
  shortcut = quickClause,
): Map<Statement, Clause> {
  const clauses = new Map<Statement, Clause>();

  /** A piece that starts at `offset` in `text`. */
  function excerptOf({ statement, typeParameters, value }: Piece, text: string, offset: number): Excerpt {
    const shift = statement.start - offset;
    return {
      text,
      typeParameters,
      value,
      expression: (part) => source.expression(part.startIndex + shift, part.endIndex + shift),
    };
  }

  function take(piece: Piece, node: Node, text: string): void {
    const { statement, typeParameters, value, aliasName } = piece;
    if (aliasName && value) clauses.set(statement, { type: "type alias", name: aliasName, value, typeParameters });
    else clauses.set(statement, clauseOf(node, excerptOf(piece, text, node.startIndex)));
  }

  function parsePieces(pieces: Piece[]): void {
    const text = `${pieces.map((piece) => piece.text).join("\n")}\n`;
    const done = parse(text, (root) => {
      const nodes = root.hasError ? [] : partsOf(root, text);
      if (nodes.length === pieces.length) {
        for (const [index, piece] of pieces.entries()) take(piece, nodes[index] as Node, text);
      } else if (pieces[0] && pieces.length === 1) {
        const { statement } = pieces[0];
        const offset = Math.min(statement.start + firstError(root).startIndex, statement.end);
        statement.error = { offset, cause: "this is not valid Python" };
      } else return false;
      return true;
    });
    if (done) return;
    parsePieces(pieces.slice(0, pieces.length >> 1));
    parsePieces(pieces.slice(pieces.length >> 1));
  }

  const unusual: Piece[] = [];
  for (const statement of statements) {
    const piece = statement.error ? undefined : pieceOf(statement, source);
    if (piece && piece.text.length > limits.header) {
      statement.error = { offset: statement.start, cause: `the statement is longer than ${limits.header} characters` };
      continue;
    }
    const clause = piece && !piece.aliasName && shortcut(excerptOf(piece, piece.text, 0));
    if (clause) clauses.set(statement, clause);
    else if (piece) unusual.push(piece);
  }
  if (unusual.length > 0) parsePieces(unusual);
  return clauses;
}
