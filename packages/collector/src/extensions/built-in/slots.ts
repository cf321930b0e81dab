import type { PyAttribute } from "@repydoc/model";
import { readString } from "../../syntax/strings.ts";
import { docstringFrom } from "../reading/placed.ts";
import type { Extension } from "../types.ts";

/** The values of a `__slots__` dict are the docstrings of those attributes. */
export function slots(): Extension {
  return {
    onClass(object, context) {
      const table = object.members.find(({ name }) => name === "__slots__");
      const value = table?.kind === "attribute" && table.value?.text.startsWith("{") ? table.value : undefined;
      const tree = value && context.expression(value.text);
      if (!table || tree?.type !== "dict" || !value) return;
      for (const item of tree.items) {
        const name = item.type === "pair" && item.key.type === "constant" && readString(item.key.text)?.value;
        const docstring = name && docstringFrom(item.value, value, object, context);
        if (!name || !docstring) continue;
        const known = object.members.find((member) => member.name === name);
        if (known?.kind === "attribute") known.docstring ??= docstring;
        if (known) continue;
        const { module, file } = table;
        const place = {
          name,
          path: `${object.path}.${name}`,
          module,
          file,
          line: docstring.line,
          endLine: docstring.line,
        };
        object.members.push({
          ...place,
          kind: "attribute",
          labels: ["instance-attribute"],
          docstring,
        } satisfies PyAttribute);
      }
    },
  };
}
