import type { Statement } from "../syntax/scan.ts";
import { runEntry } from "./entries.ts";
import { fromWildcards, imported } from "./imports.ts";
import { builtIn } from "./library/index.ts";
import { type Import, moduleScope, type Namespace, type Run, type Scope } from "./run.ts";
import type { Code } from "./syntax/code.ts";
import { unknown, type Value } from "./values.ts";

export function namespaceOf(body: Statement[], code: Code, run: Run): Namespace {
  return {
    kind: "namespace",
    run,
    code,
    outline: code.outline(body),
    now: Infinity,
    history: new Map(),
    started: new Set(),
    progress: new Map(),
    defined: new Map(),
  };
}

function resolved(value: Value | Import | undefined, run: Run): Value | undefined {
  return typeof value === "object" && value?.kind === "import" ? imported(value, run) : value;
}

/** What a module or a class has under a name at one of its entries, after running those before that write to it. */
export function ownName(namespace: Namespace, name: string, at = namespace.now): Value | undefined {
  const { outline, progress, history, run } = namespace;
  const writers = outline.writers.get(name) ?? [];
  for (;;) {
    const done = progress.get(name) ?? 0;
    const next = writers[done];
    if (!next || next.index >= at) break;
    progress.set(name, done + 1);
    runEntry(next, namespace);
  }
  const values = history.get(name) ?? [];
  run.budget.spend(values.length / 20);
  return resolved(values.findLast((own) => own.at <= at)?.value, run);
}

/** A function may be followed before the module has come to the names that it uses. */
export function globalName(module: Namespace, name: string): Value | undefined {
  const value = ownName(module, name);
  return value === undefined ? ownName(module, name, Infinity) : value;
}

export function readName(name: string, scope: Scope): Value {
  const { run } = scope;
  let seesClass = true;
  for (let at = scope; at.outer; at = at.outer) {
    const value =
      at.kind === "frame" ? resolved(at.variables.get(name), run) : seesClass ? ownName(at, name) : undefined;
    if (value !== undefined) return value;
    if (at.kind === "namespace" || at.function) seesClass = false;
  }
  const module = moduleScope(scope);
  const value = globalName(module, name);
  if (value !== undefined) return value;
  return builtIn(name, run) ?? fromWildcards(module, name) ?? unknown({ paths: [`builtins.${name}`] });
}

export function bindName(name: string, value: Value | Import, scope: Scope): void {
  if (scope.kind === "namespace") {
    const values = scope.history.get(name) ?? [];
    scope.run.budget.spend(values.length / 20);
    const before = values.findLastIndex(({ at }) => at <= scope.now);
    const isAgain = values[before]?.at === scope.now;
    values.splice(isAgain ? before : before + 1, Number(isAgain), { at: scope.now, value });
    scope.history.set(name, values);
    return;
  }
  const sharing = scope.shared?.get(name);
  if (!sharing) return void scope.variables.set(name, value);
  let holder = sharing === "global" ? moduleScope(scope) : scope.outer;
  while (holder.kind === "frame" && !holder.variables.has(name)) holder = holder.outer;
  bindName(name, value, holder);
}
