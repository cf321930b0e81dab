import { dottedName } from "@repydoc/model";
import { propertyOf } from "../../read/functions.ts";
import { addLabel, callIn, callOf, leadingName } from "../reading/calls.ts";
import { docstringFrom } from "../reading/placed.ts";
import type { Extension } from "../types.ts";

const propertyLike = /(?:property|Property|(?:^|\.)(?:cache_readonly|reify|DynamicClassAttribute))$/;

/** Properties that a library's own decorator makes, and those made by calling `property(…)`. */
export function properties(): Extension {
  return {
    onFunction(object, context) {
      const name = object.decorators.map(leadingName).find((own) => propertyLike.test(own ?? ""));
      if (!name || context.parent?.kind !== "class" || object.parameters.length !== 1) return;
      addLabel(object, "property");
      if (/cache|lazy|reify/i.test(name)) addLabel(object, "cached");
      if (/abstract/.test(name)) addLabel(object, "abstractmethod");
      context.replace(propertyOf(object, object.line));
    },
    onAttribute(attribute, context) {
      const { value } = attribute;
      const call = callOf(value, ["builtins.property"], attribute, context);
      if (!value) return;
      if (!call) {
        // A descriptor of a library's own takes its docstring as `property` does: `AxisProperty(0, doc="…")`.
        const mayBe = context.parent?.kind === "class" && propertyLike.test(leadingName(value) ?? "");
        const doc = mayBe ? callIn(context.expression(value.text))?.keywords.get("doc") : undefined;
        const docstring = docstringFrom(doc, value, attribute, context);
        if (docstring)
          Object.assign(attribute, {
            labels: ["property"],
            value: undefined,
            docstring: attribute.docstring ?? docstring,
          });
        return;
      }
      const [get, set, remove, doc] = ["fget", "fset", "fdel", "doc"].map((name, index) => {
        const given = call.keywords.get(name) ?? call.positional[index];
        return given?.type === "constant" && given.text === "None" ? undefined : given;
      });
      const found = get && context.lookUp(dottedName(get) ?? "");
      const getter = found?.kind === "function" ? structuredClone(found) : undefined;
      attribute.labels = ["property", ...(set ? ["writable"] : []), ...(remove ? ["deletable"] : [])];
      attribute.docstring ??= docstringFrom(doc, value, attribute, context) ?? getter?.docstring;
      attribute.annotation ??= getter?.returns;
      attribute.value = undefined;
    },
  };
}
