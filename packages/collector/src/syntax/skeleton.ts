import type { Expression, TypeParameter } from "@repydoc/model";
import type { Node } from "web-tree-sitter";
import { limits, pastLimit } from "../limits.ts";
import { type Clause, clauseOf, type Excerpt } from "./clauses.ts";
import { type Parse, partsOf } from "./parser.ts";
import { findOutsideBrackets, type Statement } from "./scan.ts";
import { quickClause } from "./shortcut/clause.ts";
import type { SourceText } from "./source-text.ts";

/** A statement, reworded to stand alone at the left margin. Its offsets stay those of the source. */
interface Piece {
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
  const piece: Piece = { text: source.text.slice(start, end), typeParameters: [] };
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
  else if (/^@\s*lambda\b/.test(piece.text)) return undefined;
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

/** The clause, by way of tree-sitter; or else where the text stops being Python. */
function parseClause(excerpt: Excerpt, parse: Parse): Clause | number {
  return parse(`${excerpt.text}\n`, (root) => {
    const [node, more] = root.hasError ? [] : partsOf(root, excerpt.text);
    return node && !more ? clauseOf(node, excerpt) : firstError(root).startIndex;
  });
}

function namesIn(clause: Clause): number {
  if (clause.type === "function") return clause.parameters.length;
  if (clause.type === "class") return clause.bases.length;
  return clause.type === "import" ? clause.names.length : clause.type === "assignment" ? clause.targets.length : 0;
}

/**
 * Parses the statements, each without its body: everyday ones by the shortcut, and the rest with tree-sitter. A
 * statement that is not Python gets its `error` set, and no clause.
 */
export function parseStatements(
  statements: Statement[],
  source: SourceText,
  parse: Parse,
  shortcut = quickClause,
): Map<Statement, Clause> {
  function read(statement: Statement): Clause | undefined {
    const piece = pieceOf(statement, source);
    if (!piece) return undefined;
    const { start, end } = statement;
    const { text, typeParameters, value, aliasName } = piece;
    if (text.length > limits.header) {
      statement.error = { offset: start, cause: `the statement is longer than ${limits.header} characters` };
      return undefined;
    }
    const excerpt: Excerpt = {
      text,
      typeParameters,
      value,
      expression: (part) => source.expression(start + part.startIndex, start + part.endIndex),
    };
    const clause = shortcut(excerpt) ?? parseClause(excerpt, parse);
    if (typeof clause === "number") {
      statement.error = { offset: Math.min(start + clause, end), cause: "this is not valid Python" };
      return undefined;
    }
    return aliasName && value ? { type: "type alias", name: aliasName, value, typeParameters } : clause;
  }

  const clauses = new Map<Statement, Clause>();
  let names = 0;
  let errors = 0;
  for (const statement of statements) {
    const clause = statement.error ? undefined : read(statement);
    if (clause) clauses.set(statement, clause);
    names += clause ? namesIn(clause) : 0;
    if (names > limits.names) throw pastLimit("names", "parameters and names");
    if (statement.error && ++errors > limits.errors) throw pastLimit("errors", "syntax errors");
  }
  return clauses;
}
