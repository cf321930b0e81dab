import { ancestry, attributeOf, inherited, through } from "./attributes.ts";
import { raise } from "./budget.ts";
import { evaluate } from "./expressions.ts";
import { standInFor } from "./library/index.ts";
import { type Frame, frameIn, type Run, type Scope } from "./run.ts";
import { execute } from "./statements.ts";
import {
  type Arguments,
  type Class,
  type Closure,
  dict,
  type Instance,
  is,
  known,
  list,
  unknown,
  type Value,
} from "./values.ts";

export function defaultOf(closure: Closure, { name, default: node }: Closure["parameters"][number]): Value | undefined {
  if (node && !closure.defaults.has(name)) closure.defaults.set(name, evaluate(node, closure.scope));
  return closure.defaults.get(name);
}

function frameFor(closure: Closure, given: Arguments): Frame {
  const frame = Object.assign(frameIn(closure.scope), { function: closure });
  const positional = [...given.positional];
  const keywords = new Map(given.keywords);
  frame.run.budget.spend(closure.parameters.length + positional.length + keywords.size);
  for (const parameter of closure.parameters) {
    const { name, kind } = parameter;
    let value: Value | undefined;
    if (kind === "variadic positional") value = list(positional.splice(0), "tuple");
    else if (kind === "variadic keyword") value = dict(keywords);
    else if (kind !== "keyword-only" && positional.length > 0) value = positional.shift();
    else {
      value = keywords.has(name) ? keywords.get(name) : defaultOf(closure, parameter);
      keywords.delete(name);
    }
    frame.variables.set(name, known(value));
  }
  if (positional.length > 0) raise("TypeError");
  return frame;
}

function callClosure(closure: Closure, given: Arguments): Value {
  const { definition } = closure;
  const frame = frameFor(closure, given);
  if (!("keyword" in definition)) return evaluate(definition, frame);
  const exit = execute(definition.body, frame);
  return typeof exit === "object" ? exit.value : null;
}

function instantiate(type: Class, given: Arguments, run: Run): Value {
  const classes = ancestry(type, run);
  const instance: Instance = { kind: "instance", attributes: new Map(), type };
  const tableMaker = classes.find((base) => is(base, "native") && base.name === "dict");
  const initializer = inherited(classes, "__init__", run);
  if (tableMaker) {
    const table = initializer ? undefined : call(tableMaker, given, run);
    instance.table = is(table, "dict") ? table : dict();
  }
  // What `__new__` or a generated `__init__` does with the arguments is not followed.
  const isMadeElsewhere = !initializer && !tableMaker && given.positional.length + given.keywords.size > 0;
  if (isMadeElsewhere) return unknown();
  if (initializer) call(through(initializer, instance, run), given, run);
  return instance;
}

/** `super().name`, in a method. */
export function superAttribute(name: string, scope: Scope): Value {
  const method = scope.kind === "frame" ? scope.function : undefined;
  const owner = method?.scope.kind === "namespace" ? method.scope.owner : undefined;
  const self = scope.kind === "frame" ? scope.variables.get(method?.parameters[0]?.name ?? "") : undefined;
  if (!owner || typeof self !== "object" || (self?.kind !== "instance" && self?.kind !== "class")) return unknown();
  const classes = ancestry(self.kind === "class" ? self : self.type, scope.run);
  const value = inherited(classes.slice(classes.indexOf(owner) + 1), name, scope.run);
  return value === undefined ? unknown() : through(value, self, scope.run);
}

export function call(callee: Value, given: Arguments, run: Run): Value {
  return run.budget.descend(() => {
    const standIn = standInFor(callee, run);
    if (standIn) return call(standIn, given, run);
    if (is(callee, "function")) return callClosure(callee, given);
    if (is(callee, "native")) return callee.call(given, run);
    if (is(callee, "class")) return instantiate(callee, given, run);
    if (is(callee, "instance")) return call(known(attributeOf(callee, "__call__", run)), given, run);
    if (is(callee, "staticmethod")) return call(callee.inner, given, run);
    if (!is(callee, "bound")) return unknown();
    const positional = [...callee.given.positional, ...given.positional];
    run.budget.spend((positional.length + callee.given.keywords.size) / 10);
    return call(callee.inner, { positional, keywords: new Map([...callee.given.keywords, ...given.keywords]) }, run);
  });
}
