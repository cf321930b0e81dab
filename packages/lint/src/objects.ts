import type { Collector } from "@repydoc/collector";
import { firstPart, type Problem, type PyObject } from "@repydoc/model";

const packageOf = ({ module }: PyObject) => firstPart(module);

/** Each object at and below the roots that their package defines, under the shortest path that leads to it. */
export function objectsBelow(
  collector: Collector,
  roots: Map<PyObject, string>,
  withPrivate: boolean,
): Map<PyObject, string> {
  const found = new Map(roots);
  for (const [object, path] of found) {
    for (const member of collector.members(object, { inherited: true })) {
      // What a private base brings is public through its children, and a public base is visited by itself.
      const isLent = member.inheritedFrom && !/(^|\.)_/.test(collector.publicPath(member.inheritedFrom));
      if (isLent || !(member.public || (withPrivate && member.origin !== "imported"))) continue;
      const child = member.object();
      const isImportedModule = child?.kind === "module" && member.origin !== "submodule";
      if (child && !found.has(child) && !isImportedModule && packageOf(child) === packageOf(object))
        found.set(child, `${path}.${member.name}`);
    }
  }
  return found;
}

/** What is wrong with an object's file and, for a module, with those that its missing public names should come from. */
export function problemsAround(
  collector: Collector,
  object: PyObject,
  isLeftOut: (path: string) => boolean,
): Problem[] {
  if (object.kind !== "module") return collector.problems(object);
  const missing = collector.members(object).filter((it) => it.public && it.origin === "imported" && !it.object());
  const paths = [
    ...missing.map(({ name }) => `${object.path}:${name}`),
    ...(object.wildcards ?? []).map(({ target }) => `${target}:`),
  ];
  const sources = paths.flatMap((path) => {
    const found = collector.resolve(path);
    return (found.found ? found.object : found.reached) ?? [];
  });
  const own = sources.filter((it) => packageOf(it) === packageOf(object) && !isLeftOut(it.path));
  return [object, ...own].flatMap((it) => collector.problems(it));
}
