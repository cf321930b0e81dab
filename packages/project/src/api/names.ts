import type { Collector } from "@repydoc/collector";
import { holderPath, lastPart, type PyObject } from "@repydoc/model";

/** An identifier that finds this object, though a module and a member of its package may share a path. */
export function identifierFor(collector: Collector, object: PyObject, path: string): string {
  if (object.kind === "module") return `${path}:`;
  return collector.resolve(`${path}:`).found ? `${holderPath(path)}:${lastPart(path)}` : path;
}

/** The public path of what `path` names. A renamed import keeps its name, and an inherited member its class. */
export function shownPath(collector: Collector, object: PyObject, path: string): string {
  if (object.kind === "module") return object.path;
  const owner = collector.resolve(holderPath(path));
  if (owner.found && owner.object.kind === "class")
    return `${shownPath(collector, owner.object, owner.path)}.${lastPart(path)}`;
  const publicPath = collector.publicPath(object);
  return lastPart(publicPath) === lastPart(path) ? publicPath : path;
}
