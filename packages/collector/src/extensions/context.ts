import type { PyClass, PyMember, PyModule, PyObject } from "@repydoc/model";
import { splitPath } from "../find/finder.ts";
import { followPath } from "../names/follow.ts";
import type { Lookup } from "../names/lookup.ts";
import { packageOf } from "../names/world.ts";
import type { HookContext } from "./types.ts";

export type Log = (level: "debug" | "info", message: string) => void;

/** Where a hook is called. */
export interface Spot {
  object: PyObject | PyMember;
  parent: PyModule | PyClass | undefined;
  module: PyModule;
}

/** Other files are opened only for a name that ends as one of the paths does. */
function refersTo(name: string, paths: string[], scope: PyObject, lookup: Lookup): boolean {
  const path = lookup.qualify(name, scope, { annotation: true });
  const [, last] = splitPath(path ?? name);
  const packages = paths.filter((wanted) => wanted.endsWith(`.${last}`)).map(packageOf);
  if (packages.length === 0) return false;
  if (path === undefined) {
    const wildcards = lookup.world.module(scope.module)?.wildcards ?? [];
    return ["builtins", ...wildcards.map(({ target }) => packageOf(target))].some((from) => packages.includes(from));
  }
  if (packages.includes(packageOf(path))) return true;
  for (const other of followPath(path, lookup)) if (packages.includes(packageOf(other))) return true;
  return false;
}

export function hookContext(
  extension: string,
  { object, parent, module }: Spot,
  lookup: Lookup,
  log: Log,
): HookContext {
  const own = object.kind === "alias" ? (parent ?? module) : object;
  const report = (severity: "warning" | "error") => (text: string) => {
    const { file, line } = object;
    module.problems.push({ ruleId: "extension-message", severity, message: `${extension}: ${text}`, file, line });
  };
  return {
    module,
    parent,
    logger: {
      debug: (text) => log("debug", `${extension}: ${text}`),
      info: (text) => log("info", `${extension}: ${text}`),
      warn: report("warning"),
      error: report("error"),
    },
    extra() {
      own.extra ??= {};
      own.extra[extension] ??= {};
      return own.extra[extension] as Record<string, unknown>;
    },
    replace(member) {
      if (!parent) throw new Error("a module cannot be replaced");
      const index = parent.members.indexOf(object as PyMember);
      if (index >= 0) parent.members.splice(index, 1, ...(member ? [member] : []));
    },
    expression: lookup.world.expression,
    lookUp: (name, scope = own) => lookup.lookUp(name, scope),
    objectAt(path) {
      const found = lookup.find(path);
      return found.kind === "miss" ? undefined : found;
    },
    refersTo: (name, paths, scope = own) => name !== undefined && refersTo(name, paths, scope, lookup),
    ancestors: lookup.ancestors,
    parentOf: lookup.parent,
  };
}
