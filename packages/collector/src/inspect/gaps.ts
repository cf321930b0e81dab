import type { PyObject } from "@repydoc/model";
import type { Lookup } from "../names/lookup.ts";
import type { Gap } from "../types.ts";
import type { Inspected } from "./additions.ts";

/** What is left of a gap once Python has been asked about the object's module. */
export function remainingGap(
  gap: Gap,
  object: PyObject,
  inspected: Inspected | undefined,
  lookup: Lookup,
): Gap | undefined {
  if (!inspected || inspected.isStale) return gap;
  if (!inspected.additions)
    return { reason: `${gap.reason}, and \`${object.module}\` could not be imported`, isInspectable: false };
  if (object.gap || !gap.isInspectable) return { ...gap, isInspectable: false };
  const holder = lookup.parent(object);
  const isUnread = object.kind !== "module" && holder?.kind === "module" && lookup.own(holder, object.name) !== object;
  // Otherwise it is bare in Python too, or is a name such as `__doc__`, which is not described.
  return isUnread && !object.name.startsWith("__")
    ? { reason: "it was not there when the package was imported", isInspectable: false }
    : undefined;
}
