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

function formatted(prefix: string, values: unknown): ExpressionTree {
  const literal = (part: string) => JSON.stringify(part).slice(1, -1).replace(/[{}]/g, "$&$&");
  const parts = listOf(values).map((part) =>
    typeof part === "string" ? literal(part) : `{${text((part as Node).value)}}`,
  );
  return source(`${prefix}"${parts.join("")}"`);
}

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
      .reduce((value, name) => ({ type: "attribute", value, name: printExpression(name) })),
  ExprSubscript({ left, slice }) {
    const inner = treeOf(slice);
    return {
      type: "subscript",
      value: treeOf(left),
      items: inner.type === "tuple" && inner.items.length > 1 ? inner.items : [inner],
    };
  },
  ExprCall: (node) => ({ type: "call", value: treeOf(node.function), items: listOf(node.arguments).map(treeOf) }),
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
    source(`${tight(body)} if ${text(test)} else ${text(orelse)}`, precedence.conditional),
  ExprLambda: ({ parameters, body }) =>
    source(`${`lambda ${lambdaParameters(listOf(parameters) as Node[])}`.trim()}: ${text(body)}`, precedence.lambda),
  ExprSlice: ({ lower, upper, step }) => source(`${text(lower)}:${text(upper)}${step ? `:${text(step)}` : ""}`),
  ExprExtSlice: ({ dims }) => source(texts(dims, ", ")),
  ExprComprehension: ({ is_async, target, iterable, conditions }) =>
    source(
      [`${is_async ? "async " : ""}for ${text(target)} in ${tight(iterable)}`, ...listOf(conditions).map(text)].join(
        " if ",
      ),
    ),
  ExprListComp: comprehension("[", "]"),
  ExprSetComp: comprehension("{", "}"),
  ExprGeneratorExp: comprehension("(", ")"),
  ExprDictComp: ({ key, value, generators }) => source(`{${text(key)}: ${text(value)} ${texts(generators, " ")}}`),
  ExprJoinedStr: ({ values }) => formatted("f", values),
  ExprTemplateStr: ({ values }) => formatted("t", values),
  ExprNamedExpr: ({ target, value }) => source(`(${text(target)} := ${text(value)})`),
  ExprYield: ({ value }) => source(`(${`yield ${text(value)}`.trim()})`),
  ExprYieldFrom: ({ value }) => source(`(yield from ${text(value)})`),
};

function treeOf(value: unknown): ExpressionTree {
  if (typeof value !== "object" || !value) return source(String(value));
  const node = value as Node;
  const reader = Object.hasOwn(readers, node.cls) ? readers[node.cls] : undefined;
  if (!reader) throw new Error(`\`${node.cls}\` is not a known kind of expression`);
  return reader(node);
}

/** The Python text of an expression in a dump. */
export function expressionText(expression: GriffeExpression): string {
  return text(expression);
}
