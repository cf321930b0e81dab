import { dottedName, type ExpressionTree, precedence } from "@repydoc/model";
import type { Node } from "web-tree-sitter";
import { limits } from "../limits.ts";
import { oneLine, stringConstant } from "./one-line.ts";
import { type Parse, partsOf } from "./parser.ts";
import { quickExpression } from "./shortcut/expression.ts";
import { readString } from "./strings.ts";

export type ParseExpression = (text: string, options?: { annotation?: boolean }) => ExpressionTree;

const collections = { list: "list", tuple: "tuple", set: "set", dictionary: "dict" } as const;
const sourceLevels: Record<string, number> = {
  lambda: precedence.lambda,
  slice: precedence.lambda,
  conditional_expression: precedence.conditional,
  comparison_operator: precedence.comparison,
  named_expression: 0,
  yield: 0,
};
/** Python's own parser gives up at about this depth. */
const deepest = 200;

function treeOf(node: Node, text: string, depth: number): ExpressionTree {
  const type = node.type;
  const written = () => text.slice(node.startIndex, node.endIndex);
  if (type === "identifier") return { type: "name", name: written() };
  if (type === "string" || type === "concatenated_string") return stringConstant(written());
  if (type === "integer" || type === "float") return { type: "constant", kind: "number", text: written() };
  if (/^(?:none|true|false|ellipsis)$/.test(type)) return { type: "constant", kind: "keyword", text: written() };

  const source = (level = sourceLevels[type] ?? precedence.atom): ExpressionTree => ({
    type: "source",
    text: oneLine(written()),
    precedence: level,
  });
  if (depth > deepest) return source(type in collections ? precedence.atom : 0);
  const tree = (part: Node) => treeOf(part, text, depth + 1);
  const parts = partsOf(node, text);
  if (type in collections) return { type: collections[type as keyof typeof collections], items: parts.map(tree) };
  const [first, second] = parts;
  if (!first) return source();
  switch (type) {
    case "parenthesized_expression":
    case "parenthesized_list_splat":
      return tree(first);
    case "attribute":
      return second
        ? { type: "attribute", value: tree(first), name: text.slice(second.startIndex, second.endIndex) }
        : source();
    case "subscript": {
      const items = parts.slice(1).map(tree);
      const isTuple = items.length === 1 && node.children.some((child) => child.type === ",");
      if (isTuple && second?.type === "slice") return source();
      return {
        type: "subscript",
        value: tree(first),
        items: isTuple ? [{ type: "tuple", items }] : items,
      };
    }
    case "call":
      if (second?.type !== "argument_list") return source();
      return { type: "call", value: tree(first), items: partsOf(second, text).map(tree) };
    case "pair":
      return second ? { type: "pair", key: tree(first), value: tree(second) } : source();
    case "keyword_argument":
      return second
        ? { type: "keyword", name: text.slice(first.startIndex, first.endIndex), value: tree(second) }
        : source();
    case "unary_operator":
    case "not_operator":
    case "await":
    case "list_splat":
    case "dictionary_splat":
      return { type: "unary", operator: node.firstChild?.type ?? "", value: tree(first) };
    case "binary_operator":
    case "boolean_operator":
      return binaryTree(node, tree);
    default:
      return source();
  }
}

/** A run of one operator nests to the left, however long it is, so it is walked in a loop. */
function binaryTree(node: Node, tree: (part: Node) => ExpressionTree): ExpressionTree {
  const operatorOf = (part: Node) => part.childForFieldName("operator")?.type ?? "";
  const operator = operatorOf(node);
  const items: ExpressionTree[] = [];
  let left = node;
  do {
    items.push(tree(left.childForFieldName("right") as Node));
    left = left.childForFieldName("left") as Node;
  } while (left.type === node.type && operator !== "**" && operatorOf(left) === operator);
  return { type: "binary", operator, items: [tree(left), ...items.reverse()] };
}

/** The grammar reads `*a.b` as `(*a).b` in places. The star belongs in front of the whole item. */
function hoistStars(tree: ExpressionTree): ExpressionTree {
  const inner = "value" in tree ? hoistStars(tree.value) : undefined;
  const items = "items" in tree ? tree.items.map(hoistStars) : undefined;
  const head =
    tree.type === "binary" ? items?.[0] : /^(?:attribute|subscript|call)$/.test(tree.type) ? inner : undefined;
  const whole = { ...tree, ...(inner && { value: inner }), ...(items && { items }) };
  if (head?.type !== "unary" || !head.operator.startsWith("*")) return whole;
  const rest = tree.type === "binary" ? { items: items?.with(0, head.value) } : { value: head.value };
  return { ...head, value: { ...whole, ...rest } as ExpressionTree };
}

function asText(text: string): ExpressionTree {
  return { type: "source", text: text.replace(/\s+/g, " ").trim(), precedence: precedence.atom };
}

/** The tree of any text, by way of tree-sitter. */
export function parseExpression(text: string, parse: Parse): ExpressionTree {
  // In a list, line breaks, stars and bare tuples are all allowed.
  const wrapped = `[${text}\n]`;
  const tree = parse(wrapped, (root): ExpressionTree | undefined => {
    const list = root.hasError ? undefined : root.firstNamedChild?.firstNamedChild;
    if (list?.type !== "list" || list.endIndex !== wrapped.length) return undefined;
    const items = partsOf(list, wrapped).map((item) => treeOf(item, wrapped, 0));
    return items.length > 1 || text.endsWith(",") ? { type: "tuple", items } : items[0];
  });
  if (tree) return text.includes("*") ? hoistStars(tree) : tree;
  return asText(text);
}

export function expressionParser(parse: Parse): ParseExpression {
  const values = new Map<string, ExpressionTree>();
  const annotations = new Map<string, ExpressionTree>();

  function unquote(tree: ExpressionTree): ExpressionTree {
    if (tree.type === "constant" && tree.kind === "string") {
      const string = readString(tree.text);
      const inner = string && !string.formatted ? expression(string.value.trim(), { annotation: true }) : tree;
      return inner.type === "source" ? tree : inner;
    }
    if (tree.type === "subscript") {
      const name = dottedName(tree.value)?.split(".").at(-1);
      if (name === "Literal") return tree;
      return {
        ...tree,
        items: tree.items.map((item, index) => (index > 0 && name === "Annotated" ? item : unquote(item))),
      };
    }
    if (tree.type === "unary") return { ...tree, value: unquote(tree.value) };
    if (tree.type !== "binary" && tree.type !== "list" && tree.type !== "tuple") return tree;
    const items = tree.items.map(unquote);
    if (tree.type !== "binary" || tree.operator !== "|") return { ...tree, items };
    return {
      ...tree,
      items: items.flatMap((item) => (item.type === "binary" && item.operator === "|" ? item.items : item)),
    };
  }

  const expression: ParseExpression = (text, { annotation = false } = {}) => {
    const known = annotation ? annotations : values;
    if (text.length > limits.expression) return asText(text);
    let tree = known.get(text);
    if (!tree) {
      tree = annotation ? unquote(expression(text)) : (quickExpression(text) ?? parseExpression(text, parse));
      // Long texts rarely come twice, and their trees are large.
      if (text.length < 400) known.set(text, tree);
    }
    return tree;
  };
  return expression;
}
