import { firstPart, type PyObject } from "@repydoc/model";
import type { Collector } from "../types.ts";
import { constructorOf } from "./constructor.ts";
import { createGaps } from "./gaps.ts";
import type { Lookup } from "./lookup.ts";
import { isPublicSubmodule, membersOf } from "./members.ts";
import { createPublicPaths } from "./public-path.ts";
import { resolveIdentifier } from "./resolve.ts";
import { classOfInstance, originalOf } from "./second-names.ts";

/** What a collector answers by looking names up. */
export function questionsOver(lookup: Lookup, isWitnessed: boolean) {
  const { finder } = lookup.world;
  const { publicPath, isPublic } = createPublicPaths(lookup, isWitnessed);
  const { unread, gapOf } = createGaps(lookup);
  const names = {
    lookUp: lookup.lookUp,
    expression: lookup.world.expression,
    objectAt(path: string) {
      const found = lookup.find(path);
      return found.kind === "miss" ? undefined : found;
    },
  };

  /** The class that an instance speaks for, since that is shown nowhere, or only on a guess at a computed `__all__`. */
  function hiddenClassOf(instance: PyObject): PyObject | undefined {
    const owner = classOfInstance(instance, names);
    const home = owner && firstPart(owner.module) === firstPart(instance.module) && lookup.world.module(owner.module);
    if (!home) return undefined;
    const exported = lookup.exportsOf(home);
    const isGuessed = exported?.complete === false && !exported.names.has(owner.name) && !isPublic(home);
    return isGuessed || !isPublic(owner) ? owner : undefined;
  }

  return {
    resolve: (identifier) => resolveIdentifier(identifier, lookup),
    members: (object, options) => membersOf(object, options?.inherited ?? false, lookup),
    unread: (module) => unread(module, () => membersOf(module, false, lookup)),
    gap: gapOf,
    original: (object) => originalOf(object, names),
    bindings: (object) => Array.from(lookup.bindings.all(object).values(), ({ member }) => member),
    exports(object) {
      const exported = lookup.exportsOf(object);
      return exported?.complete || exported?.names.size ? [...exported.names] : undefined;
    },
    submodules: (path) => (path ? finder.children(path).map((name) => `${path}.${name}`) : []),
    isPublicSubmodule: (path) => isPublicSubmodule(path, lookup),
    parent: lookup.parent,
    mro: lookup.mro,
    initializer(object) {
      const found = lookup.child(object, "__init__");
      return found.kind === "function" ? found : undefined;
    },
    constructorOf: (object) => constructorOf(object, lookup),
    docstring(object, options) {
      if (object.docstring?.text) return { docstring: object.docstring, owner: object };
      const parent = options?.inherit ? lookup.parent(object) : undefined;
      for (const ancestor of parent?.kind === "class" ? lookup.mro(parent) : []) {
        const member = lookup.own(ancestor, object.name);
        const owner = member?.kind === "alias" ? undefined : member;
        if (owner?.docstring?.text) return { docstring: owner.docstring, owner };
      }
      const owner = parent?.kind === "module" ? hiddenClassOf(object) : undefined;
      return owner?.docstring?.text ? { docstring: owner.docstring, owner } : undefined;
    },
    publicPath,
    isPublic,
    qualify: lookup.qualify,
  } satisfies Partial<Collector>;
}
