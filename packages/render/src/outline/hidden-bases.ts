import type { Collector } from "@repydoc/collector";
import { firstPart, holderPath, type PyClass } from "@repydoc/model";

/** `pytest` keeps its code in `_pytest`. */
export const projectOf = ({ module }: Pick<PyClass, "module">): string => firstPart(module).replace(/^_/, "");

/** A package that lifts a class out of an inner package, and leaves its base there unexported, means only the class to be seen. */
function isLeftBehind(collector: Collector, base: PyClass, heir: PyClass): boolean {
  const exporter = holderPath(collector.publicPath(heir));
  if (!holderPath(base.module).startsWith(`${exporter}.`) || collector.publicPath(base) !== base.path) return false;
  const home = collector.parent(base);
  return !(home?.kind === "module" && collector.exports(home)?.includes(base.name));
}

/** The ancestors whose members a reader would find nowhere else: those with no page, unless a base with one shows them. */
export function hiddenBases(collector: Collector, heir: PyClass): Set<PyClass> {
  const ancestors = collector.mro(heir).slice(1);
  const isHidden = (base: PyClass) =>
    projectOf(base) === projectOf(heir) && (!collector.isPublic(base) || isLeftBehind(collector, base, heir));
  const hidden = new Set(ancestors.filter(isHidden));
  for (const base of hidden.size > 0 ? ancestors.filter((it) => !hidden.has(it)) : [])
    for (const covered of collector.mro(base)) hidden.delete(covered);
  return hidden;
}
