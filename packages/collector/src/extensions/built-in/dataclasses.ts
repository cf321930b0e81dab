import { dottedName, type ExpressionTree, type PyClass, type PyObject } from "@repydoc/model";
import {
  addLabel,
  type Call,
  callIn,
  decoratorOf,
  derived,
  flag,
  headName,
  leadingName,
  typing,
} from "../reading/calls.ts";
import {
  addInitializer,
  declaredAttributes,
  type Field,
  markFields,
  plainField,
  showsDefaults,
  specifiedField,
  withInherited,
} from "../reading/fields.ts";
import type { Extension, ExtensionOptions, HookContext } from "../types.ts";

/** How a class is made a dataclass: the arguments that it gives, and the transform that takes them, if not the standard one. */
interface Recipe {
  keywords: Map<string, ExpressionTree>;
  transform?: { call: Call; scope: PyObject };
}

const standard = ["dataclasses.dataclass", "pydantic.dataclass"];
const specifiers = ["dataclasses.field", "pydantic.Field"];
/** These declare transforms too, but their own extensions know them better. */
const knownElsewhere = /^(?:attrs?|pydantic\w*)\./;

function transformOf(scope: PyObject | undefined, context: HookContext): Recipe["transform"] {
  if (!scope || knownElsewhere.test(scope.path)) return undefined;
  const variants = scope.kind === "function" ? scope.overloads.map((overload) => ({ ...scope, ...overload })) : [];
  const call = [scope, ...variants]
    .map((own) => decoratorOf(own, typing("dataclass_transform"), context))
    .find(Boolean);
  return call && { call, scope };
}

function metaclassesOf(object: PyClass, context: HookContext): PyClass[] {
  const written = object.keywords?.find(({ name }) => name === "metaclass")?.value;
  const metaclass = written && context.lookUp(leadingName(written) ?? "", object);
  return metaclass?.kind === "class" ? [metaclass, ...context.ancestors(metaclass)] : [];
}

function recipeOf(object: PyClass, context: HookContext): Recipe | undefined {
  const call = decoratorOf(object, standard, context);
  if (call) return { keywords: call.keywords };
  if (!declaredAttributes(object).some(({ annotation }) => annotation)) return undefined;
  for (const decorator of object.decorators) {
    const transform = transformOf(context.lookUp(leadingName(decorator) ?? "", object), context);
    if (transform) return { transform, keywords: callIn(context.expression(decorator.text))?.keywords ?? new Map() };
  }
  const ancestors = context.ancestors(object);
  if (ancestors.some(({ path }) => knownElsewhere.test(path))) return undefined;
  const makers = [...ancestors, ...[object, ...ancestors].flatMap((own) => metaclassesOf(own, context))];
  const transform = makers.map((maker) => transformOf(maker, context)).find(Boolean);
  return (
    transform && {
      transform,
      keywords: new Map(object.keywords?.map(({ name, value }) => [name, context.expression(value.text)])),
    }
  );
}

function isSpecifier(name: string, object: PyClass, { transform }: Recipe, context: HookContext): boolean {
  if (context.refersTo(name, specifiers, object)) return true;
  const listed = transform?.call.keywords.get("field_specifiers");
  const path = listed && context.lookUp(name, object)?.path;
  if (!path || !transform || !("items" in listed)) return false;
  return listed.items.some((item) => context.lookUp(dottedName(item) ?? "", transform.scope)?.path === path);
}

function fieldsOf(object: PyClass, recipe: Recipe, context: HookContext): Field[] {
  let keywordOnly =
    flag(recipe.keywords.get("kw_only") ?? recipe.transform?.call.keywords.get("kw_only_default")) ?? false;
  return declaredAttributes(object).flatMap((attribute) => {
    const { annotation, value } = attribute;
    if (!annotation) return [];
    const type = /KW_ONLY|InitVar/.test(annotation.text)
      ? context.expression(annotation.text, { annotation: true })
      : undefined;
    if (type && context.refersTo(headName(type), ["dataclasses.KW_ONLY"], object)) {
      keywordOnly = true;
      return [];
    }
    const field = plainField(attribute, object, keywordOnly);
    if (type && context.refersTo(headName(type), ["dataclasses.InitVar"], object)) {
      const inner = type.type === "subscript" ? type.items[0] : undefined;
      Object.assign(field, { initOnly: true, annotation: inner && derived(inner, annotation) });
    }
    const call = value?.text.endsWith(")") ? callIn(context.expression(value.text)) : undefined;
    return value && call && isSpecifier(call.name, object, recipe, context)
      ? specifiedField(field, call, value, context)
      : field;
  });
}

/** Dataclasses, and whatever says with `dataclass_transform` that it behaves like them. */
export function dataclasses(options: ExtensionOptions): Extension {
  const defaults = showsDefaults(options);
  return {
    onClass(object, context) {
      const recipe = recipeOf(object, context);
      if (!recipe) return;
      const own = fieldsOf(object, recipe, context);
      const inheritedFields = (ancestor: PyClass) => {
        const its = recipeOf(ancestor, context);
        return its && fieldsOf(ancestor, its, context);
      };
      addLabel(object, "dataclass");
      markFields(own, defaults);
      if (flag(recipe.keywords.get("init")) === false) return;
      const all = withInherited(own, object, inheritedFields, context);
      addInitializer(
        object,
        defaults ? all : all.map((field) => ({ ...field, annotation: field.attribute.annotation })),
      );
    },
  };
}
