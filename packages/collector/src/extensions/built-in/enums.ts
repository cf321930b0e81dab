import type { PyAttribute, PyClass } from "@repydoc/model";
import { addLabel, callOf, inherits, leadingName } from "../reading/calls.ts";
import { declaredAttributes } from "../reading/fields.ts";
import { madeClass } from "../reading/made-class.ts";
import type { Extension } from "../types.ts";

const standard = ["Enum", "IntEnum", "StrEnum", "Flag", "IntFlag", "ReprEnum"].map((name) => `enum.${name}`);
const bases = [...standard, "aenum.Enum", "strenum.StrEnum", "django.TextChoices", "django.IntegerChoices"];
const notMembers = ["enum.nonmember", "builtins.property", "builtins.staticmethod", "builtins.classmethod"];

function mark(object: PyClass, members: PyAttribute[]): PyClass {
  addLabel(object, "enum");
  for (const member of members) member.labels = ["class-attribute", "enum-member"];
  return object;
}

/** Enumerations, as classes and as calls. */
export function enums(): Extension {
  return {
    onClass(object, context) {
      const candidates = declaredAttributes(object).filter(({ name, value }) => value && !/^__|^_.+_$/.test(name));
      if (candidates.length === 0 || !inherits(object, bases, context)) return;
      mark(
        object,
        candidates.filter(({ value }) => value && !context.refersTo(leadingName(value), notMembers)),
      );
    },
    onAttribute(attribute, context) {
      const call = callOf(attribute.value, standard, attribute, context);
      const made = call && madeClass(attribute, call, "value", context);
      if (made) context.replace(mark(made, declaredAttributes(made)));
    },
  };
}
