import type { PyAlias, PyMember, PyModule } from "@repydoc/model";
import type { Exports } from "./exports.ts";
import { chainMemo, type Definitions, type World } from "./world.ts";

/** A name of a module. One that a wildcard import brought is an alias, made here. */
export interface Binding {
  member: PyMember;
  /** For a name from a wildcard: the module that it names, and the statement that first bound the name. */
  wildcard?: { target: string; origin: PyMember | undefined };
}

export interface Bindings {
  /** In source order. */
  all(module: PyModule): Map<string, Binding>;
  get(module: PyModule, name: string): Binding | undefined;
}

/** Whether a wildcard's name replaces what is bound. It must not when it may be that very object, come back round. */
function replaces(origin: PyMember | undefined, bound: Binding): boolean {
  if (!origin || origin === (bound.wildcard?.origin ?? bound.member)) return false;
  return origin.kind !== "alias" || bound.member.kind === "alias";
}

export function createBindings(
  world: World,
  { own }: Definitions,
  exportsOf: (module: PyModule) => Exports | undefined,
): Bindings {
  const tables = chainMemo<Map<string, Binding> | undefined>(world, "bindings", () => undefined);
  const written = (module: PyModule) =>
    new Map(module.members.map((member): [string, Binding] => [member.name, { member }]));

  function offered(module: PyModule): string[] {
    const exported = exportsOf(module);
    if (exported?.complete) return [...exported.names];
    const bound = [...all(module).values()].map(({ member }) => member);
    // What Cython takes with `cimport` has no line, and is no name in Python.
    const isBound = ({ guard, line }: PyMember) => guard !== "main" && !(guard && line === 0);
    const visible = bound.filter((member) => !member.name.startsWith("_") && isBound(member));
    return [...(exported?.names ?? []), ...visible.map(({ name }) => name)];
  }

  function expand(path: string): Map<string, Binding> {
    const module = world.module(path);
    if (!module) return new Map();
    const table = written(module);
    for (const { target, line, endLine } of module.wildcards ?? []) {
      const from = target === path ? undefined : world.module(target);
      for (const name of from ? offered(from) : []) {
        const there = from && get(from, name);
        const origin = there?.wildcard ? there.wildcard.origin : there?.member;
        const alias: PyAlias = {
          kind: "alias",
          name,
          path: `${path}.${name}`,
          module: path,
          file: module.file,
          line,
          endLine,
          target: `${target}.${name}`,
        };
        const bound = table.get(name);
        if (origin?.kind === "alias" && origin.target === alias.path) continue;
        if (bound && !(bound.member.line < line && replaces(origin, bound)) && bound.member.guard !== "main") continue;
        table.set(name, { member: alias, wildcard: { target, origin } });
      }
    }
    return new Map([...table].sort(([, a], [, b]) => a.member.line - b.member.line));
  }

  function all(module: PyModule): Map<string, Binding> {
    return (module.wildcards?.length ? tables(module.path, () => expand(module.path)) : undefined) ?? written(module);
  }

  function get(module: PyModule, name: string): Binding | undefined {
    const member = own(module, name);
    const isFinal = !module.wildcards?.some(({ line }) => !member || member.guard === "main" || line > member.line);
    return isFinal ? member && { member } : all(module).get(name);
  }

  return { all, get };
}
