import { type ExpressionTree, precedence, printExpression } from "@repydoc/model";
import type { GriffeExpression } from "./format.ts";

type Node = Exclude<GriffeExpression, string>;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const source = (text: string, level: number = precedence.atom): ExpressionTree => ({
  type: "source",
  text,
  precedence: level,
});
const text = (value: unknown) => (value === null || value === undefined ? "" : printExpression(treeOf(value)));
const texts = (values: unknown, separator: string) => listOf(values).map(text).join(separator);
/** In parentheses, unless it binds as tightly as an operand of a comparison must. */
const tight = (value: unknown) => printExpression({ type: "unary", operator: "*", value: treeOf(value) }).slice(1);
/** In parentheses if it is a lambda or a conditional that binds less tightly than `least`. */
function within(value: unknown, least: number): string {
  const tree = treeOf(value);
  return tree.type === "source" && tree.precedence < least ? `(${tree.text})` : printExpression(tree);
}
const stars: Record<string, string> = { "variadic positional": "*", "variadic keyword": "**" };

function lambdaParameters(parameters: Node[]): string {
  return parameters
    .flatMap((parameter, index) => {
      const { kind, name } = parameter;
      const star = stars[String(kind)] ?? "";
      const opensKeywords =
        kind === "keyword-only" && !/^(?:keyword-only|variadic positional)$/.test(String(parameters[index - 1]?.kind));
      const closesPositions = kind === "positional-only" && parameters[index + 1]?.kind !== kind;
      const own = `${star}${name}${parameter.default && !star ? `=${text(parameter.default)}` : ""}`;
      return [...(opensKeywords ? ["*"] : []), own, ...(closesPositions ? ["/"] : [])];
    })
    .join(", ");
}

/** The text between an f-string's quotes, or that of a field's format. */
function stringParts(parts: unknown): string {
  const literal = (part: string) => JSON.stringify(part).slice(1, -1).replace(/[{}]/g, "$&$&");
  function field({ value, conversion, format_spec: format }: Node): string {
    const inner = within(value, precedence.conditional).replace(/^\{/, " {");
    return `{${inner}${conversion ? `!${conversion}` : ""}${format ? `:${stringParts(format)}` : ""}}`;
  }
  return listOf(parts)
    .map((part) => (typeof part === "string" ? literal(part) : field(part as Node)))
    .join("");
}

const isNumber = (tree: ExpressionTree) => tree.type === "source" && /^\d+$/.test(tree.text);
const itemsOf =
  (type: "list" | "set" | "tuple") =>
  (node: Node): ExpressionTree => ({ type, items: listOf(node.elements).map(treeOf) });
const unary = (operator: unknown, value: unknown): ExpressionTree => ({
  type: "unary",
  operator: String(operator).trim(),
  value: treeOf(value),
});
const comprehension = (open: string, close: string) => (node: Node) =>
  source(`${open}${text(node.element)} ${texts(node.generators, " ")}${close}`);

const readers: Record<string, (node: Node) => ExpressionTree> = {
  ExprName: ({ name }) => ({ type: "name", name: String(name) }),
  ExprConstant: ({ value }) => source(String(value)),
  ExprAttribute: ({ values }) =>
    listOf(values)
      .map(treeOf)
      .reduce((value, name) => ({
        type: "attribute",
        value: isNumber(value) ? source(`(${printExpression(value)})`) : value,
        name: printExpression(name),
      })),
  ExprSubscript({ left, slice }) {
    const inner = treeOf(slice);
    return {
      type: "subscript",
      value: treeOf(left),
      items: inner.type === "tuple" && inner.items.length > 1 ? inner.items : [inner],
    };
  },
  ExprCall(node) {
    const items = listOf(node.arguments);
    // A generator that is the only argument shares the call's parentheses.
    const isBare = items.length === 1 && (items[0] as Node).cls === "ExprGeneratorExp";
    return {
      type: "call",
      value: treeOf(node.function),
      items: isBare ? [source(text(items[0]).slice(1, -1))] : items.map(treeOf),
    };
  },
  ExprKeyword: ({ name, value }) => ({ type: "keyword", name: String(name), value: treeOf(value) }),
  ExprList: itemsOf("list"),
  ExprSet: itemsOf("set"),
  ExprTuple: itemsOf("tuple"),
  ExprDict: ({ keys, values }) => ({
    type: "dict",
    items: listOf(keys).map((key, index) => {
      const value = listOf(values)[index];
      return key === null ? unary("**", value) : { type: "pair", key: treeOf(key), value: treeOf(value) };
    }),
  }),
  ExprUnaryOp: ({ operator, value }) => unary(operator, value),
  ExprAwait: ({ value }) => unary("await", value),
  ExprVarPositional: ({ value }) => unary("*", value),
  ExprVarKeyword: ({ value }) => unary("**", value),
  ExprBinOp: ({ left, operator, right }) => ({
    type: "binary",
    operator: String(operator),
    items: [treeOf(left), treeOf(right)],
  }),
  ExprBoolOp: ({ operator, values }) => ({
    type: "binary",
    operator: String(operator),
    items: listOf(values).map(treeOf),
  }),
  ExprCompare: ({ left, operators, comparators }) =>
    source(
      [tight(left), ...listOf(comparators).map((right, index) => `${listOf(operators)[index]} ${tight(right)}`)].join(
        " ",
      ),
      precedence.comparison,
    ),
  ExprIfExp: ({ body, test, orelse }) =>
    source(
      `${within(body, precedence.or)} if ${within(test, precedence.or)} else ${text(orelse)}`,
      precedence.conditional,
    ),
  ExprLambda: ({ parameters, body }) =>
    source(`${`lambda ${lambdaParameters(listOf(parameters) as Node[])}`.trim()}: ${text(body)}`, precedence.lambda),
  ExprSlice: ({ lower, upper, step }) => source(`${text(lower)}:${text(upper)}${step ? `:${text(step)}` : ""}`),
  ExprExtSlice: ({ dims }) => source(texts(dims, ", ")),
  ExprComprehension: ({ is_async, target, iterable, conditions }) =>
    source(
      [
        `${is_async ? "async " : ""}for ${text(target)} in ${within(iterable, precedence.or)}`,
        ...listOf(conditions).map((condition) => within(condition, precedence.or)),
      ].join(" if "),
    ),
  ExprListComp: comprehension("[", "]"),
  ExprSetComp: comprehension("{", "}"),
  ExprGeneratorExp: comprehension("(", ")"),
  ExprDictComp: ({ key, value, generators }) =>
    source(`{${value ? `${text(key)}: ${text(value)}` : `**${text(key)}`} ${texts(generators, " ")}}`),
  ExprJoinedStr: ({ values }) => source(`f"${stringParts(values)}"`),
  ExprTemplateStr: ({ values }) => source(`t"${stringParts(values)}"`),
  ExprNamedExpr: ({ target, value }) => source(`(${text(target)} := ${text(value)})`),
  ExprYield: ({ value }) => source(`(${`yield ${text(value)}`.trim()})`),
  ExprYieldFrom: ({ value }) => source(`(yield from ${text(value)})`),
};

function treeOf(value: unknown): ExpressionTree {
  if (typeof value !== "object" || !value) return source(String(value));
  const node = value as Node;
  const reader = Object.hasOwn(readers, node.cls) ? readers[node.cls] : undefined;
  return reader ? reader(node) : source("...");
}

/** Parts of other expressions, which those read themselves. */
const innerKinds = ["ExprFormatted", "ExprInterpolation", "ExprParameter"];

/** The kinds of expression in a dump's JSON that cannot be read, since a later Griffe added them. Each reads as `...`. */
export function unknownExpressions(json: string): string[] {
  const kinds = new Set(json.match(/(?<="cls": ?")Expr\w+/g));
  return [...kinds].filter((kind) => !Object.hasOwn(readers, kind) && !innerKinds.includes(kind));
}

/** The Python text of an expression in a dump. */
export function expressionText(expression: GriffeExpression): string {
  return text(expression);
}
