import type { Collector } from "@repydoc/collector";
import { dottedName, type Expression, type ExpressionTree, type PyObject, printExpression } from "@repydoc/model";

const deepestName = 5;

/** pytkdocs prints live values. This works out from the source what Python would have printed. */
export function createSpelling(collector: Collector) {
  function meaning(name: string, scope: PyObject): { path: string; object?: PyObject } {
    const path = collector.qualify(name, scope, { annotation: true });
    const found = path === undefined ? undefined : collector.resolve(path);
    const isStandard = /^(typing|typing_extensions|collections)\./.test(path ?? "");
    if (found?.found && !isStandard) return { path: found.object.path, object: found.object };
    return { path: path ?? name };
  }

  function typeName(written: string, scope: PyObject, isWhole: boolean, depth: number): string {
    const { path, object } = meaning(written, scope);
    if (object && "value" in object && object.value && depth < deepestName) {
      const value = collector.expression(object.value.text);
      if (value.type !== "call") return typeText(value, object, isWhole, depth + 1);
      return /TypeVar\(/.test(object.value.text) ? `~${object.name}` : object.name;
    }
    return isWhole ? path.replace(/.*\./, "") : path.replace(/^typing(_extensions)?\./, "");
  }

  function typeText(tree: ExpressionTree, scope: PyObject, isWhole: boolean, depth = 0): string {
    const inner = (item: ExpressionTree) => typeText(item, scope, false, depth);
    const name = dottedName(tree);
    if (name) return typeName(name, scope, isWhole, depth);
    if (tree.type === "constant") return tree.kind === "string" ? contentOf(tree.text) : tree.text;
    if (tree.type === "binary") return tree.items.map(inner).join(` ${tree.operator} `);
    if (tree.type === "list") return `[${tree.items.map(inner).join(", ")}]`;
    if (tree.type !== "subscript") return printExpression(tree);
    const head = inner(tree.value);
    if (head === "Literal") return `Literal[${tree.items.map((item) => valueText(item, scope)).join(", ")}]`;
    const items = tree.items.map(inner);
    const present = items.filter((item) => item !== "None");
    if (head === "Union" && items.length === 2 && present.length === 1) return `Optional[${present[0]}]`;
    return `${head}[${items.join(", ")}]`;
  }

  function valueText(tree: ExpressionTree, scope: PyObject, depth = 0): string {
    const inner = (item: ExpressionTree): ExpressionTree => ({
      type: "source",
      text: valueText(item, scope, depth),
      precedence: 16,
    });
    const name = dottedName(tree);
    const object = name && depth < deepestName ? meaning(name, scope).object : undefined;
    if (object?.kind === "class") return `<class '${object.path}'>`;
    if (object?.kind === "attribute" && object.value) {
      const value = collector.expression(object.value.text);
      const text = valueText(value, object, depth + 1);
      if (object.labels.includes("enum-member")) return `<${object.path.split(".").slice(-2).join(".")}: ${text}>`;
      if (value.type !== "call") return text;
    }
    if (tree.type === "constant") return constantText(tree);
    if (tree.type === "pair") return printExpression({ ...tree, key: inner(tree.key), value: inner(tree.value) });
    const isContainer = /^(list|tuple|set|dict)$/.test(tree.type) && "items" in tree;
    return printExpression(isContainer ? { ...tree, items: tree.items.map(inner) } : tree);
  }

  /** With `from __future__ import annotations` they stay text. */
  function isPostponed({ module }: PyObject): boolean {
    const found = collector.resolve(`${module}:`);
    const members = found.found && found.object.kind === "module" ? found.object.members : [];
    return members.some((member) => member.kind === "alias" && member.target === "__future__.annotations");
  }

  return {
    type(annotation: Expression | undefined, scope: PyObject): string {
      if (!annotation) return "";
      const tree = collector.expression(annotation.text);
      return (isPostponed(scope) ? printExpression(tree) : typeText(tree, scope, true)).replaceAll("typing.", "");
    },
    value: ({ text }: Expression, scope: PyObject) => valueText(collector.expression(text), scope),
    base({ text }: Expression, scope: PyObject): string {
      const tree = collector.expression(text);
      const name = dottedName(tree.type === "subscript" ? tree.value : tree);
      return name ? meaning(name, scope).path : text;
    },
  };
}

export type Spelling = ReturnType<typeof createSpelling>;

const contentOf = (literal: string) => literal.replace(/^\w*("""|'''|"|')(.*)\1$/s, "$2");

function constantText({ kind, text }: ExpressionTree & { type: "constant" }): string {
  if (kind === "keyword") return text === "..." ? "Ellipsis" : text;
  if (kind === "number") {
    const digits = text.replaceAll("_", "");
    if (/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits)) return String(BigInt(digits));
    return /^[\d.]+$/.test(digits) ? String(Number(digits)).replace(/^\d+$/, "$&.0") : text;
  }
  const prefix = /^\w*/.exec(text)?.[0].toLowerCase() ?? "";
  const written = contentOf(text);
  const body = prefix.includes("r")
    ? written.replaceAll("\\", "\\\\")
    : written.replace(/\\(["'])|\\./g, (all, quote) => quote ?? all);
  const quoted = body.includes("'") && !body.includes('"') ? `"${body}"` : `'${body.replaceAll("'", "\\'")}'`;
  return (prefix.includes("b") ? "b" : "") + quoted;
}
