import { firstPart } from "@repydoc/model";
import { absoluteModule } from "../read/imports.ts";
import { attributeOf } from "./attributes.ts";
import { assignComputed, computedDocstring, docstringIn } from "./definitions.ts";
import { libraryModule } from "./library/index.ts";
import { bindName, globalName, namespaceOf } from "./names.ts";
import type { Import, Namespace, Run, Scope } from "./run.ts";
import type { Code } from "./syntax/code.ts";
import type { Entry } from "./syntax/outline.ts";
import type { Step } from "./syntax/tree.ts";
import { is, known, type Module, unknown, type Value } from "./values.ts";

export function moduleOf(code: Code, run: Run): Module {
  const namespace = namespaceOf(code.statements, code, run);
  const set = (name: string, value: Value) => namespace.history.set(name, [{ at: -1, value }]);
  set("__name__", code.module);
  set("__package__", code.package);
  set("__doc__", docstringIn(code.statements, namespace));
  return { kind: "module", attributes: new Map(), namespace };
}

export function moduleAt(path: string, run: Run): Value {
  let module = run.modules.get(path);
  if (!module) {
    module = libraryModule(path, run);
    const code = module ? undefined : path === run.home ? run.reader.freshCode(path) : run.reader.code(path);
    module ??= code ? moduleOf(code, run) : unknown({ paths: [path] });
    run.modules.set(path, module);
    const computed = code && computedDocstring(code.statements, code);
    if (computed && is(module, "module") && path === run.home) assignComputed(module, computed, module.namespace);
  }
  return module;
}

/** Nothing while it is being found: in a package, `from . import a` asks the package for `a` again. */
export function imported(reference: Import, run: Run): Value | undefined {
  const { module, name } = reference;
  if (!name) return moduleAt(module, run);
  if (reference.isBeingFound) return undefined;
  reference.isBeingFound = true;
  try {
    return run.budget.descend(() => known(attributeOf(moduleAt(module, run), name, run)));
  } finally {
    reference.isBeingFound = false;
  }
}

/** `a.b` for the `..b` of a module in the package `a.c`. */
/** The names that an import binds, with what each stands for. */
export function importsIn(step: Step, code: Code): [string, Import][] {
  if (step.type !== "import") return [];
  const from = step.from && absoluteModule(step.from, code.package);
  return step.names.map(({ name, as }) =>
    from
      ? [as ?? name, { kind: "import", module: from, name }]
      : [as ?? firstPart(name), { kind: "import", module: as ? name : firstPart(name) }],
  );
}

export function bindImports(step: Step, scope: Scope): void {
  for (const [name, reference] of importsIn(step, scope.code)) bindName(name, reference, scope);
}

/** The paths that a module's imports may name as modules: `a` and `a.b` for `from a import b`. */
export function importedModules(code: Code): string[] {
  return code.outline(code.statements).entries.flatMap(({ statement }) => {
    const step = /^(?:from|import)\s/.test(code.textOf(statement)) ? code.step(statement) : undefined;
    if (step?.type !== "import") return [];
    const from = step.from && absoluteModule(step.from, code.package);
    return from ? [from, ...step.names.map(({ name }) => `${from}.${name}`)] : step.names.map(({ name }) => name);
  });
}

export function fromWildcards(namespace: Namespace, name: string, seen = new Set<Entry>()): Value | undefined {
  const { outline, code, run } = namespace;
  for (const entry of name.startsWith("_") ? [] : outline.wildcards.toReversed()) {
    if (seen.has(entry)) continue;
    seen.add(entry);
    const from = importsIn(code.step(entry.statement), code)[0]?.[1].module;
    const module = from && moduleAt(from, run);
    if (!is(module, "module")) continue;
    const own = globalName(module.namespace, name);
    const value = own === undefined ? run.budget.descend(() => fromWildcards(module.namespace, name, seen)) : own;
    if (value !== undefined) return value;
  }
  return undefined;
}

/** What the source does not bind may come from a compiled module, so no name is missing for certain. */
export function moduleAttribute({ namespace, attributes }: Module, name: string, run: Run): Value {
  const path = `${namespace.code.module}.${name}`;
  let value = globalName(namespace, name);
  if (value === undefined) value = attributes.get(name);
  if (value === undefined) {
    const isSubmodule = /^\w+$/.test(name) && run.reader.lookup.world.finder.locate(path);
    value = isSubmodule ? moduleAt(path, run) : (fromWildcards(namespace, name) ?? unknown({ paths: [path] }));
    attributes.set(name, value);
  }
  if (!is(value, "unknown")) return value;
  // A stub may say what the source gets in a way that cannot be followed.
  if (run.reader.lookup.world.finder.locate(namespace.code.module)?.stub) value.paths ??= [];
  if (value.paths && !value.paths.includes(path)) value.paths.push(path);
  return value;
}
