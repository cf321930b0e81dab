import { type Docstring, dottedName, type ExpressionTree, type PyModule, type PyObject } from "@repydoc/model";
import { countLines, readString } from "../../syntax/strings.ts";
import type { HookContext } from "../types.ts";
import { dedent, fillBraces, fillPercents, type Value } from "./templates.ts";

/** Works out the strings, and the tuples and dicts of strings, that docstrings are made of. */
export interface Evaluator {
  value(tree: ExpressionTree | undefined, scope: PyObject): Value;
  text(tree: ExpressionTree | undefined, scope: PyObject): string | undefined;
  /** The named arguments of a call, `**` included. */
  named(items: ExpressionTree[], scope: PyObject): Map<string, Value>;
}

/** Bounds on the work for one docstring. They also end circles. */
const mostSteps = 2000;
const deepest = 60;
const longestText = 1_000_000;
const translators = /^(?:_|u?gettext(?:_lazy)?|str)$/;

/** A docstring as `__doc__` has it: with the line breaks next to its quotes, which matter when texts are joined. */
export function rawText(docstring: Docstring | undefined): string | undefined {
  if (!docstring) return undefined;
  const { text, line, span: [first, last] = [line, line] } = docstring;
  return `${line > first ? "\n" : ""}${text}${last > line + countLines(text) ? "\n" : ""}`;
}

export function createEvaluator(
  context: HookContext,
  docOf = (object: PyObject) => rawText(object.docstring),
): Evaluator {
  let steps = 0;
  let depth = 0;

  function text(tree: ExpressionTree | undefined, scope: PyObject): string | undefined {
    const found = value(tree, scope);
    return typeof found === "string" ? found : undefined;
  }

  function named(items: ExpressionTree[], scope: PyObject): Map<string, Value> {
    return new Map(
      items.flatMap((item): [string, Value][] => {
        if (item.type === "keyword") return [[item.name, value(item.value, scope)]];
        if (item.type === "pair") return [[text(item.key, scope) ?? "", value(item.value, scope)]];
        const more = item.type === "unary" && item.operator === "**" ? value(item.value, scope) : undefined;
        return more instanceof Map ? [...more] : [];
      }),
    );
  }

  function variable(name: string, scope: PyObject): Value {
    const [, owner, special] = /^(.+?)(?:\.fget|\.__func__)?\.(__doc__|__name__)$/.exec(name) ?? [];
    const object = context.lookUp(owner ?? name, scope);
    if (special) return object && (special === "__doc__" ? docOf(object) : object.name);
    if (object?.kind !== "attribute") return name === "__doc__" ? rawText(scope.docstring) : undefined;
    return object.value && value(context.expression(object.value.text), object);
  }

  /** `table[key]`, where the entry may have been added after the table was made: here, or in the table's module. */
  function entry(table: ExpressionTree, key: string, scope: PyObject): Value {
    const name = dottedName(table);
    const object = name ? context.lookUp(name, scope) : undefined;
    for (const [home, owner] of [
      [moduleOf(scope), name],
      [moduleOf(object), object?.name],
    ] as const) {
      const added = home?.assignments?.findLast((other) => other.owner === owner && other.key === key);
      if (home && added) return value(context.expression(added.value.text), home);
    }
    const entries = value(table, scope);
    return entries instanceof Map ? entries.get(key) : undefined;
  }

  function moduleOf(object: PyObject | undefined): PyModule | undefined {
    return !object || object.kind === "module" ? object : moduleOf(context.parentOf(object));
  }

  function call({ value: callee, items }: ExpressionTree & { type: "call" }, scope: PyObject): Value {
    const name = callee.type === "attribute" || callee.type === "name" ? callee.name : "";
    if (name === "dict")
      return named(
        items.map((item) =>
          item.type === "keyword" || item.type === "unary" ? item : { type: "unary", operator: "**", value: item },
        ),
        scope,
      );
    if (name === "dedent" || name === "cleandoc" || translators.test(name)) {
      const argument = text(items[0], scope);
      return argument && name === "dedent" ? dedent(argument) : argument;
    }
    const owner = callee.type === "attribute" ? value(callee.value, scope) : undefined;
    if (typeof owner !== "string") return name === "copy" ? owner : undefined;
    const [first, second] = items.filter((item) => item.type !== "keyword").map((item) => value(item, scope));
    if (name === "format") {
      const values = named(items, scope);
      return fillBraces(owner, (field) => values.get(field) ?? text(items[Number(field)], scope));
    }
    if (name === "replace" && typeof first === "string" && typeof second === "string" && first)
      return owner.split(first).join(second);
    if (name === "join" && Array.isArray(first) && first.every((part) => typeof part === "string"))
      return first.join(owner);
    if (items.length > 0) return undefined;
    return name === "strip"
      ? owner.trim()
      : name === "lstrip"
        ? owner.trimStart()
        : name === "rstrip"
          ? owner.trimEnd()
          : undefined;
  }

  function evaluate(tree: ExpressionTree, scope: PyObject): Value {
    const name = dottedName(tree);
    if (name) return variable(name, scope);
    switch (tree.type) {
      case "constant": {
        const string = tree.kind === "string" ? readString(tree.text) : undefined;
        if (!string) return tree.kind === "number" ? tree.text : undefined;
        return string.formatted
          ? fillBraces(string.value, (field) => value(context.expression(field), scope))
          : string.value;
      }
      case "tuple":
      case "list":
        return tree.items.map((item) => value(item, scope));
      case "dict":
        return named(tree.items, scope);
      case "subscript":
        return entry(tree.value, text(tree.items[0], scope) ?? "", scope);
      case "call":
        return call(tree, scope);
      case "binary": {
        const parts = tree.items.map((item) => value(item, scope));
        if (tree.operator === "or") return parts.find(Boolean) ?? parts.at(-1);
        if (tree.operator === "%") return typeof parts[0] === "string" ? fillPercents(parts[0], parts[1]) : undefined;
        return tree.operator === "+" && parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
      }
      default:
        return undefined;
    }
  }

  function value(tree: ExpressionTree | undefined, scope: PyObject): Value {
    if (!tree || ++steps > mostSteps || depth > deepest) return undefined;
    depth++;
    const found = evaluate(tree, scope);
    depth--;
    return typeof found === "string" && found.length > longestText ? undefined : found;
  }

  return { value, text, named };
}
