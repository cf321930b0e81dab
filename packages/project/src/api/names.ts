import type { Collector } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";

export const lastName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
export const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));

/** An identifier that finds this object, though a module and a member of its package may share a path. */
export function identifierFor(collector: Collector, object: PyObject, path: string): string {
  if (object.kind === "module") return `${path}:`;
  return collector.resolve(`${path}:`).found ? `${parentPath(path)}:${lastName(path)}` : path;
}

/** The public path of what `path` names. A renamed import keeps its name, and an inherited member its class. */
export function shownPath(collector: Collector, object: PyObject, path: string): string {
  if (object.kind === "module") return object.path;
  const owner = collector.resolve(parentPath(path));
  if (owner.found && owner.object.kind === "class")
    return `${shownPath(collector, owner.object, owner.path)}.${lastName(path)}`;
  const publicPath = collector.publicPath(object);
  return lastName(publicPath) === lastName(path) ? publicPath : path;
}
