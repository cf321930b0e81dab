import { dottedName, firstPart, holderPath, lastPart, type PyAttribute, type PyObject } from "@repydoc/model";
import type { HookContext } from "../extensions/types.ts";

const plainName = /^[\p{ID_Start}_][\p{ID_Continue}.]*$/u;
/** `staticmethod(f)` and `classmethod(f)`. */
const wrappedName = /^(staticmethod|classmethod)\(\s*([\p{ID_Continue}.]+)\s*\)$/u;
const longestChain = 10;

/** What an attribute is a second name for. */
export interface Original {
  object: PyObject;
  /** How Python binds a function under this name, where that is not plain: as a method of an instance, or wrapped. */
  binding?: "bound" | "staticmethod" | "classmethod";
}

const isNamed = (object: PyObject): object is PyAttribute =>
  object.kind === "attribute" &&
  object.labels.some((label) => label === "module-attribute" || label === "class-attribute");

/** What it takes to look names up: a hook's context will do. */
type Names = Pick<HookContext, "objectAt" | "expression"> & {
  lookUp(name: string, scope: PyObject): PyObject | undefined;
};

/** The class of a variable such as `shared = Registry()`. */
export function classOfInstance(object: PyObject, names: Names): PyObject | undefined {
  const text = isNamed(object) && object.value?.text.endsWith(")") ? object.value.text : "";
  const name = /^[\p{ID_Continue}.]+(?=\()/u.exec(text)?.[0];
  const tree = name ? names.expression(text) : undefined;
  const made = name && tree?.type === "call" && dottedName(tree.value) ? names.lookUp(name, object) : undefined;
  return made?.kind === "class" ? made : undefined;
}

/** The name in a value that is only a name, perhaps within `staticmethod(…)` or `classmethod(…)`. */
export function nameIn(text: string): { name: string; binding?: Original["binding"] } | undefined {
  const [, wrapper, name = text] = wrappedName.exec(text) ?? [];
  return plainName.test(name) ? { name, binding: wrapper as Original["binding"] } : undefined;
}

/** What a dotted name stands for, a method of an instance included. */
export function objectNamed(name: string, scope: PyObject, names: Names): Original | undefined {
  const object = names.lookUp(name.replace(/\.__func__$/, ""), scope);
  if (object) return { object };
  const instance = name.includes(".") ? names.lookUp(holderPath(name), scope) : undefined;
  const type =
    instance?.kind === "attribute" && instance.annotation && names.lookUp(instance.annotation.text, instance);
  const owner = instance && (classOfInstance(instance, names) ?? (type || undefined));
  const method = owner && names.objectAt(`${owner.path}.${lastPart(name)}`);
  return method?.kind === "function" ? { object: method, binding: "bound" } : undefined;
}

/** The package's own function, class or property that `name = other` stands for, through any such assignments. */
export function originalOf(start: PyObject, names: Names): Original | undefined {
  let found: Original = { object: start };
  for (let count = 0; isNamed(found.object) && count < longestChain; count++) {
    const written = nameIn(found.object.value?.text ?? "");
    const next = written && objectNamed(written.name, found.object, names);
    if (!next) break;
    found = { object: next.object, binding: found.binding ?? written.binding ?? next.binding };
  }
  const { object } = found;
  const isDefinition = object.kind === "function" || object.kind === "class" || object.labels.includes("property");
  return object !== start && isDefinition && firstPart(object.module) === firstPart(start.module) ? found : undefined;
}
