import { type Expression, type ExpressionTree, expressionTokens, lastPart, type PyObject } from "@repydoc/model";
import { scopedCandidates, scopeOf } from "../names.ts";
import type { State } from "../state.ts";
import { isGenericType, rewriteAnnotation } from "./annotations.ts";
import { lexPython } from "./lexer.ts";
import type { Piece } from "./pieces.ts";

function treePieces(
  tree: ExpressionTree,
  scope: PyObject,
  state: State,
  isAnnotation: boolean,
  isLoose = false,
): Piece[] {
  const { collector, options } = state;
  const qualify = (name: string) => collector.qualify(name, scope, { annotation: isAnnotation });
  const { modernize_annotations: modernize, unwrap_annotated: unwrap } = options;
  const shown = isAnnotation && (modernize || unwrap) ? rewriteAnnotation(tree, { modernize, unwrap, qualify }) : tree;
  let inValue = 0;
  const tokens = expressionTokens(shown);
  return tokens.map((piece, index): Piece => {
    // `Literal[Color.RED]` and `Field(gt=Limit.LOW)` hold values, whose last part alone would mislead.
    if (piece.text === "(" || (piece.text === "[" && (inValue > 0 || /\bLiteral$/.test(tokens[index - 1]?.text ?? ""))))
      inValue++;
    else if (inValue > 0 && (piece.text === "]" || piece.text === ")")) inValue--;
    if (piece.kind !== "name") return piece;
    const path = qualify(piece.text);
    const form = isAnnotation && inValue === 0 ? options.annotations_path : "source";
    const text = form === "full" ? (path ?? piece.text) : form === "brief" && path ? briefName(piece.text) : piece.text;
    const listed = path && state.aliasTargets.get(path);
    if (listed) return { kind: "name", text, candidates: [path, listed] };
    return {
      kind: "name",
      text,
      candidates: isLoose && !path ? typeCandidates(piece.text, scope, state) : [path ?? piece.text],
    };
  });
}

/** The name without its modules. A class that it is nested in stays: `P.args`. */
function briefName(name: string): string {
  return /(?:^|\.)(\p{Lu}.*)$/u.exec(name)?.[1] ?? lastPart(name);
}

function typeCandidates(name: string, scope: PyObject, { collector }: State): string[] {
  // In `list of int` no word is a method, even in a class that has one called `list`.
  return /^\p{Ll}+$/u.test(name)
    ? [collector.qualify(name, scope, { annotation: true }) ?? name]
    : scopedCandidates(collector, name, scope, true);
}

function annotationTree(expression: Expression, scope: PyObject, { collector }: State): ExpressionTree {
  // The parser knows `Literal` by its name alone, and would take the strings in an aliased one for types.
  const isLiteral = (name: string) => /^typing(_extensions)?\.Literal$/.test(collector.qualify(name, scope) ?? "");
  const text = /["']/.test(expression.text)
    ? expression.text.replace(/(?<![\w.])\w+(?=\[)/g, (name) => (isLiteral(name) ? "Literal" : name))
    : expression.text;
  return collector.expression(text, { annotation: true });
}

export function annotationPieces(expression: Expression, holder: PyObject, state: State): Piece[] {
  const scope = scopeOf(state.collector, expression, holder);
  return treePieces(annotationTree(expression, scope, state), scope, state, true);
}

export function valuePieces(expression: Expression, holder: PyObject, state: State): Piece[] {
  if (expression.text.length > state.options.max_value_length) return [{ kind: "keyword", text: "..." }];
  const scope = scopeOf(state.collector, expression, holder);
  const tree = state.collector.expression(expression.text);
  const namesTypes =
    /["']/.test(expression.text) && isGenericType(tree, (name) => state.collector.qualify(name, scope));
  return treePieces(namesTypes ? annotationTree(expression, scope, state) : tree, scope, state, false);
}

/** A type as a docstring gives it: an expression, or words such as `list of int`, kept as written and linked. */
export function writtenTypePieces(type: string, scope: PyObject, state: State): Piece[] {
  const isPlain = /^[\w.]+(\[[\w.,[\]| ]*\])?$/.test(type);
  const tree = isPlain ? state.collector.expression(type) : undefined;
  if (tree && tree.type !== "source") return treePieces(tree, scope, state, true, true);
  return type
    .split(/((?<![\w'"-])[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*(?![\w'"-])|"[^"]*"|'[^']*')/u)
    .flatMap((text, index): Piece[] => {
      if (index % 2 === 0) return text ? [{ kind: "text", text }] : [];
      const [first] = lexPython(text);
      if (first?.kind === "string" || /^(None|True|False)$/.test(text)) return [{ kind: first?.kind ?? "text", text }];
      const isProse =
        first?.kind === "keyword" || /^(of|to|like|optional|default|any|all|a|an|the|type|format)$/.test(text);
      return [
        isProse ? { kind: "text", text } : { kind: "name", text, candidates: typeCandidates(text, scope, state) },
      ];
    });
}
