import { type ExpressionTree, precedence } from "@repydoc/model";
import { oneLine, stringConstant } from "../one-line.ts";
import { advance, attemptReading, dottedName, giveUp, listOf, skip, type Tokens, take } from "./tokens.ts";

/** Together these keep a tree below the depth at which the full parser cuts it off. */
const deepest = 12;
const longestChain = 7;

const comparison = 3;
const unary = 9;
const levels = new Map(
  ["or", "and", "< > <= >= == != in is not", "|", "&", "<< >>", "+ -", "* / // %", "**"].flatMap((operators, index) =>
    operators.split(" ").map((operator) => [operator, index + 1]),
  ),
);

/** What has no tree of its own: the text from `start` to the last token taken. */
function sourceFrom(tokens: Tokens, start: number, level: number): ExpressionTree {
  return { type: "source", text: oneLine(tokens.text.slice(start, tokens.taken)), precedence: level };
}

function starred(tokens: Tokens, operator: string, depth: number): ExpressionTree | undefined {
  return skip(tokens, operator) ? { type: "unary", operator, value: primary(tokens, depth + 1) } : undefined;
}

function element(tokens: Tokens, depth: number): ExpressionTree {
  return starred(tokens, "*", depth) ?? expression(tokens, depth);
}

function argument(tokens: Tokens, depth: number): ExpressionTree {
  const isName = tokens.kind === "name";
  const first = starred(tokens, "**", depth) ?? element(tokens, depth);
  if (!isName || first.type !== "name" || !skip(tokens, "=")) return first;
  return { type: "keyword", name: first.name, value: expression(tokens, depth) };
}

function index(tokens: Tokens, depth: number): ExpressionTree {
  const { start } = tokens;
  const first = tokens.kind === ":" ? undefined : expression(tokens, depth);
  if (first && tokens.kind !== ":") return first;
  for (let colons = 0; colons < 2 && skip(tokens, ":"); colons++) {
    if (!":,]".includes(tokens.kind)) expression(tokens, depth);
  }
  return sourceFrom(tokens, start, precedence.lambda);
}

function entry(tokens: Tokens, depth: number): ExpressionTree {
  const key = starred(tokens, "**", depth) ?? expression(tokens, depth);
  if (key.type === "unary" && key.operator === "**") return key;
  return skip(tokens, ":") ? { type: "pair", key, value: expression(tokens, depth) } : key;
}

/** The names that a loop or an assignment binds: `a, (b.c, d)`. */
export function targetList(tokens: Tokens, closer: string, depth = 0): string[] {
  const names = listOf(tokens, closer, () => {
    if (depth < deepest && skip(tokens, "(")) return targetList(tokens, ")", depth + 1);
    return [dottedName(tokens)];
  });
  return names.length > 0 ? names.flat() : giveUp();
}

/** Reads on to the closing bracket if the item before was a comprehension's. */
function isComprehension(tokens: Tokens, item: ExpressionTree | undefined, closer: string, depth: number): boolean {
  if (tokens.kind !== "for") return false;
  if (!item || item.type === "keyword" || (item.type === "unary" && item.operator.startsWith("*"))) giveUp();
  while (!skip(tokens, closer)) {
    if (skip(tokens, "for")) targetList(tokens, "in");
    else take(tokens, "if");
    operation(tokens, 0, depth + 1);
  }
  return true;
}

/** The items up to the closing bracket; or nothing for a comprehension, which has no tree. */
function itemsOf(tokens: Tokens, closer: string, item: typeof element, depth: number): ExpressionTree[] | undefined {
  const items: ExpressionTree[] = [];
  while (!skip(tokens, closer)) {
    if (items.push(item(tokens, depth + 1)) === 1 && isComprehension(tokens, items[0], closer, depth)) return undefined;
    if (!skip(tokens, ",") && tokens.kind !== closer) giveUp();
  }
  return items;
}

/** The parts of an f-string that are plainly valid, with a field's expression. */
const formatPart = /[^{}\\]+|\\[^{}N]|\{\{|\}\}|\{([^{}!:=#\\\n]+)(?:![rsa])?(?::[\w.,<>^%+ -]*)?\}/y;

function checkFields(literal: string, depth: number): void {
  for (let at = 0; at < literal.length; ) {
    formatPart.lastIndex = at;
    const [part, field] = formatPart.exec(literal) ?? giveUp();
    if (field && !attemptReading(field, (inner) => expression(inner, depth + 1))) giveUp();
    at += part.length;
  }
}

function strings(tokens: Tokens, depth: number): ExpressionTree {
  const { text, start } = tokens;
  let count = 0;
  for (; tokens.kind === "string"; advance(tokens), count++) {
    if (text[tokens.start] === "f" || text[tokens.start] === "F")
      checkFields(text.slice(tokens.start, tokens.end), depth);
  }
  const written = text.slice(start, tokens.taken);
  return count > 1 || written.includes("\n")
    ? stringConstant(written)
    : { type: "constant", kind: "string", text: written };
}

function atom(tokens: Tokens, depth: number): ExpressionTree {
  const { kind, start } = tokens;
  if (kind === "string") return strings(tokens, depth);
  const written = take(tokens, kind);
  switch (kind) {
    case "name":
      return { type: "name", name: written };
    case "number":
      return { type: "constant", kind, text: written };
    case "None":
    case "True":
    case "False":
    case "...":
      return { type: "constant", kind: "keyword", text: kind };
    case "[": {
      const items = itemsOf(tokens, "]", element, depth);
      return items ? { type: "list", items } : sourceFrom(tokens, start, precedence.atom);
    }
    case "(": {
      if (skip(tokens, ")")) return { type: "tuple", items: [] };
      const first = expression(tokens, depth + 1);
      if (skip(tokens, ")")) return first;
      if (isComprehension(tokens, first, ")", depth)) return sourceFrom(tokens, start, precedence.atom);
      take(tokens, ",");
      const items = itemsOf(tokens, ")", element, depth) ?? giveUp();
      items.unshift(first);
      return { type: "tuple", items };
    }
    case "{": {
      const items = itemsOf(tokens, "}", entry, depth);
      if (!items) return sourceFrom(tokens, start, precedence.atom);
      const isEntry = (item: ExpressionTree) =>
        item.type === "pair" || (item.type === "unary" && item.operator === "**");
      return items.every(isEntry) ? { type: "dict", items } : items.some(isEntry) ? giveUp() : { type: "set", items };
    }
    default:
      return giveUp();
  }
}

function primary(tokens: Tokens, depth: number): ExpressionTree {
  const { start } = tokens;
  let value = atom(tokens, depth);
  for (let steps = 0; steps <= longestChain; steps++) {
    if (skip(tokens, ".")) value = { type: "attribute", value, name: take(tokens, "name") };
    else if (skip(tokens, "(")) {
      const items = itemsOf(tokens, ")", argument, depth);
      value = items ? { type: "call", value, items } : sourceFrom(tokens, start, precedence.atom);
    } else if (skip(tokens, "[")) {
      let hasComma = false;
      const items = listOf(tokens, "]", () => {
        const item = index(tokens, depth + 1);
        hasComma = tokens.kind === ",";
        return item;
      });
      if (items.length === 0 || (items.length === 1 && hasComma)) giveUp();
      value = { type: "subscript", value, items };
    } else return value;
  }
  return giveUp();
}

/** Operands with the operators between them that bind more tightly than `above`. */
function operation(tokens: Tokens, above: number, depth: number): ExpressionTree {
  if (depth > deepest) giveUp();
  const { kind, start } = tokens;
  let left: ExpressionTree;
  if (kind === "-" || kind === "+" || kind === "~" || (kind === "not" && above < comparison)) {
    advance(tokens);
    left = { type: "unary", operator: kind, value: operation(tokens, kind === "not" ? 2 : unary - 1, depth + 1) };
  } else left = primary(tokens, depth);

  for (let steps = 0; steps <= longestChain; steps++) {
    const operator = tokens.kind;
    const level = levels.get(operator) ?? 0;
    if (level <= above) return left;
    const items = [left];
    while (skip(tokens, operator)) {
      if (operator === "is") skip(tokens, "not");
      if (operator === "not") take(tokens, "in");
      items.push(operation(tokens, operator === "**" ? level - 1 : level, depth + 1));
    }
    left =
      level === comparison ? sourceFrom(tokens, start, precedence.comparison) : { type: "binary", operator, items };
  }
  return giveUp();
}

export function expression(tokens: Tokens, depth = 0): ExpressionTree {
  const { kind, start, end, text } = tokens;
  // Most expressions are one token, with something that ends them right behind it.
  const isAtom = kind === "name" || kind === "number" || kind === "string";
  if (isAtom && depth <= deepest && (end === text.length || ",)]:".includes(text.charAt(end))))
    return atom(tokens, depth);
  if (depth <= deepest && skip(tokens, "lambda")) {
    listOf(tokens, ":", () => take(tokens, "name") && skip(tokens, "=") && expression(tokens, depth + 1));
    expression(tokens, depth + 1);
    return sourceFrom(tokens, start, precedence.lambda);
  }
  const first = operation(tokens, 0, depth);
  if (!skip(tokens, "if")) return first;
  operation(tokens, 0, depth);
  take(tokens, "else");
  expression(tokens, depth + 1);
  return sourceFrom(tokens, start, precedence.conditional);
}

/** One expression, or a tuple with no brackets and no comma at its end. */
export function expressionList(tokens: Tokens): ExpressionTree {
  const first = expression(tokens);
  const items = [first];
  while (skip(tokens, ",")) items.push(expression(tokens));
  return items.length > 1 ? { type: "tuple", items } : first;
}

/** The tree that tree-sitter would lead to, in a fraction of the time; or nothing if the text is not everyday Python. */
export function quickExpression(text: string): ExpressionTree | undefined {
  return attemptReading(text, expressionList);
}
