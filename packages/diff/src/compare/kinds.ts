import { dottedName, type PyFunction, type PyObject } from "@repydoc/model";
import type { Difference, Level } from "../change.ts";
import { isSpecial, type Side } from "../side.ts";
import { readType } from "../types/read.ts";
import { isFrozen } from "./classes.ts";
import { isMadeFunction, isVariable, valueTree } from "./variables.ts";

const isProperty = ({ labels }: PyObject) => labels.includes("property");
const isReadOnly = (object: PyObject) =>
  isProperty(object) && !object.labels.includes("writable") && !object.labels.includes("cached");
const isUnbound = ({ labels }: PyObject) => labels.includes("staticmethod") || labels.includes("classmethod");
const isAsync = ({ labels }: PyObject) => labels.includes("async");

export function kindOf({ collector, object }: Side): string {
  if (object.kind === "attribute" && isProperty(object))
    return `${isReadOnly(object) ? "read-only" : "writable"} property`;
  if (object.kind !== "function") return object.kind;
  const binding = object.labels.find((label) => /^(static|class)method$/.test(label))?.replace("method", " ") ?? "";
  const noun = collector.parent(object)?.kind === "class" ? "method" : "function";
  return `${isAsync(object) ? "async " : ""}${binding}${noun}`;
}

/** Fields that could not be assigned to before they became properties either. */
function wasFrozen({ collector, object }: Side): boolean {
  const owner = collector.parent(object);
  return owner?.kind === "class" && isFrozen({ collector, object: owner });
}

/** A plain function that returns an awaitable is used as an async one is. */
function levelOfAsync(plain: Side, { returns }: PyFunction): Level | undefined {
  const type = returns ? readType(returns, plain) : [];
  const isAwaited =
    type.length > 0 && type.every(({ lineage }) => lineage.some((name) => /^(Awaitable$|(Abstract)?Async)/.test(name)));
  return isAwaited ? undefined : "runtime";
}

/** A variable may hold a function or a class, unless its value is written out. */
function levelOfVariable(variable: Side, other: PyObject): Level | undefined {
  const value = valueTree(variable);
  if (isProperty(variable.object)) return "runtime";
  if (other.kind === "function" && (isSpecial(other.name) || isMadeFunction(variable))) return undefined;
  if (!value || value.type === "call" || value.type === "source" || value.type === "subscript") return "maybe";
  if (value.type === "constant" && value.kind === "keyword") return "maybe";
  // Only what is out of sight is still a name here.
  return dottedName(value) ? (other.kind === "module" ? "maybe" : undefined) : "runtime";
}

/** How surely the old uses of an object fail on what it is now. Nothing if they all work. */
function levelOfUse(old: Side, now: Side): Level | undefined {
  const [was, is] = [old.object, now.object];
  if (isVariable(was) && isVariable(is)) {
    if (isReadOnly(was) || !isReadOnly(is) || wasFrozen(old)) return undefined;
    // A `ClassVar` was not assigned to through an instance, and a class's own property may be of any make.
    return isUnbound(is) || (!isProperty(was) && !was.labels.includes("instance-attribute")) ? "maybe" : "runtime";
  }
  if (isVariable(was)) return levelOfVariable(old, is);
  if (isVariable(is)) return levelOfVariable(now, was);
  if (was.kind === "function" && is.kind === "class") return "maybe";
  if (was.kind !== "function" || is.kind !== "function") return was.kind === is.kind ? undefined : "runtime";
  if (isUnbound(was) && !isUnbound(is) && now.collector.parent(is)?.kind === "class") return "runtime";
  if (isAsync(was) === isAsync(is)) return undefined;
  return isAsync(was) ? levelOfAsync(now, is) : levelOfAsync(old, was);
}

export function compareKinds(old: Side, now: Side): Difference[] {
  const level = levelOfUse(old, now);
  if (!level) return [];
  const [was, is] = [kindOf(old), kindOf(now)];
  const a = (kind: string) => `${/^a/.test(kind) ? "an" : "a"} ${kind}`;
  return [{ kind: "object-changed-kind", message: `It was ${a(was)} and is now ${a(is)}`, old: was, new: is, level }];
}
