import type { PyClass } from "@repydoc/model";
import { addLabel, callOf, derived, hasBase, typing } from "../reading/calls.ts";
import { addInitializer, declaredAttributes, markFields, plainField } from "../reading/fields.ts";
import { madeClass } from "../reading/made-class.ts";
import type { Extension } from "../types.ts";

const typed = typing("NamedTuple");
const makers = [...typed, "collections.namedtuple"];

function complete(object: PyClass, attributes = declaredAttributes(object)): PyClass {
  const fields = attributes.map((attribute) => plainField(attribute, object));
  addLabel(object, "named-tuple");
  markFields(fields);
  addInitializer(object, fields);
  return object;
}

/** Named tuples, as classes and as calls. */
export function namedTuples(): Extension {
  return {
    onClass(object, context) {
      if (hasBase(object, typed, context))
        complete(
          object,
          declaredAttributes(object).filter(({ annotation }) => annotation),
        );
    },
    onAttribute(attribute, context) {
      const { value } = attribute;
      const call = callOf(value, makers, attribute, context);
      const made = call && madeClass(attribute, call, "annotation", context);
      if (!made || !value) return;
      const defaults = call.keywords.get("defaults");
      const fields = declaredAttributes(made);
      for (const [index, item] of (defaults?.type === "tuple" || defaults?.type === "list" ? defaults.items : [])
        .toReversed()
        .entries()) {
        const field = fields.at(-1 - index);
        if (field) field.value = derived(item, value);
      }
      context.replace(complete(made));
    },
  };
}
