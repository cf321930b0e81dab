import type { Docstring, Expression, ExpressionTree, PyObject } from "@repydoc/model";
import { cleanDocstring } from "../../read/docstring.ts";
import { countLines, endOfString, readString } from "../../syntax/strings.ts";
import type { HookContext } from "../types.ts";
import { createEvaluator } from "./values.ts";

/** A text as a docstring. If `expression` spells it out, each line is placed there; otherwise all are at its start. */
function placedDocstring(text: string, expression: Expression, file: string): Docstring {
  const quotes = /[rRuU]?["']|#.*/g;
  const run = /(?:\s|#.*)*[rRuU]?(?=["'])/y;
  for (let found = quotes.exec(expression.text); found; found = quotes.exec(expression.text)) {
    if (found[0].startsWith("#")) continue;
    let end = found.index;
    for (run.lastIndex = end; end >= 0 && run.test(expression.text); run.lastIndex = end)
      end = endOfString(expression.text, run.lastIndex);
    if (end < 0) break;
    const string = readString(expression.text.slice(found.index, end));
    if (string?.value === text) {
      const before = expression.text.slice(0, found.index + string.start);
      const column = before.length - before.lastIndexOf("\n") + (before.includes("\n") ? 0 : expression.column - 1);
      return cleanDocstring(text, {
        file,
        line: expression.line + countLines(before.slice(0, found.index)),
        column,
        lineOffsets: string.lineOffsets,
      });
    }
    quotes.lastIndex = end;
  }
  return cleanDocstring(text, { file, line: expression.line, column: expression.column });
}

/** The docstring that a part of an object's expression says, if it can be known. */
export function docstringFrom(
  tree: ExpressionTree | undefined,
  expression: Expression,
  object: PyObject,
  context: HookContext,
): Docstring | undefined {
  const text = tree && createEvaluator(context).text(tree, object);
  return text ? placedDocstring(text, expression, object.file) : undefined;
}
