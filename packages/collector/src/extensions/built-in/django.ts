import { callIn, derived, inherits, leadingName } from "../reading/calls.ts";
import { declaredAttributes, type Field, markFields, plainField, showsDefaults } from "../reading/fields.ts";
import { docstringFrom } from "../reading/placed.ts";
import type { Extension, ExtensionOptions } from "../types.ts";

const bases = ["Model", "Form", "ModelForm", "AbstractUser", "AbstractBaseUser"].map((name) => `django.${name}`);
const relation = /(?:ForeignKey|OneToOneField|ManyToManyField|GenericRelation)$/;

/** The fields of Django's models and forms. */
export function django(options: ExtensionOptions): Extension {
  const defaults = showsDefaults(options);
  return {
    onClass(object, context) {
      const fields = declaredAttributes(object).flatMap((attribute): Field[] => {
        const { value } = attribute;
        const name = (value?.text.endsWith(")") && leadingName(value)) || "";
        const call = value && (name.endsWith("Field") || relation.test(name)) && callIn(context.expression(value.text));
        if (!call) return [];
        // A model of another app is often the base, and that app may not be installed.
        const isDjango = context.refersTo(name, [`django.${name.split(".").at(-1)}`]);
        if (!isDjango && !inherits(object, bases, context)) return [];
        const {
          keywords,
          positional: [first],
        } = call;
        const title =
          keywords.get("verbose_name") ?? keywords.get("label") ?? (relation.test(name) ? undefined : first);
        const given = keywords.get("default") ?? keywords.get("initial");
        const target = relation.test(name) ? (keywords.get("to") ?? first) : undefined;
        const type = context.expression(name);
        return [
          {
            ...plainField(attribute, object),
            annotation:
              attribute.annotation ??
              derived(target ? { type: "subscript", value: type, items: [target] } : type, value),
            default: given && derived(given, value),
            docstring:
              attribute.docstring ?? docstringFrom(keywords.get("help_text") ?? title, value, attribute, context),
          },
        ];
      });
      markFields(fields, defaults);
    },
  };
}
