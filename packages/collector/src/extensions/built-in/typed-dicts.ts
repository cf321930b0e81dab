import type { PyAttribute, PyClass } from "@repydoc/model";
import { addLabel, callOf, derived, flag, headName, inherits, typing } from "../reading/calls.ts";
import { addInitializer, declaredAttributes, type Field, plainField, withInherited } from "../reading/fields.ts";
import { madeClass } from "../reading/made-class.ts";
import type { Extension, HookContext } from "../types.ts";

const typedDict = typing("TypedDict");
const qualifiers = /(?:^|\.)(Required|NotRequired|ReadOnly)$/;

function ownKeys(object: PyClass, context: HookContext): Field[] {
  const total = object.keywords?.find(({ name }) => name === "total")?.value;
  return declaredAttributes(object).flatMap((attribute) => {
    const { annotation } = attribute;
    if (!annotation) return [];
    let required = flag(total && context.expression(total.text)) ?? true;
    let type = context.expression(annotation.text, { annotation: true });
    const written = type;
    while (type.type === "subscript" && type.items[0] && qualifiers.test(headName(type) ?? "")) {
      const qualifier = qualifiers.exec(headName(type) ?? "")?.[1];
      if (qualifier !== "ReadOnly") required = qualifier === "Required";
      type = type.items[0];
    }
    const omitted = required ? undefined : { ...annotation, text: "..." };
    return {
      ...plainField(attribute, object, true),
      annotation: type === written ? annotation : derived(type, annotation),
      default: omitted,
    };
  });
}

/** The keys of a `TypedDict`, as keyword-only fields. One that may be left out has the default `...`. */
export function keysOf(object: PyClass, context: HookContext): Field[] | undefined {
  if (!inherits(object, typedDict, context)) return undefined;
  return withInherited(ownKeys(object, context), object, (ancestor) => ownKeys(ancestor, context), context);
}

export function madeTypedDict(attribute: PyAttribute, context: HookContext): PyClass | undefined {
  const call = callOf(attribute.value, typedDict, attribute, context);
  return call && madeClass(attribute, call, "annotation", context);
}

/** `TypedDict`, as a class and as a call. */
export function typedDicts(): Extension {
  function complete(object: PyClass, context: HookContext): PyClass {
    const keys = object.members.every(({ kind }) => kind === "attribute") && keysOf(object, context);
    if (!keys) return object;
    addLabel(object, "typed-dict");
    for (const attribute of declaredAttributes(object)) addLabel(attribute, "field");
    addInitializer(object, keys);
    return object;
  }
  return {
    onClass: complete,
    onAttribute(attribute, context) {
      const made = madeTypedDict(attribute, context);
      if (made) context.replace(complete(made, context));
    },
  };
}
