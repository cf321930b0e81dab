import type { Collector } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
import type { Meaning } from "./entry.ts";

/**
 * What is shown for a name. A second name for a function or a property is shown as that. One for a class stays an
 * attribute that links to the class, unless the class has no other public name.
 */
export function meaningOf(collector: Collector, named: PyObject, options: Options): Meaning {
  const original = options.second_names && named.kind === "attribute" ? collector.original(named) : undefined;
  if (!original) return { named, object: named };
  const { object } = original;
  if (object.kind !== "class") return { named, object, original };
  if (collector.parent(named)?.kind !== "module") return { named, object: named };
  return { named, object: collector.isPublic(object) || named.docstring ? named : object, original };
}

/** Whether Python fills in a function's first parameter when it is called by this name. */
export function isBound({ object, original }: Meaning, isMethod: boolean): boolean {
  const ways = [original?.binding, ...object.labels];
  return ways.includes("bound") || ways.includes("classmethod") || (isMethod && !ways.includes("staticmethod"));
}
