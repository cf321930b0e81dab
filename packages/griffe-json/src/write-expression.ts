import { type ExpressionTree, precedence, printExpression } from "@repydoc/model";
import type { GriffeExpression } from "./format.ts";

const collections = { list: "ExprList", set: "ExprSet" } as const;

/** Neither we nor Python could write or read JSON that is much deeper. */
const highest = 400;

function nameOf(name: string): GriffeExpression {
  return { cls: "ExprName", member: null, name };
}

/** Griffe puts no parentheses round plain text, so text that needs them brings its own. */
function operand(tree: ExpressionTree): GriffeExpression {
  return tree.type === "source" && tree.precedence < precedence.atom ? `(${tree.text})` : griffeExpression(tree);
}

function tupleOf(items: ExpressionTree[], implicit: boolean): GriffeExpression {
  return { cls: "ExprTuple", elements: items.map(griffeExpression), implicit };
}

function attributeParts(tree: ExpressionTree): GriffeExpression[] {
  if (tree.type === "attribute") return [...attributeParts(tree.value), nameOf(tree.name)];
  return [tree.type === "constant" && tree.kind === "number" ? `(${tree.text})` : operand(tree)];
}

/** How deep a tree is in Griffe's format, which nests a run of one operator. */
function heightOf(tree: ExpressionTree): number {
  const parts = [...("items" in tree ? tree.items : []), ...("value" in tree ? [tree.value] : [])];
  return parts.reduce((most, part) => Math.max(most, heightOf(part)), 0) + (tree.type === "binary" ? parts.length : 1);
}

export function griffeExpression(tree: ExpressionTree): GriffeExpression {
  switch (tree.type) {
    case "name":
      return nameOf(tree.name);
    case "constant":
      return tree.text;
    case "source":
      return tree.precedence < precedence.lambda ? `(${tree.text})` : tree.text;
    case "attribute":
      return { cls: "ExprAttribute", values: attributeParts(tree) };
    case "subscript": {
      const [only, more] = tree.items;
      const items = only?.type === "tuple" && !more ? only.items : tree.items;
      const slice = only && !more && only.type !== "tuple" ? griffeExpression(only) : tupleOf(items, items.length > 0);
      return { cls: "ExprSubscript", left: operand(tree.value), slice };
    }
    case "call":
      return { cls: "ExprCall", function: operand(tree.value), arguments: tree.items.map(griffeExpression) };
    case "keyword":
      return { cls: "ExprKeyword", name: tree.name, value: griffeExpression(tree.value) };
    case "tuple":
      return tupleOf(tree.items, false);
    case "list":
    case "set":
      return { cls: collections[tree.type], elements: tree.items.map(griffeExpression) };
    case "dict":
      return {
        cls: "ExprDict",
        keys: tree.items.map((item) => (item.type === "pair" ? griffeExpression(item.key) : null)),
        values: tree.items.map((item) => griffeExpression("value" in item ? item.value : item)),
      };
    case "pair":
      return griffeExpression(tree.value);
    case "unary": {
      const { operator } = tree;
      if (operator.startsWith("*"))
        return { cls: operator === "*" ? "ExprVarPositional" : "ExprVarKeyword", value: operand(tree.value) };
      return { cls: "ExprUnaryOp", operator: operator === "await" ? "await " : operator, value: operand(tree.value) };
    }
    case "binary": {
      const { operator } = tree;
      if (heightOf(tree) > highest) return `(${printExpression(tree)})`;
      const values = tree.items.map(operand);
      if (operator === "and" || operator === "or") return { cls: "ExprBoolOp", operator, values };
      return values.reduce((left, right) => ({ cls: "ExprBinOp", left, operator, right }));
    }
  }
}
