import type { PyAttribute, PyObject, PyTypeAlias } from "@repydoc/model";
import type { Difference } from "../change.ts";
import type { Side } from "../side.ts";
import { compareAttributes } from "./attributes.ts";
import { compareBases } from "./classes.ts";
import { compareFunctions } from "./functions.ts";

const isVariable = (object: PyObject): object is PyAttribute | PyTypeAlias =>
  object.kind === "attribute" || object.kind === "type alias";

const isReadOnly = ({ labels }: PyObject) =>
  labels.includes("property") && !labels.includes("writable") && !labels.includes("cached");

const isUnbound = ({ labels }: PyObject) => labels.includes("staticmethod") || labels.includes("classmethod");

export function kindOf({ collector, object }: Side): string {
  if (object.kind === "attribute" && object.labels.includes("property"))
    return `${isReadOnly(object) ? "read-only" : "writable"} property`;
  if (object.kind !== "function") return object.kind;
  const binding = object.labels.find((label) => /^(static|class)method$/.test(label))?.replace("method", " ") ?? "";
  const noun = collector.parent(object)?.kind === "class" ? "method" : "function";
  return `${object.labels.includes("async") ? "async " : ""}${binding}${noun}`;
}

/** Fields that could not be assigned to before they became properties either. */
function wasFrozen({ collector, object }: Side): boolean {
  const owner = collector.parent(object);
  const written = owner?.kind === "class" ? [...owner.bases, ...owner.decorators] : [];
  return written.some(({ text }) => /NamedTuple$|frozen(\s*=\s*True|$)/.test(text));
}

function isUsedAlike(old: Side, now: Side): boolean {
  const [was, is] = [old.object, now.object];
  if (isVariable(was) && isVariable(is)) return isReadOnly(was) || !isReadOnly(is) || wasFrozen(old);
  if (was.kind !== "function" || is.kind !== "function") return was.kind === is.kind;
  const isOnClass = isUnbound(was) && !isUnbound(is) && now.collector.parent(is)?.kind === "class";
  return was.labels.includes("async") === is.labels.includes("async") && !isOnClass;
}

function changedKind(old: Side, now: Side): Difference {
  const [was, is] = [kindOf(old), kindOf(now)];
  const a = (kind: string) => `${/^a/.test(kind) ? "an" : "a"} ${kind}`;
  return { kind: "object-changed-kind", message: `It was ${a(was)} and is now ${a(is)}`, old: was, new: is };
}

/** What differs between two versions of one object, apart from its members. */
export function compareObjects(old: Side, now: Side): Difference[] {
  const [was, is] = [old.object, now.object];
  const found = isUsedAlike(old, now) ? [] : [changedKind(old, now)];
  if (was.deprecated === undefined && is.deprecated !== undefined)
    found.push({ kind: "object-deprecated", message: "It was deprecated" });
  if (was.kind === "function" && is.kind === "function")
    return [...found, ...compareFunctions({ ...old, object: was }, { ...now, object: is })];
  if (was.kind === "class" && is.kind === "class")
    return [...found, ...compareBases({ ...old, object: was }, { ...now, object: is })];
  if (isVariable(was) && isVariable(is))
    return [...found, ...compareAttributes({ ...old, object: was }, { ...now, object: is })];
  return found;
}
