import { attributeOf } from "./attributes.ts";
import { raise } from "./budget.ts";
import { call } from "./calls.ts";
import { fillPercents, joined } from "./formatting.ts";
import type { Run } from "./run.ts";
import {
  dict,
  hole,
  is,
  isSequence,
  itemsOf,
  known,
  list,
  passing,
  type Sequence,
  tableOf,
  unknown,
  type Value,
} from "./values.ts";
import { setAttribute } from "./writing.ts";

type Truth = boolean | undefined;

const arithmetic = new Map<string, (left: number, right: number) => number>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["//", (left, right) => Math.floor(left / right)],
  ["%", (left, right) => ((left % right) + right) % right],
  ["|", (left, right) => left | right],
]);

const orderings = new Map([
  ["<", [-1]],
  ["<=", [-1, 0]],
  [">", [1]],
  [">=", [0, 1]],
]);

/** What is imported by name, or has been given attributes, is at least no constant. */
function isNoConstant(value: Value): boolean {
  return is(value, "unknown") && (value.paths !== undefined || value.attributes.size > 0);
}

export function equals(left: Value, right: Value, run: Run): Truth {
  run.budget.spendOnText(typeof left === "string" ? left.length : 10);
  if (left === right) return true;
  if (is(left, "unknown") || is(right, "unknown") || left === hole || right === hole) return undefined;
  if (!isSequence(left) || !isSequence(right)) return is(left, "dict") && is(right, "dict") ? undefined : false;
  if (left.isOpen || right.isOpen || left.kind === "set") return undefined;
  if (left.kind !== right.kind || left.items.length !== right.items.length) return false;
  const pairs = run.budget.descend(() => left.items.map((item, at) => equals(item, known(right.items[at]), run)));
  return pairs.includes(false) ? false : pairs.includes(undefined) ? undefined : true;
}

/** -1, 0 or 1, or nothing if the two cannot be ordered. */
export function compare(left: Value, right: Value, run: Run): number | undefined {
  run.budget.spendOnText(typeof left === "string" ? left.length : 10);
  if (typeof left === typeof right && (typeof left === "string" || typeof left === "number"))
    return left === right ? 0 : left < (right as typeof left) ? -1 : 1;
  if (!isSequence(left) || !isSequence(right) || left.kind === "set") return undefined;
  for (const [at, item] of left.items.slice(0, right.items.length).entries()) {
    const order = run.budget.descend(() => compare(item, known(right.items[at]), run));
    if (order !== 0) return order;
  }
  return Math.sign(left.items.length - right.items.length);
}

function contains(whole: Value, part: Value, run: Run): Truth {
  if (typeof whole === "string") {
    run.budget.spendOnText(whole.length);
    return typeof part === "string" ? whole.includes(part) : undefined;
  }
  const table = tableOf(whole);
  if (table) return table.entries.has(part) || (table.isOpen || is(part, "unknown", "tuple") ? undefined : false);
  if (!isSequence(whole)) return undefined;
  const matches = whole.items.map((item) => equals(item, part, run));
  return matches.includes(true) || (whole.isOpen || matches.includes(undefined) ? undefined : false);
}

function identical(left: Value, right: Value): Truth {
  if (left === right) return true;
  if ((right === null && isNoConstant(left)) || (is(left, "unknown") && left.text !== undefined)) return false;
  return is(left, "unknown") || is(right, "unknown") ? undefined : false;
}

function test(operator: string, left: Value, right: Value, run: Run): Truth {
  const negated = (truth: Truth) => (truth === undefined || !/not|!/.test(operator) ? truth : !truth);
  if (operator === "==" || operator === "!=") return negated(equals(left, right, run));
  if (operator.startsWith("is")) return negated(identical(left, right));
  if (operator.endsWith("in")) return negated(contains(right, left, run));
  const order = compare(left, right, run);
  return order === undefined ? undefined : orderings.get(operator)?.includes(order);
}

function onSequence(operator: string, left: Sequence, right: Value, run: Run): Value | undefined {
  const others = isSequence(right) ? right.items : [];
  run.budget.spend((left.items.length + others.length) / 10);
  const isOpen = left.isOpen || !isSequence(right) || right.isOpen;
  if (operator === "+" || operator === "|") return { ...list([...left.items, ...others], left.kind), isOpen };
  if (operator === "*" && typeof right === "number") {
    run.budget.spend(Math.max(0, right) * (left.items.length + 1));
    return { ...left, items: Array.from({ length: right }, () => left.items).flat() };
  }
  if (isOpen || (operator !== "-" && operator !== "&")) return undefined;
  const members = new Set(others);
  return { kind: "set", items: left.items.filter((item) => members.has(item) === (operator === "&")) };
}

function calculate(operator: string, left: Value, right: Value, run: Run): Value | undefined {
  if (typeof left === "number" && typeof right === "number") {
    const result = arithmetic.get(operator)?.(left, right);
    return Number.isSafeInteger(result) ? result : undefined;
  }
  if (operator === "*" && typeof left === "number") return calculate(operator, right, left, run);
  if (isSequence(left)) return onSequence(operator, left, right, run);
  if (is(left, "instance")) {
    const method = /^[%+]$/.test(operator) && attributeOf(left, operator === "%" ? "__mod__" : "__add__", run);
    return method ? call(method, passing(right), run) : undefined;
  }
  if (operator === "|" && is(left, "dict") && is(right, "dict")) {
    run.budget.spend((left.entries.size + right.entries.size) / 10);
    return { ...dict([...left.entries, ...right.entries]), isOpen: left.isOpen || right.isOpen };
  }
  if (operator === "+" && (typeof left === "string" || typeof right === "string"))
    return left === null || right === null ? raise("TypeError") : joined([left, right], "", run);
  if (typeof left !== "string") return undefined;
  if (operator === "%") return fillPercents(left, right, run);
  if (operator !== "*" || typeof right !== "number") return undefined;
  run.budget.spendOnText(left.length * right);
  return left.repeat(Math.max(0, right));
}

export function operate(operator: string, left: Value, right: Value, run: Run): Value {
  const isTest = /^(?:[<>]=?|[=!]=|[a-z ]+)$/.test(operator);
  return known(isTest ? test(operator, left, right, run) : calculate(operator, left, right, run));
}

export function itemAt(whole: Value, key: Value, run: Run): Value {
  if (is(whole, "module") && typeof key === "string") return known(attributeOf(whole, key, run));
  const getter = is(whole, "instance") && attributeOf(whole, "__getitem__", run);
  if (getter) return call(getter, passing(key), run);
  const table = tableOf(whole);
  if (table) {
    const value = table.entries.get(key);
    if (value !== undefined || table.isOpen || is(key, "unknown", "tuple")) return known(value);
    const supplier = is(whole, "instance") && attributeOf(whole, "__missing__", run);
    return supplier ? call(supplier, passing(key), run) : raise("KeyError");
  }
  const items = typeof whole === "string" ? whole : isSequence(whole) && !whole.isOpen ? whole.items : undefined;
  if (items === undefined || typeof key !== "number") return unknown();
  const item = items.at(key);
  return item === undefined ? raise("IndexError") : item;
}

function limitsOf([start = null, end = null]: Value[]): [number | undefined, number | undefined] | undefined {
  const isLimit = (bound: Value) => bound === null || typeof bound === "number";
  return isLimit(start) && isLimit(end) ? [start ?? undefined, end ?? undefined] : undefined;
}

export function sliceOf(whole: Value, bounds: Value[], run: Run): Value {
  const limits = limitsOf(bounds);
  const step = bounds[2] ?? 1;
  if (typeof whole === "string" && limits && step === 1) return whole.slice(...limits);
  const items = isSequence(whole) ? itemsOf(whole, run) : undefined;
  if (!items || !limits || !isSequence(whole) || typeof step !== "number") return unknown();
  if (step < 0 && (limits[0] !== undefined || limits[1] !== undefined)) return unknown();
  const part = step < 0 ? items.reverse() : items.slice(...limits);
  return { kind: whole.kind, items: part.filter((_, at) => at % step === 0) };
}

/** The key of a slice is its bounds. */
export function setItem(whole: Value, key: Value | Value[], value: Value, run: Run): void {
  if (is(whole, "module") && typeof key === "string") setAttribute(whole, key, value, run);
  const table = tableOf(whole);
  if (table && !Array.isArray(key)) {
    table.entries.set(key, value);
    table.isOpen ||= is(key, "unknown");
  }
  if (!isSequence(whole)) return;
  const { items } = whole;
  const limits = Array.isArray(key) ? limitsOf(key) : undefined;
  const added = limits && itemsOf(value, run);
  run.budget.spend(added ? items.length / 10 : 0);
  if (added) whole.items = [...items.slice(0, limits[0] ?? 0), ...added, ...items.slice(limits[1] ?? items.length)];
  else if (typeof key !== "number") whole.isOpen = true;
  else if (items.at(key) === undefined) raise("IndexError");
  else items[key < 0 ? key + items.length : key] = value;
}
