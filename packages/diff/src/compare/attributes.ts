import { type Difference, replaced } from "../change.ts";
import { isSpecial, isUnchanged, printed } from "../side.ts";
import { misfits, readOldType } from "../types/across.ts";
import { readType } from "../types/read.ts";
import { hasOnlyGrown, isSameValue, readValue } from "./values.ts";
import { isDescriptor, isTypeAlias, isTypeVariable, type Variable } from "./variables.ts";

function compareTypes(old: Variable, now: Variable): Difference[] {
  const [before, after] = [old, now].map(({ object }) => (object.kind === "attribute" ? object.annotation : undefined));
  if (!before || !after || isUnchanged(before, after)) return [];
  if (!misfits(readType(after, now), readOldType(before, old, now.collector))) return [];
  return [
    { kind: "attribute-changed-type", ...replaced("The type", printed(old, before, true), printed(now, after, true)) },
  ];
}

/** Whether the value is a promise to users. What `__init__` computes is not, and a field's is its parameter's default. */
function isConstant({ collector, object }: Variable): boolean {
  if (isSpecial(object.name) || /^version(_info|_tuple)?$/i.test(object.name)) return false;
  if (object.kind === "type alias") return true;
  const owner = collector.parent(object);
  const initializer =
    owner?.kind === "class" && object.labels.includes("field") ? collector.initializer(owner) : undefined;
  if (initializer?.parameters.some(({ name }) => name === object.name)) return false;
  return object.labels.includes("module-attribute") || object.labels.includes("class-attribute");
}

/** `x: int`, where nothing in sight assigns to it. */
function isOnlyDeclared({ collector, object }: Variable): boolean {
  if (object.kind !== "attribute" || object.value || object.assigned || object.getter) return false;
  return (
    !object.labels.includes("field") && object.file.endsWith(".py") && collector.source(object)?.includes("=") === false
  );
}

function compareValues(old: Variable, now: Variable): Difference[] {
  const [before, after] = [old.object.value, now.object.value];
  if (!before || before.text === "..." || !isConstant(old) || isTypeVariable(old)) return [];
  const kind = "attribute-changed-value";
  if (isOnlyDeclared(now)) return [{ kind, message: "It no longer has a value", old: printed(old, before) }];
  if (!after || isUnchanged(before, after) || after.text === "..." || !isConstant(now)) return [];
  const [was, is] = [readValue(before, old), readValue(after, now)];
  if (isSameValue(was, is) || hasOnlyGrown(was, is) || (isDescriptor(old) && isDescriptor(now))) return [];
  const change = replaced("The value", printed(old, before), printed(now, after));
  if (!isTypeAlias(old) && !isTypeAlias(now)) return [{ kind, ...change }];
  // An alias may come to accept more.
  return misfits(readOldType(before, old, now.collector), readType(after, now))
    ? [{ kind, ...change, level: "typing" }]
    : [];
}

export function compareAttributes(old: Variable, now: Variable): Difference[] {
  return [...compareTypes(old, now), ...compareValues(old, now)];
}
