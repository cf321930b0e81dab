import type { ExpressionTree, Token } from "./expression.ts";

/** How tightly each form binds, as in Python's grammar. A `source` node states its own. */
export const precedence = {
  lambda: 1,
  conditional: 2,
  or: 3,
  and: 4,
  not: 5,
  comparison: 6,
  sign: 13,
  power: 14,
  await: 15,
  atom: 16,
} as const;

const binaryLevels = [["|"], ["^"], ["&"], ["<<", ">>"], ["+", "-"], ["*", "/", "//", "%", "@"]];
const brackets = { list: "[]", tuple: "()", set: "{}", dict: "{}" } as const;

function precedenceOf(tree: ExpressionTree): number {
  if (tree.type === "source") return tree.precedence;
  if (tree.type === "unary") {
    return tree.operator === "not" || tree.operator === "await" ? precedence[tree.operator] : precedence.sign;
  }
  if (tree.type !== "binary") return precedence.atom;
  if (tree.operator === "or" || tree.operator === "and") return precedence[tree.operator];
  if (tree.operator === "**") return precedence.power;
  return precedence.comparison + 1 + binaryLevels.findIndex((level) => level.includes(tree.operator));
}

/** `a.b.c` for a tree that is only names and dots. */
export function dottedName(tree: ExpressionTree): string | undefined {
  if (tree.type === "name") return tree.name;
  const owner = tree.type === "attribute" && dottedName(tree.value);
  return owner ? `${owner}.${tree.name}` : undefined;
}

/** The expression on one line, in pieces that can be coloured and linked. */
export function expressionTokens(root: ExpressionTree): Token[] {
  const tokens: Token[] = [];
  const add = (kind: Token["kind"], text: string) => tokens.push({ kind, text });

  function addItems(items: ExpressionTree[], pair: string, lastComma = false): void {
    add("punctuation", pair.charAt(0));
    items.forEach((item, index) => {
      if (index > 0) add("punctuation", ", ");
      addTree(item, precedence.lambda);
    });
    if (lastComma) add("punctuation", ",");
    add("punctuation", pair.charAt(1));
  }

  function addBinary({ operator, items }: ExpressionTree & { type: "binary" }, level: number): void {
    items.forEach((item, index) => {
      if (index > 0) add(/^[a-z]/.test(operator) ? "keyword" : "operator", ` ${operator} `);
      if (operator === "**") addTree(item, index === items.length - 1 ? precedence.sign : level + 1);
      else addTree(item, index === 0 && level !== precedence.comparison ? level : level + 1);
    });
  }

  function addTree(tree: ExpressionTree, least: number): unknown {
    const level = precedenceOf(tree);
    if (level < least) {
      add("punctuation", "(");
      addTree(tree, 0);
      return add("punctuation", ")");
    }
    switch (tree.type) {
      case "name":
        return add("name", tree.name);
      case "attribute": {
        const name = dottedName(tree);
        if (name) return add("name", name);
        const isNumber = tree.value.type === "constant" && tree.value.kind === "number";
        addTree(tree.value, isNumber ? Number.POSITIVE_INFINITY : precedence.atom);
        return add("text", `.${tree.name}`);
      }
      case "constant":
        return add(tree.kind, tree.text);
      case "subscript":
      case "call":
        addTree(tree.value, precedence.atom);
        return addItems(tree.items, tree.type === "call" ? "()" : "[]");
      case "pair":
        addTree(tree.key, precedence.conditional);
        add("punctuation", ": ");
        return addTree(tree.value, precedence.lambda);
      case "keyword":
        add("text", tree.name);
        add("operator", "=");
        return addTree(tree.value, precedence.lambda);
      case "unary":
        if (/^[a-z]/.test(tree.operator)) add("keyword", `${tree.operator} `);
        else add("operator", tree.operator);
        return addTree(tree.value, tree.operator.startsWith("*") ? precedence.comparison + 1 : level);
      case "binary":
        return addBinary(tree, level);
      case "source":
        return add("text", tree.text);
      default:
        return addItems(tree.items, brackets[tree.type], tree.type === "tuple" && tree.items.length === 1);
    }
  }

  addTree(root, precedence.lambda);
  return tokens;
}

export function printExpression(tree: ExpressionTree): string {
  return expressionTokens(tree)
    .map((token) => token.text)
    .join("");
}
