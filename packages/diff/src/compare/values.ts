import {
  dottedName,
  type Expression,
  type ExpressionTree,
  expressionTokens,
  lastPart,
  type Token,
} from "@repydoc/model";
import { isPrivate, lookUp, type Side, scopeOf } from "../side.ts";

export interface Value {
  tree: ExpressionTree;
  scope: Side;
}

export function readValue(expression: Expression, holder: Side): Value {
  return { tree: holder.collector.expression(expression.text), scope: scopeOf(holder, expression) };
}

const deepestConstant = 4;

/** Quotes and characters that are given by their number. Other escapes have one spelling. */
function withoutEscapes(body: string): string {
  return body.replace(/\\(?:x[\da-f]{2}|u[\da-f]{4}|.)/gi, (written) => {
    if (written.length > 2) return String.fromCharCode(Number.parseInt(written.slice(2), 16));
    return /["']/.test(written) ? written.slice(1) : written;
  });
}

function numberOf(digits: string): string {
  if (/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/.test(digits)) return String(BigInt(digits));
  return Number.isNaN(Number(digits)) ? digits : `float ${Number(digits)}`;
}

function spelling({ kind, text }: Token, scope: Side, all: boolean, depth: number): string {
  if (kind === "number") return numberOf(text.replaceAll("_", "").toLowerCase());
  if (kind === "string") {
    const [, prefix = "", , body = text] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(text) ?? [];
    const plain = /r/i.test(prefix) ? body.replaceAll("\\", "\\\\") : withoutEscapes(body);
    // How a long text is indented is no part of its value that users rely on.
    if (/\n|\\n/.test(plain) && plain.length > 80) return `"${plain.replace(/(?:\s|\\n)+/g, " ")}"`;
    return `${prefix.toLowerCase().replace(/[ur]/g, "")}"${plain}"`;
  }
  if (kind !== "name") return text.replaceAll("'", '"');
  const { path, side } = lookUp(scope, text);
  const value = depth > 0 && side?.object.kind === "attribute" && side.object.value;
  // A private constant is reported nowhere else, so its value always counts.
  const isPutIn = value && !side.object.labels.includes("enum-member") && (all || isPrivate(side.object.name));
  return isPutIn ? canonical(readValue(value, side), all, depth - 1) : lastPart(path);
}

/** `Setting[int](…)` makes what `Setting(…)` makes, `cast(T, value)` is the value, and `set([…])` is `{…}`. */
function plainest(tree: ExpressionTree): ExpressionTree {
  if (tree.type !== "call") return tree;
  if (tree.items[1] && lastPart(dottedName(tree.value) ?? "") === "cast") return plainest(tree.items[1]);
  const [first] = tree.items;
  if (dottedName(tree.value) === "set" && (first?.type === "list" || first?.type === "tuple"))
    return { ...first, type: "set" };
  const empty = first ? undefined : (["set", "list", "dict"] as const).find((name) => name === dottedName(tree.value));
  if (empty) return { type: empty, items: [] };
  const isGeneric = tree.value.type === "subscript" && tree.value.items.every(({ type }) => type !== "constant");
  return isGeneric && "value" in tree.value ? { ...tree, value: tree.value.value } : tree;
}

/** A value with its spelling taken out: quotes, digit groups and the way that names are imported. */
function canonical({ tree: written, scope }: Value, all = false, depth = deepestConstant): string {
  const tree = plainest(written);
  const spell = (each: ExpressionTree) =>
    expressionTokens(each)
      .map((token) => spelling(token, scope, all, depth))
      .join("");
  const isUnordered = tree.type === "set" || tree.type === "dict";
  return isUnordered ? `{${tree.items.map(spell).sort().join(", ")}}` : spell(tree);
}

/** The same as written, or with named constants put in. A public constant that changed is reported where it is defined. */
export function isSameValue(old: Value, now: Value): boolean {
  return [false, true].some((all) => canonical(old, all) === canonical(now, all));
}

/** Whether a list, a set or a dict has kept all that it held, and a list its order. */
export function hasOnlyGrown(old: Value, now: Value): boolean {
  const [before, after] = [plainest(old.tree), plainest(now.tree)];
  if (before.type === "call" && after.type === "call") {
    // As in `frozenset({…})`.
    const [[was, ...more], [is, ...others]] = [before.items, after.items];
    const isSameMaker = isSameValue({ ...old, tree: before.value }, { ...now, tree: after.value });
    if (!was || !is || !isSameMaker || more.length + others.length > 0) return false;
    return hasOnlyGrown({ ...old, tree: was }, { ...now, tree: is });
  }
  if (before.type !== after.type || !/^(list|set|dict)$/.test(before.type)) return false;
  if (!("items" in before && "items" in after)) return false;
  const kept = after.items.map((tree) => canonical({ ...now, tree }));
  const known = new Set(kept);
  return before.items.every((tree, index) => {
    const item = canonical({ ...old, tree });
    return before.type === "list" ? kept[index] === item : known.has(item);
  });
}
