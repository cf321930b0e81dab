import { lastPart } from "@repydoc/model";
import { linearize } from "../names/linearize.ts";
import { Raised } from "./budget.ts";
import { call } from "./calls.ts";
import { declaredDocstring } from "./declared.ts";
import { moduleAttribute } from "./imports.ts";
import { methodOf, unboundMethod } from "./library/methods.ts";
import { ownName } from "./names.ts";
import type { Run } from "./run.ts";
import {
  type Class,
  dict,
  type Instance,
  is,
  isThing,
  known,
  list,
  passing,
  type Unknown,
  unknown,
  type Value,
} from "./values.ts";

/** A class and its ancestors in Python's order, without `object`. Some may be unknown. */
export function ancestry(type: Class, run: Run): Value[] {
  if (type.order) return type.order;
  // A class that is among its own bases ends here.
  type.order = [type];
  const bases = type.bases().filter((base) => !(is(base, "native") && base.name === "object"));
  const lines = bases.map((base) => (is(base, "class") ? run.budget.descend(() => ancestry(base, run)) : [base]));
  run.budget.spend(lines.flat().length ** (bases.length > 1 ? 2 : 1) / 10);
  type.order = [type, ...(bases.length > 1 ? linearize([...lines, bases]) : lines.flat())];
  return type.order;
}

/** Bases that add no attribute that is ever asked for. */
const emptyBase = /^(?:typing(?:_extensions)?|abc)\./;

/** The first of these classes' attributes of a name, as it is written. */
export function inherited(classes: Value[], name: string, run: Run): Value | undefined {
  let unsure: Unknown | undefined;
  for (const type of classes) {
    run.budget.spend();
    const value = is(type, "class") ? ownName(type.namespace, name) : undefined;
    if (value !== undefined) return value;
    if (is(type, "unknown") && !emptyBase.test(type.paths?.[0] ?? "")) unsure ??= type;
  }
  return unsure && attributeOf(unsure, name, run);
}

/** A class's attribute as it comes through the class, or through an instance. */
export function through(value: Value, owner: Class | Instance, run: Run): Value {
  const method = (inner: Value, self: Value): Value => ({
    kind: "bound",
    attributes: new Map(),
    inner,
    given: passing(self),
    isMethod: true,
  });
  if (is(value, "staticmethod")) return value.inner;
  if (is(value, "classmethod")) return method(value.inner, owner.kind === "class" ? owner : owner.type);
  if (owner.kind === "class") return value;
  if (is(value, "property")) return call(value.inner, passing(owner), run);
  return is(value, "function") ? method(value, owner) : value;
}

function ofUnknown(value: Unknown, name: string, run: Run): Value {
  const { paths, attributes } = value;
  if (name === "__doc__") return known(declaredDocstring(value, run));
  if (!paths?.[0]) return unknown();
  if (name === "__name__" || name === "__qualname__") return lastPart(paths[0]);
  run.budget.spendOnText(paths.length * (paths[0].length + name.length));
  const inner = unknown({ paths: paths.map((path) => `${path}.${name}`) });
  attributes.set(name, inner);
  return inner;
}

function ofClass(type: Class, name: string, run: Run): Value | undefined {
  const order = () => list([...ancestry(type, run), unknown({ paths: ["builtins.object"] })], "tuple");
  if (name === "__mro__") return order();
  if (name === "mro") return { kind: "native", name, call: order };
  if (name === "__bases__") return list(type.bases(), "tuple");
  if (name === "__dict__") {
    const names = [...type.namespace.outline.writers.keys()];
    const entries = names.map((key): [string, Value | undefined] => [key, ownName(type.namespace, key)]);
    return dict(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
  }
  // Its own attributes need no look at its bases, which may be in other files.
  const own = ownName(type.namespace, name);
  const value = own === undefined ? inherited(ancestry(type, run), name, run) : own;
  if (value !== undefined) return through(value, type, run);
  return /^__(?:init|new|call)__$/.test(name) ? unknown() : undefined;
}

function ofInstance(instance: Instance, name: string, run: Run): Value | undefined {
  if (name === "__class__") return instance.type;
  if (name === "__dict__") return { kind: "dict", entries: instance.attributes };
  const value = inherited(ancestry(instance.type, run), name, run);
  if (value !== undefined) return through(value, instance, run);
  const method = instance.table && methodOf(instance.table, name);
  const supplier = method || name.startsWith("__") ? undefined : attributeOf(instance, "__getattr__", run);
  try {
    return supplier ? call(supplier, passing(name), run) : method;
  } catch (error) {
    if (error instanceof Raised) return undefined;
    throw error;
  }
}

/** Nothing if the value has no such attribute. */
export function attributeOf(value: Value, name: string, run: Run): Value | undefined {
  if (is(value, "native") && name !== "__doc__") return name === "__name__" ? value.name : unboundMethod(name);
  if (!isThing(value)) {
    const isAbsent = value === null ? name !== "__doc__" : /^_[^_]|^__wrapped__$/.test(name);
    return methodOf(value, name) ?? (isAbsent ? undefined : unknown());
  }
  if (value.kind === "module") return name === "__dict__" ? value : moduleAttribute(value, name, run);
  const own = value.kind === "class" && name === "__doc__" ? undefined : value.attributes.get(name);
  if (own !== undefined) return own;
  switch (value.kind) {
    case "unknown":
      return ofUnknown(value, name, run);
    case "class":
      return ofClass(value, name, run);
    case "instance":
      return ofInstance(value, name, run);
    case "function":
      if (name === "__dict__") return { kind: "dict", entries: value.attributes };
      if (name === "__func__") return value;
      return /^__(?!wrapped|signature)\w+__$/.test(name) ? unknown() : undefined;
    default:
      if (/^(?:fget|func|__func__)$/.test(name)) return value.inner;
      if (value.kind === "property" && name !== "__doc__") return /^_/.test(name) ? undefined : unknown();
      return run.budget.descend(() => attributeOf(value.inner, name, run));
  }
}
