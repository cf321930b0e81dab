import type { Statement } from "../syntax/scan.ts";
import type { Namespace, Run, Scope } from "./run.ts";
import type { Node, ParameterNode } from "./syntax/tree.ts";

/** Stands in a string for a piece that is not known. Unicode keeps this code point for such use. */
export const hole = "\uFFFF";

/** All that Python code can name is kept in maps, so that no name reaches JavaScript's own properties. */
interface Attributes {
  attributes: Map<string, Value>;
  /** The code that last assigned its `__doc__`, as the source names that code. */
  writer?: string;
  /** The code that wrote its `__doc__`, or a piece of it, in a way that could not be followed. */
  lostTo?: string;
  /** Set if that code takes the text apart and writes it anew: whether it was seen to add words. */
  rewriting?: "adds" | "keeps";
}

/** A value that cannot be known. It still holds the attributes that it is given. */
export interface Unknown extends Attributes {
  kind: "unknown";
  /** For what is imported from where there is no Python source: the paths that it was reached by. */
  paths?: string[];
  /** How the source writes it, if it is a number or a parameter's default. */
  text?: string;
}

export interface Closure extends Attributes {
  kind: "function";
  parameters: ParameterNode[];
  returnsText?: string;
  defaults: Map<string, Value>;
  /** A `def`, or the expression of a lambda. */
  definition: Statement | Node;
  scope: Scope;
}

export interface Class extends Attributes {
  kind: "class";
  definition: Statement;
  namespace: Namespace;
  bases(): Value[];
  order?: Value[];
}

export interface Instance extends Attributes {
  kind: "instance";
  type: Class;
  /** Its entries, if it derives from `dict`. */
  table?: Dict;
}

export interface Module extends Attributes {
  kind: "module";
  namespace: Namespace;
}

/** A function as `property`, `staticmethod` or `classmethod` wraps it. */
export interface Descriptor extends Attributes {
  kind: "property" | "staticmethod" | "classmethod";
  inner: Value;
}

/** A function with some of its arguments given: a bound method, or a `functools.partial`. */
export interface Bound extends Attributes {
  kind: "bound";
  inner: Value;
  given: Arguments;
  isMethod?: boolean;
}

export interface Arguments {
  positional: Value[];
  keywords: Map<string, Value>;
}

/** A function of Python's own, written here. */
export interface Native {
  kind: "native";
  name: string;
  call(given: Arguments, run: Run): Value;
}

export interface Sequence {
  kind: "list" | "tuple" | "set";
  items: Value[];
  /** It may have more items than these. */
  isOpen?: boolean;
}

export interface Dict {
  kind: "dict";
  entries: Map<Value, Value>;
  /** It may have more entries than these. */
  isOpen?: boolean;
}

/** What has attributes, and so a `__doc__`. */
export type Thing = Unknown | Closure | Class | Instance | Module | Descriptor | Bound;

export type Value = string | number | boolean | null | Sequence | Dict | Native | Thing;

export function unknown(more?: Pick<Unknown, "paths" | "text">): Unknown {
  return { kind: "unknown", attributes: new Map(), ...more };
}

export function list(items: Value[], kind: Sequence["kind"] = "list"): Sequence {
  return { kind, items: kind === "set" ? [...new Set(items)] : items };
}

export function dict(entries: Iterable<[Value, Value]> = []): Dict {
  return { kind: "dict", entries: new Map(entries) };
}

export function passing(...positional: Value[]): Arguments {
  return { positional, keywords: new Map() };
}

type Composite = Exclude<Value, string | number | boolean | null>;

export function is<Kind extends Composite["kind"]>(
  value: Value | undefined,
  ...kinds: Kind[]
): value is Composite & { kind: Kind } {
  return typeof value === "object" && value !== null && kinds.includes(value.kind as Kind);
}

export function isThing(value: Value | undefined): value is Thing {
  return typeof value === "object" && value !== null && "attributes" in value;
}

export function isSequence(value: Value | undefined): value is Sequence {
  return is(value, "list", "tuple", "set");
}

export function tableOf(value: Value | undefined): Dict | undefined {
  return is(value, "dict") ? value : is(value, "instance") ? value.table : undefined;
}

/** Nothing if it cannot be told. */
export function truthOf(value: Value): boolean | undefined {
  if (value === hole) return undefined;
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (value.kind === "unknown") return value.paths && value.attributes.size > 0 ? true : undefined;
  const table = tableOf(value);
  if (table) return table.entries.size > 0 || (table.isOpen ? undefined : false);
  return !isSequence(value) || value.items.length > 0 || (value.isOpen ? undefined : false);
}

/** What a loop over the value goes through. Nothing if not all of it is known. */
export function itemsOf(value: Value | undefined, { budget }: Run): Value[] | undefined {
  const whole = isSequence(value) ? value : tableOf(value);
  const source = typeof value === "string" ? value : whole?.isOpen ? undefined : whole;
  if (source === undefined) return undefined;
  if (typeof source !== "string" && source.kind === "dict") {
    budget.spend(source.entries.size / 10);
    return [...source.entries.keys()];
  }
  const items = typeof source === "string" ? source : source.items;
  budget.spend(items.length / 10);
  return [...items];
}

export function known(value: Value | undefined): Value {
  return value === undefined ? unknown() : value;
}
