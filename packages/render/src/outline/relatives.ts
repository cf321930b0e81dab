import type { Target } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import type { PyClass } from "@repydoc/model";
import { hasSignature } from "./bare.ts";
import type { Entry } from "./entry.ts";
import { isSpecial } from "./groups.ts";
import { hiddenBases, projectOf } from "./hidden-bases.ts";

/** The ancestors that a reader can look up. */
function knownAncestors(collector: Collector, heir: PyClass): PyClass[] {
  const hidden = hiddenBases(collector, heir);
  const isKnown = (base: PyClass) =>
    projectOf(base) === projectOf(heir) ? !hidden.has(base) && collector.isPublic(base) : !base.name.startsWith("_");
  return collector.mro(heir).slice(1).filter(isKnown);
}

/** The public members that a class has from other classes and does not show, by the base under which they are found. */
export function inheritance(collector: Collector, entry: Entry): Map<PyClass, string[]> {
  const { object } = entry;
  if (object.kind !== "class" || object.bases.length === 0) return new Map();
  const known = knownAncestors(collector, object);
  const byBase = new Map(known.map((base) => [base, [] as string[]]));
  const shown = new Set([...entry.members, ...entry.linked, ...entry.unshown].map(({ name }) => name));
  for (const member of known.length > 0 ? collector.members(object, { inherited: true }) : []) {
    const { name, inheritedFrom: from } = member;
    const found = from && member.public && !isSpecial(name) && !shown.has(name) && member.object();
    if (!from || !found || !(found.docstring || hasSignature(found))) continue;
    const base = byBase.has(from) ? from : known.findLast((it) => collector.mro(it).includes(from));
    if (base) byBase.get(base)?.push(name);
  }
  return new Map([...byBase].filter(([, names]) => names.length > 0));
}

/** The name of the targets that a class's subclasses leave in the registry, wherever they are shown. */
export const subclassesName = (path: string): string => `subclass of:${path}`;

/** A target for each of a class's nearest bases. Its title is the path that the class is shown under. */
export function subclassTargets(collector: Collector, { object, path, id, options }: Entry, prefix: string): Target[] {
  if (object.kind !== "class" || object.bases.length === 0 || id === undefined) return [];
  const ancestors = options.overview ? knownAncestors(collector, object) : collector.mro(object).slice(1);
  const farther = new Set(ancestors.flatMap((base) => collector.mro(base).slice(1)));
  return ancestors
    .filter((base) => !farther.has(base))
    .map((base) => ({
      name: subclassesName(prefix + base.path),
      id,
      domain: "std",
      role: "subclass",
      title: path,
      standing: "title",
    }));
}
