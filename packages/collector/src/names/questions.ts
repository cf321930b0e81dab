import type { Collector } from "../types.ts";
import type { Lookup } from "./lookup.ts";
import { membersOf } from "./members.ts";
import { createPublicPaths } from "./public-path.ts";
import { resolveIdentifier } from "./resolve.ts";

/** What a collector answers by looking names up. */
export function questionsOver(lookup: Lookup) {
  const { finder, sources } = lookup.world;
  return {
    resolve: (identifier) => resolveIdentifier(identifier, lookup),
    members: (object, options) => membersOf(object, options?.inherited ?? false, lookup),
    bindings: (object) => Array.from(lookup.bindings.all(object).values(), ({ member }) => member),
    exports(object) {
      const exported = lookup.exportsOf(object);
      return exported?.complete || exported?.names.size ? [...exported.names] : undefined;
    },
    submodules: (path) => (path ? finder.children(path).map((name) => `${path}.${name}`) : []),
    parent: lookup.parent,
    mro: lookup.mro,
    initializer(object) {
      const found = lookup.child(object, "__init__");
      return found.kind === "function" ? found : undefined;
    },
    docstring(object, options) {
      if (object.docstring?.text) return { docstring: object.docstring, owner: object };
      const parent = options?.inherit ? lookup.parent(object) : undefined;
      for (const ancestor of parent?.kind === "class" ? lookup.mro(parent) : []) {
        const owner = lookup.own(ancestor, object.name);
        if (owner && owner.kind !== "alias" && owner.docstring?.text) return { docstring: owner.docstring, owner };
      }
      return undefined;
    },
    publicPath: createPublicPaths(lookup, sources),
    qualify: lookup.qualify,
  } satisfies Partial<Collector>;
}
