import { type PyClass, printExpression } from "@repydoc/model";
import { addLabel, callIn, callOf, derived, inherits } from "../reading/calls.ts";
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

const models = [
  "pydantic.BaseModel",
  "pydantic.RootModel",
  "pydantic.GenericModel",
  "pydantic.BaseSettings",
  "pydantic_settings.BaseSettings",
  "sqlmodel.SQLModel",
];
const specifiers = ["pydantic.Field", "sqlmodel.Field"];
const isLibrary = ({ path }: PyClass) => /^(?:pydantic|pydantic_settings|sqlmodel)\./.test(path);

/** A field with what `Annotated[T, Field(…)]` says of it, and without that call. */
function fromAnnotation(field: Field, context: HookContext): Field {
  const { annotation, owner } = field;
  const type = annotation?.text.includes("(") ? context.expression(annotation.text, { annotation: true }) : undefined;
  if (!annotation || type?.type !== "subscript") return field;
  const item = type.items
    .slice(1)
    .find((own) => own.type === "call" && context.refersTo(callIn(own)?.name, specifiers, owner));
  const call = item && callIn(item);
  if (item?.type !== "call" || !call) return field;
  const specified = specifiedField(field, call, annotation, context);
  // Constraints such as `gt=0` are a part of the type, so they stay.
  const kept = item.items.filter(
    (own) => own.type === "keyword" && !/^(?:description|default(?:_factory)?)$/.test(own.name),
  );
  const items = type.items.flatMap((own) => (own !== item ? own : kept.length > 0 ? { ...item, items: kept } : []));
  const shown = items.length === 1 && items[0] ? items[0] : { ...type, items };
  return { ...specified, default: field.default ?? specified.default, annotation: derived(shown, annotation) };
}

function fieldsOf(object: PyClass, context: HookContext): Field[] {
  return declaredAttributes(object).flatMap((attribute) => {
    const { name, annotation, value } = attribute;
    const call = callOf(value, specifiers, object, context);
    if (name.startsWith("_") || name === "model_config" || !(annotation || call)) return [];
    const field = fromAnnotation(plainField(attribute, object, true), context);
    return call && value ? specifiedField(field, call, value, context) : field;
  });
}

const constraintNames =
  /^(?:[gl][te]|multiple_of|(?:min|max)_(?:length|items)|pattern|regex|max_digits|decimal_places|allow_inf_nan|strict|frozen)$/;

/** Keeps the bounds that a field's call gives, since the call itself is not shown. */
function noteConstraints({ attribute }: Field, object: PyClass, context: HookContext): void {
  const keywords = [...(callOf(attribute.value, specifiers, object, context)?.keywords ?? [])];
  const constraints = keywords.flatMap(([name, value]) =>
    constraintNames.test(name) ? [[name, printExpression(value)]] : [],
  );
  if (constraints.length > 0)
    attribute.extra = { ...attribute.extra, pydantic: { constraints: Object.fromEntries(constraints) } };
}

/** Pydantic's models and settings. */
export function pydantic(options: ExtensionOptions): Extension {
  const defaults = showsDefaults(options);
  return {
    onClass(object, context) {
      const mayHaveFields = declaredAttributes(object).length > 0 || object.bases.length > 1;
      if (!mayHaveFields || !inherits(object, models, context)) return;
      const own = fieldsOf(object, context);
      addLabel(object, "pydantic-model");
      for (const field of defaults ? own : []) noteConstraints(field, object, context);
      markFields(own, defaults);
      const ancestors = context.ancestors(object).filter((ancestor) => !isLibrary(ancestor));
      if (ancestors.some(({ members }) => members.some(({ name }) => name === "__init__"))) return;
      addInitializer(
        object,
        withInherited(own, object, (ancestor) => (isLibrary(ancestor) ? [] : fieldsOf(ancestor, context)), context),
      );
    },
  };
}
