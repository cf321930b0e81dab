import type { Collector } from "@repydoc/collector";
import { isSourceFile, type PyObject } from "@repydoc/model";

/** Modules, classes, functions and properties should have a docstring. Special methods and variables need none. */
export function needsDocstring({ kind, name, labels, line, file }: PyObject): boolean {
  if (kind === "module") return isSourceFile(file);
  return line > 0 && !/^__.+__$/.test(name) && (kind === "class" || kind === "function" || labels.includes("property"));
}

/** An inherited docstring counts, and so do an overload's and, for a class, that of its `__init__`. */
export function hasDocstring(collector: Collector, object: PyObject): boolean {
  if (collector.docstring(object, { inherit: true })) return true;
  if (object.kind === "function") return object.overloads.some(({ docstring }) => docstring?.text);
  const initializer = object.kind === "class" ? collector.initializer(object) : undefined;
  return initializer?.path === `${object.path}.__init__` && Boolean(initializer.docstring?.text);
}
