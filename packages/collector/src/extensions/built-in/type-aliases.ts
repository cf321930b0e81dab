import { callOf, derived, typing } from "../reading/calls.ts";
import type { Extension } from "../types.ts";

/** `X: TypeAlias = …` and `TypeAliasType(…)` are type aliases, as `type X = …` is. */
export function typeAliases(): Extension {
  return {
    onAttribute({ annotation, value, getter, assigned, ...common }, context) {
      if (!value) return;
      const name = /^["']?([\w.]+)["']?$/.exec(annotation?.text ?? "")?.[1];
      const aliased = callOf(value, typing("TypeAliasType"), context.parent ?? context.module, context)?.positional[1];
      if (!aliased && !context.refersTo(name, typing("TypeAlias"))) return;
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
