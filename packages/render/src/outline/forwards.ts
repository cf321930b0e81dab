import type { Collector } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import type { Entry } from "./entry.ts";

/** A public name that stands for an object shown elsewhere, or a class whose inherited members are. */
export interface Forward {
  name: string;
  /** The object's own path, then those of its ancestors. */
  to: string[];
}

/** The names of an outline that `objects.inv` must lead on from. */
export function forwardsOf(root: Entry, collector: Collector, version: string | undefined): Forward[] {
  const forwards: Forward[] = [];
  const prefix = version === undefined ? "" : `${version}/`;

  function add(path: string, object: PyObject): void {
    const line = object.kind === "class" ? collector.mro(object) : [object];
    if (object.kind !== "module") forwards.push({ name: prefix + path, to: line.map((it) => prefix + it.path) });
  }

  function visit({ path, object, original, members, linked, options }: Entry): void {
    if (options.skip_local_inventory) return;
    const meant = original?.object ?? object;
    if (meant.kind === "class" && (meant.bases.length > 0 || meant !== object)) add(path, meant);
    for (const it of linked) add(it.path, it.object);
    members.forEach(visit);
  }

  visit(root);
  return forwards;
}
