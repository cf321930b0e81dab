import type { Parameter, PyFunction } from "@repydoc/model";
import { headName, typing } from "../reading/calls.ts";
import { parameterOf } from "../reading/fields.ts";
import type { Extension, HookContext } from "../types.ts";
import { keysOf, madeTypedDict } from "./typed-dicts.ts";

function unpacked({ kind, annotation }: Parameter, object: PyFunction, context: HookContext): Parameter[] | undefined {
  if (kind !== "variadic keyword" || !annotation?.text.includes("[")) return undefined;
  const type = context.expression(annotation.text, { annotation: true });
  if (type.type !== "subscript" || !type.items[0] || !context.refersTo(headName(type), typing("Unpack")))
    return undefined;
  const named = context.lookUp(headName(type.items[0]) ?? "");
  const table = named?.kind === "attribute" ? madeTypedDict(named, context) : named;
  return table?.kind === "class" ? keysOf(table, context)?.map((key) => parameterOf(key, object)) : undefined;
}

/** `**options: Unpack[Options]` becomes the keys of that `TypedDict`. */
export function unpack(): Extension {
  return {
    onFunction(object, context) {
      for (const signature of [object, ...object.overloads]) {
        const last = signature.parameters.at(-1);
        const keys = last && unpacked(last, object, context);
        if (!keys) continue;
        const before = signature.parameters.slice(0, -1);
        const added = keys.filter(({ name }) => !before.some((other) => other.name === name));
        // What the docstring describes must stay in the signature.
        const isDescribed = new RegExp(
          `^[ \\t]*(?::param\\b[^:\\n]*?\\W|[^\\w\\n]*)${last.name}\\b\\W*(?::|\\(|$)`,
          "m",
        ).test(object.docstring?.text ?? "");
        signature.parameters = [...before, ...added, ...(isDescribed ? [last] : [])];
      }
    },
  };
}
