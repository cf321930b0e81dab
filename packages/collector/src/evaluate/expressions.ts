import { attributeOf } from "./attributes.ts";
import { raise, stop } from "./budget.ts";
import { call, superAttribute } from "./calls.ts";
import { declarationOf } from "./declared.ts";
import { closureOf } from "./definitions.ts";
import { formatField, joined } from "./formatting.ts";
import { moduleAt } from "./imports.ts";
import { bindName, readName } from "./names.ts";
import { itemAt, operate, sliceOf } from "./operators.ts";
import { frameIn, type Scope } from "./run.ts";
import { assign } from "./statements.ts";
import type { Loop, Node, StringPart } from "./syntax/tree.ts";
import {
  type Arguments,
  type Dict,
  dict,
  is,
  itemsOf,
  list,
  type Sequence,
  tableOf,
  truthOf,
  unknown,
  type Value,
} from "./values.ts";

/** A marked string is its own translation. */
const translator = /^(?:_|u?gettext(?:_lazy)?)$/;

/** Adds an item of a display to what the display makes. */
function addItem(made: Sequence | Dict, node: Node, scope: Scope): void {
  const isSpread = node.type === "unary" && node.operator.startsWith("*");
  if (made.kind !== "dict") {
    const items = isSpread ? itemsOf(evaluate(node.value, scope), scope.run) : [evaluate(node, scope)];
    for (const item of items ?? []) made.items.push(item);
    made.isOpen ||= !items;
  } else if (node.type === "pair") {
    const key = evaluate(node.key, scope);
    made.entries.set(key, evaluate(node.value, scope));
    made.isOpen ||= is(key, "unknown");
  } else {
    const more = isSpread ? tableOf(evaluate(node.value, scope)) : undefined;
    scope.run.budget.spend((more?.entries.size ?? 0) / 10);
    for (const [key, value] of more?.entries ?? []) made.entries.set(key, value);
    made.isOpen ||= !more || more.isOpen;
  }
}

function collect(made: Sequence | Dict, item: Node, [loop, ...inner]: Loop[], scope: Scope): void {
  if (!loop) return void addItem(made, item, scope);
  const items = itemsOf(evaluate(loop.items, scope), scope.run);
  made.isOpen ||= !items;
  for (const value of items ?? []) {
    assign(loop.target, value, scope);
    const isKept = loop.conditions.every((condition) => {
      const truth = truthOf(evaluate(condition, scope));
      made.isOpen ||= truth === undefined;
      return truth;
    });
    if (isKept) scope.run.budget.descend(() => collect(made, item, inner, scope));
  }
}

function container(kind: (Sequence | Dict)["kind"], fill: (made: Sequence | Dict) => void): Value {
  const made = kind === "dict" ? dict() : list([], kind);
  fill(made);
  if (made.kind === "set") made.items = [...new Set(made.items)];
  return made;
}

function argumentsOf(nodes: Node[], scope: Scope): Arguments {
  const positional = list([]);
  const named = dict();
  for (const node of nodes) {
    if (node.type === "keyword") named.entries.set(node.name, evaluate(node.value, scope));
    else addItem(node.type === "unary" && node.operator === "**" ? named : positional, node, scope);
  }
  if (positional.isOpen) positional.items.push(unknown());
  const keywords = new Map<string, Value>();
  for (const [key, value] of named.entries) if (typeof key === "string") keywords.set(key, value);
  // Keeps a table of keywords from passing for empty, so that a template is still filled from it.
  if (named.isOpen) keywords.set("", unknown());
  return { positional: positional.items, keywords };
}

function logical({ operator, left, right }: Node & { type: "binary" }, scope: Scope): Value {
  const first = evaluate(left, scope);
  const kind = is(first, "unknown") ? declarationOf(first, scope.run.reader.lookup)?.object.kind : undefined;
  const truth = kind === "function" || kind === "class" || truthOf(first);
  if (truth !== undefined) return truth === (operator === "or") ? first : evaluate(right, scope);
  // `unknown and False` is false either way.
  const second = evaluate(right, scope);
  return second === (operator === "or") ? second : unknown();
}

function unary(operator: string, value: Value): Value {
  if (operator === "-" && typeof value === "number") return -value;
  if (operator === "-" && is(value, "unknown") && value.text) return unknown({ text: `-${value.text}` });
  const truth = operator === "not" ? truthOf(value) : undefined;
  return truth === undefined ? unknown() : !truth;
}

function stringOf(parts: StringPart[], scope: Scope): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    return formatField(evaluate(part.source, scope), { ...part, spec: stringOf(part.specParts, scope) }, scope.run);
  });
  return joined(texts, "", scope.run);
}

function valueOfNode(node: Node, scope: Scope): Value {
  const { run } = scope;
  switch (node.type) {
    case "name":
      return readName(node.name, scope);
    case "constant":
      return node.value;
    case "other":
      return unknown({ text: node.text });
    case "string":
      run.literals.set(node.literal, scope.code);
      return stringOf(node.parts, scope);
    case "attribute": {
      const { value, name } = node;
      if (value.type === "call" && value.value.type === "name" && value.value.name === "super")
        return superAttribute(name, scope);
      const owner = evaluate(value, scope);
      const found = attributeOf(owner, name, run);
      // An instance may have been given the attribute by code that was not followed.
      return found !== undefined ? found : is(owner, "instance", "function") ? unknown() : raise("AttributeError");
    }
    case "subscript": {
      const whole = evaluate(node.value, scope);
      if (node.index.type !== "slice") return itemAt(whole, evaluate(node.index, scope), run);
      const bounds = node.index.bounds.map((bound) => (bound ? evaluate(bound, scope) : null));
      return sliceOf(whole, bounds, run);
    }
    case "call": {
      const [only] = node.items.length === 1 ? node.items : [];
      const name = "name" in node.value ? node.value.name : "";
      const isGlobals = name === "globals" || (/^(?:vars|locals)$/.test(name) && !scope.outer);
      // A module serves as the table of its own names.
      if (isGlobals && node.items.length === 0) return moduleAt(scope.code.module, run);
      if (only && translator.test(name)) return evaluate(only, scope);
      return call(evaluate(node.value, scope), argumentsOf(node.items, scope), run);
    }
    case "list":
    case "tuple":
    case "set":
    case "dict":
      return container(node.type, (made) => {
        for (const item of node.items) addItem(made, item, scope);
      });
    case "comprehension":
      return container(node.kind, (made) => collect(made, node.item, node.loops, frameIn(scope)));
    case "named": {
      const value = evaluate(node.value, scope);
      bindName(node.name, value, scope);
      return value;
    }
    case "unary":
      return unary(node.operator, evaluate(node.value, scope));
    case "binary":
      if (node.operator === "and" || node.operator === "or") return logical(node, scope);
      return operate(node.operator, evaluate(node.left, scope), evaluate(node.right, scope), run);
    case "conditional": {
      const truth = truthOf(evaluate(node.condition, scope));
      return truth === undefined ? unknown() : evaluate(truth ? node.value : node.otherwise, scope);
    }
    case "lambda":
      return closureOf(node.value, node.parameters, scope);
    case "slice":
      return unknown();
    default:
      return stop();
  }
}

export function evaluate(node: Node, scope: Scope): Value {
  const { budget } = scope.run;
  const value = budget.descend(() => valueOfNode(node, scope));
  // Even to compare a long string, or to use it as a key, takes time.
  if (typeof value === "string") budget.spendOnText(value.length / 10);
  return value;
}
