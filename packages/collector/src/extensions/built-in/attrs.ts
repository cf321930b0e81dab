import type { PyClass } from "@repydoc/model";
import { addLabel, callOf, decoratorOf, derived, flag } from "../reading/calls.ts";
import {
  addInitializer,
  declaredAttributes,
  type Field,
  markFields,
  plainField,
  productOf,
  showsDefaults,
  specifiedField,
  withInherited,
} from "../reading/fields.ts";
import type { Extension, ExtensionOptions, HookContext } from "../types.ts";

const inAttrs = (...names: string[]) => names.flatMap((name) => [`attrs.${name}`, `attr.${name}`]);
const annotated = inAttrs("define", "frozen", "mutable", "dataclass");
const decorators = [...annotated, ...inAttrs("s", "attrs", "attributes")];
const specifiers = inAttrs("field", "ib", "attrib", "attr");

/** The default that a method gives with `@name.default`. */
function computedDefault({ attribute, owner }: Field): Field["default"] {
  const decorator = `${attribute.name}.default`;
  const method = owner.members.find(
    (member) => member.kind === "function" && member.decorators.some(({ text }) => text === decorator),
  );
  return method && { text: "...", line: method.line, column: 1 };
}

function fieldsOf(object: PyClass, context: HookContext): Field[] | undefined {
  const decorator = decoratorOf(object, decorators, context);
  if (!decorator) return undefined;
  const declared = declaredAttributes(object).map((attribute) => ({
    attribute,
    call: callOf(attribute.value, specifiers, object, context),
  }));
  const byAnnotation =
    flag(decorator.keywords.get("auto_attribs")) ??
    (context.refersTo(decorator.name, annotated, object) &&
      declared.every(({ attribute, call }) => !call || attribute.annotation));
  return declared.flatMap(({ attribute, call }) => {
    if (!call && !(byAnnotation && attribute.annotation)) return [];
    const { name, value } = attribute;
    const plain = {
      ...plainField(attribute, object, flag(decorator.keywords.get("kw_only"))),
      parameter: name.replace(/^_+/, ""),
    };
    const field = call && value ? specifiedField(plain, call, value, context) : plain;
    const type = call?.keywords.get("type");
    const factory = callOf(field.default, inAttrs("Factory"), object, context)?.positional[0];
    if (type && value) field.annotation ??= derived(type, value);
    if (factory && value) field.default = derived(productOf(factory, context), value);
    return { ...field, default: field.default ?? computedDefault(field) };
  });
}

/** Classes of the attrs library, in its old spelling and its new one. */
export function attrs(options: ExtensionOptions): Extension {
  const defaults = showsDefaults(options);
  return {
    onClass(object, context) {
      const own = fieldsOf(object, context);
      if (!own) return;
      addLabel(object, "attrs");
      markFields(own, defaults);
      if (flag(decoratorOf(object, decorators, context)?.keywords.get("init")) === false) return;
      // In attrs, unlike dataclasses, a field that is declared again moves to its new place.
      const isOwn = (field: Field) => Number(own.some(({ attribute }) => attribute === field.attribute));
      const all = withInherited(own, object, (ancestor) => fieldsOf(ancestor, context), context);
      addInitializer(object, [...all.filter((field) => !isOwn(field)), ...own]);
    },
  };
}
