import { holderPath, lastPart, type PyClass, type PyMember, type PyModule, type PyObject } from "@repydoc/model";
import type { TrackedSources, Tracker } from "@repydoc/sources";
import type { Finder } from "../find/finder.ts";
import { limits } from "../limits.ts";
import type { ParseExpression } from "../syntax/expression.ts";
import type { Parse } from "../syntax/parser.ts";

/** The modules that names are looked up among: either as they are written, or as the extensions have left them. */
export interface World {
  module(path: string): PyModule | undefined;
  finder: Finder;
  expression: ParseExpression;
  parse: Parse;
  sources: TrackedSources;
  tracker: Tracker;
}

/** A memo for questions that lead to others of their kind. Too long a chain ends as a circle does, to spare the stack. */
export function chainMemo<T>(
  { tracker }: World,
  name: string,
  circular: () => T,
): (question: string, work: () => T) => T {
  const memo = tracker.memo(name, circular);
  let depth = 0;
  return (question, work) => {
    if (depth >= limits.chain) return circular();
    depth++;
    try {
      return memo(question, work);
    } finally {
      depth--;
    }
  };
}

export function isPrivate(name: string): boolean {
  return name.startsWith("_") && !/^__.+__$/.test(name);
}

/** Unique, where a path is not: a class and a submodule may share theirs. */
export function keyOf(object: PyObject): string {
  return `${object.module}:${object.path}`;
}

/** Finds definitions by their place, following no import. */
export function createDefinitions(world: World) {
  const indexes = new WeakMap<PyModule | PyClass, Map<string, PyMember>>();

  function own(owner: PyModule | PyClass, name: string): PyMember | undefined {
    let index = indexes.get(owner);
    if (!index) {
      index = new Map(owner.members.map((member) => [member.name, member]));
      // Python takes `µ` and `μ` for one letter in a name.
      for (const member of owner.members)
        if (/\P{ASCII}/u.test(member.name)) index.set(member.name.normalize("NFKC"), member);
      indexes.set(owner, index);
    }
    return index.get(name);
  }

  /** The module, or the class at this path within it. */
  function scopeAt(module: string, path: string): PyModule | PyClass | undefined {
    if (path.length <= module.length) return world.module(module);
    const owner = scopeAt(module, holderPath(path));
    const member = owner && own(owner, lastPart(path));
    return member?.kind === "class" ? member : undefined;
  }

  function parent(object: PyObject): PyModule | PyClass | undefined {
    const above = holderPath(object.path);
    if (object.kind === "module") return above ? world.module(above) : undefined;
    return scopeAt(object.module, above);
  }

  return { own, scopeAt, parent };
}

export type Definitions = ReturnType<typeof createDefinitions>;
