import type { PyAttribute, PyTypeAlias } from "@repydoc/model";
import { type Difference, replaced } from "../change.ts";
import { isSpecial, isUnchanged, printed, type Side } from "../side.ts";
import { fits } from "../types/fits.ts";
import { readType } from "../types/read.ts";
import { hasOnlyGrown, isSameValue, readValue } from "./values.ts";

type Variable = Side<PyAttribute | PyTypeAlias>;

function compareTypes(old: Variable, now: Variable): Difference[] {
  const [before, after] = [old, now].map(({ object }) => (object.kind === "attribute" ? object.annotation : undefined));
  if (!before || !after || isUnchanged(before, after) || fits(readType(after, now), readType(before, old))) return [];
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

function compareValues(old: Variable, now: Variable): Difference[] {
  const [before, after] = [old.object.value, now.object.value];
  if (!before || !after || isUnchanged(before, after) || before.text === "..." || after.text === "...") return [];
  if (!isConstant(old) || !isConstant(now)) return [];
  const [was, is] = [readValue(before, old), readValue(after, now)];
  if (isSameValue(was, is) || hasOnlyGrown(was, is)) return [];
  // An alias may come to accept more, and a type variable is no value.
  const isType = old.object.kind === "type alias" && now.object.kind === "type alias";
  if (isType ? fits(readType(before, old), readType(after, now)) : /^[\w.]*TypeVar\(/.test(before.text)) return [];
  return [{ kind: "attribute-changed-value", ...replaced("The value", printed(old, before), printed(now, after)) }];
}

export function compareAttributes(old: Variable, now: Variable): Difference[] {
  return [...compareTypes(old, now), ...compareValues(old, now)];
}
