import { callOf, derived, typing } from "../reading/calls.ts";
import type { Extension } from "../types.ts";

const makers = typing("TypeAliasType");
const markers = typing("TypeAlias");

/** `X: TypeAlias = …` and `TypeAliasType(…)` are type aliases, as `type X = …` is. */
export function typeAliases(): Extension {
  return {
    onAttribute(attribute, context) {
      const { annotation, value } = attribute;
      if (!value) return;
      const name = /^["']?([\w.]+)["']?$/.exec(annotation?.text ?? "")?.[1];
      const aliased = callOf(value, makers, context.parent ?? context.module, context)?.positional[1];
      if (!aliased && !context.refersTo(name, markers)) return;
      const { annotation: _, getter, assigned, ...common } = attribute;
      context.replace({
        ...common,
        kind: "type alias",
        labels: [],
        value: aliased ? derived(aliased, value) : value,
        typeParameters: [],
      });
    },
  };
}
