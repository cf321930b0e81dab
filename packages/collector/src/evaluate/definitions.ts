import type { Statement } from "../syntax/scan.ts";
import { call } from "./calls.ts";
import { Concern, concernOf } from "./documenting.ts";
import { nameOf } from "./entries.ts";
import { evaluate } from "./expressions.ts";
import { bindName, namespaceOf } from "./names.ts";
import type { Scope } from "./run.ts";
import { type Code, stringStart } from "./syntax/code.ts";
import { calleeOf, type Node, type ParameterNode } from "./syntax/tree.ts";
import { type Class, type Closure, is, isThing, known, passing, type Value } from "./values.ts";
import { loseDocstring, setAttribute } from "./writing.ts";

function leadingString([first]: Statement[], code: Code): Node | undefined {
  const opening = first && !first.keyword && stringStart.test(code.text.slice(first.start, first.start + 40));
  const step = opening ? code.step(first) : undefined;
  return step?.type === "expression" ? step.value : undefined;
}

/** The docstring of a body, with its indentation, as it was before Python 3.13: code is written to work with that. */
export function docstringIn(body: Statement[], { code, run }: Scope): string | null {
  const node = leadingString(body, code);
  if (node?.type !== "string") return null;
  run.literals.set(node.literal, code);
  return node.literal.value;
}

/** An f-string or `"…" % table` in a docstring's place. Python ignores it, but its author meant it as one. */
export function computedDocstring(body: Statement[], code: Code): Node | undefined {
  const [first] = body;
  const isPlain = first && /^[ru]?["']/i.test(code.textOf(first)) && /["']/.test(code.text.charAt(first.end - 1));
  const node = isPlain ? undefined : leadingString(body, code);
  return node?.type === "string" && node.parts.length === 1 ? undefined : node;
}

export function assignComputed(owner: Value, docstring: Node, scope: Scope): void {
  const { run } = scope;
  setAttribute(owner, "__doc__", known(run.budget.attempt(() => evaluate(docstring, scope))), run);
}

export function closureOf(definition: Closure["definition"], parameters: ParameterNode[], scope: Scope): Closure {
  const defaults = new Map<string, Value>();
  // Those of a module's or a class's functions are left until a call needs them, since they may open other files.
  for (const { name, default: node } of scope.kind === "frame" ? parameters : [])
    if (node) defaults.set(name, evaluate(node, scope));
  return { kind: "function", attributes: new Map([["__doc__", null]]), parameters, defaults, definition, scope };
}

function classOf(definition: Statement, bases: Node[], scope: Scope): Class {
  const namespace = namespaceOf(definition.body, scope.code, scope.run);
  const written = bases.filter(({ type }) => type !== "keyword");
  const made: Class = {
    kind: "class",
    attributes: new Map(),
    definition,
    namespace,
    bases: () => written.map((base) => evaluate(base.type === "subscript" ? base.value : base, scope)),
  };
  Object.assign(namespace, { owner: made, outer: scope, definedAt: scope.kind === "frame" ? undefined : scope.now });
  return made;
}

/** A decorator that has nothing to do with docstrings, or that cannot be followed, leaves its subject as it is. */
function decorated(subject: Value, decorator: Statement, scope: Scope): Value {
  const { run, code } = scope;
  const step = code.step(decorator);
  const node = step.type === "expression" ? step.value : undefined;
  if (!node) return subject;
  if (scope.kind === "namespace") run.following = `@${nameOf(node)}`;
  let concern: number = Concern.none;
  const result = run.budget.attempt(() => {
    const callee = evaluate(calleeOf(node), scope);
    concern = concernOf(callee, run, nameOf(node));
    const isFollowed = concern >= (scope.kind === "frame" ? Concern.wraps : Concern.mentions) || is(callee, "native");
    return isFollowed ? call(evaluate(node, scope), passing(subject), run) : subject;
  });
  if (result === undefined && concern >= Concern.writes && isThing(subject)) loseDocstring(subject, run);
  if (!is(result, "unknown")) return isThing(result) ? result : subject;
  // A compiled wrapper passes for what it wraps.
  const text = result.attributes.get("__doc__");
  if (typeof text === "string") setAttribute(subject, "__doc__", text, run);
  return subject;
}

/** Runs a `def` or a `class`. A class's body is left until its names are needed. */
export function define(statement: Statement, decorators: Statement[], scope: Scope): void {
  const { code } = scope;
  const step = code.step(statement);
  if (step.type !== "def" && step.type !== "class") return;
  const { name } = step;
  const isAccessor = decorators.some((own) => /^@\w+\.(?:setter|deleter)$/.test(code.textOf(own)));
  if (isAccessor || decorators.some((own) => /^@(?:\w+\.)?overload$/.test(code.textOf(own)))) return;
  const made =
    step.type === "def"
      ? Object.assign(closureOf(statement, step.parameters, scope), { returnsText: step.returnsText })
      : classOf(statement, step.bases, scope);
  const holder = scope.kind === "namespace" ? scope.owner?.attributes.get("__qualname__") : undefined;
  made.attributes
    .set("__name__", name)
    .set("__qualname__", typeof holder === "string" ? `${holder}.${name}` : name)
    .set("__module__", code.module)
    .set("__doc__", docstringIn(statement.body, scope));
  if (made.kind === "class")
    made.namespace.history.set("__doc__", [{ at: -1, value: known(made.attributes.get("__doc__")) }]);
  if (scope.kind === "namespace") scope.defined.set(name, made);
  const computed = computedDocstring(statement.body, code);
  if (computed) assignComputed(made, computed, scope);
  const result = decorators.reduceRight<Value>((subject, own) => decorated(subject, own, scope), made);
  bindName(name, result, scope);
}
