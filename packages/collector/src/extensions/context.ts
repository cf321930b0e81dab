import { firstPart, lastPart, type PyClass, type PyMember, type PyModule, type PyObject } from "@repydoc/model";
import { followPath } from "../names/follow.ts";
import type { Lookup } from "../names/lookup.ts";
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
  const ending = `.${lastPart(path ?? name)}`;
  const namesakes = paths.filter((wanted) => wanted.endsWith(ending));
  if (namesakes.length === 0) return false;
  const packages = namesakes.map(firstPart);
  if (path === undefined) {
    const wildcards = lookup.world.module(scope.module)?.wildcards ?? [];
    return ["builtins", ...wildcards.map(({ target }) => firstPart(target))].some((from) => packages.includes(from));
  }
  if (packages.includes(firstPart(path))) return true;
  for (const other of followPath(path, lookup)) if (packages.includes(firstPart(other))) return true;
  return false;
}

const lookups = new WeakMap<HookContext, Lookup>();

/** For the built-ins, which may look at more than a context offers to others. */
export function lookupOf(context: HookContext): Lookup {
  return lookups.get(context) as Lookup;
}

/** The context follows its spot, so one can serve a whole module. */
export function hookContext(extension: string, spot: Spot, lookup: Lookup, log: Log): HookContext {
  const { module } = spot;
  const own = () => (spot.object.kind === "alias" ? (spot.parent ?? module) : spot.object);
  const report = (severity: "warning" | "error") => (text: string) => {
    const { file, line } = spot.object;
    module.problems.push({ ruleId: "extension-message", severity, message: `${extension}: ${text}`, file, line });
  };
  const context: HookContext = {
    module,
    get parent() {
      return spot.parent;
    },
    logger: {
      debug: (text) => log("debug", `${extension}: ${text}`),
      info: (text) => log("info", `${extension}: ${text}`),
      warn: report("warning"),
      error: report("error"),
    },
    extra() {
      const object = own();
      object.extra ??= {};
      object.extra[extension] ??= {};
      return object.extra[extension] as Record<string, unknown>;
    },
    replace(member) {
      const { object, parent } = spot;
      if (!parent) throw new Error("a module cannot be replaced");
      const index = parent.members.indexOf(object as PyMember);
      if (index >= 0) parent.members.splice(index, 1, ...(member ? [member] : []));
    },
    expression: lookup.world.expression,
    lookUp: (name, scope = own()) => lookup.lookUp(name, scope),
    objectAt(path) {
      const found = lookup.find(path);
      return found.kind === "miss" ? undefined : found;
    },
    refersTo: (name, paths, scope = own()) => name !== undefined && refersTo(name, paths, scope, lookup),
    ancestors: lookup.ancestors,
    parentOf: lookup.parent,
  };
  lookups.set(context, lookup);
  return context;
}
