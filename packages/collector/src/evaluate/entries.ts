import { attributeOf } from "./attributes.ts";
import { call } from "./calls.ts";
import { define } from "./definitions.ts";
import { Concern, concernOf } from "./documenting.ts";
import { evaluate } from "./expressions.ts";
import { bindName, ownName } from "./names.ts";
import type { Namespace, Scope } from "./run.ts";
import { skipBlock } from "./skipping.ts";
import { execute } from "./statements.ts";
import type { Entry } from "./syntax/outline.ts";
import { calleeOf, type Node } from "./syntax/tree.ts";
import { is, isThing, passing, truthOf, unknown } from "./values.ts";
import { loseDocstring } from "./writing.ts";

/** Sets the clocks of a namespace, and of those around it, to an entry. Returns how to set them back. */
function moveTo(scope: Scope | undefined, index: number | undefined): () => void {
  if (scope?.kind !== "namespace" || index === undefined) return () => {};
  const { now } = scope;
  const resetOuter = moveTo(scope.outer, scope.definedAt);
  scope.now = index;
  return () => {
    scope.now = now;
    resetOuter();
  };
}

/** Does some work as of an entry, with a budget of its own. Nothing if it gives up. */
export function atEntry<T>(entry: Entry, namespace: Namespace, work: () => T): T | undefined {
  const { run } = namespace;
  const { following, hasSkipped } = run;
  run.hasSkipped = false;
  const reset = moveTo(namespace, entry.index);
  try {
    return run.budget.attempt(work);
  } finally {
    reset();
    Object.assign(run, { following, hasSkipped });
  }
}

/** Under a condition that cannot be told, the first branch counts, as it does for the reader. */
function isReached({ guards, names }: Entry, namespace: Namespace): boolean {
  return guards.every(({ header, holds }) => {
    const step = namespace.code.step(header);
    const condition = step.type === "condition" ? step.value : undefined;
    const truth = condition && namespace.run.budget.attempt(() => truthOf(evaluate(condition, namespace)));
    if (truth !== undefined) return truth === holds;
    return holds || names.every((name) => !namespace.history.has(name));
  });
}

/** `a.b` for `a.b(c)`. */
export function nameOf(node: Node): string {
  const callee = calleeOf(node);
  const parts: string[] = [];
  let at = callee;
  for (; at.type === "attribute"; at = at.value) parts.push(at.name);
  return at.type === "name" ? [at.name, ...parts.reverse()].join(".") : "";
}

/** Python tells a descriptor its name, which some take as the moment to put a function in their place. */
function announce(name: string, namespace: Namespace): void {
  const { owner, run } = namespace;
  const value = ownName(namespace, name);
  if (!owner || !is(value, "instance") || !concernOf(value, run)) return;
  const hook = attributeOf(value, "__set_name__", run);
  if (hook) call(hook, passing(owner, name), run);
}

function perform(entry: Entry, namespace: Namespace): true {
  const { code, run } = namespace;
  const { statement } = entry;
  if (!isReached(entry, namespace)) return true;
  const step = code.step(statement);
  const value = "value" in step ? step.value : undefined;
  run.following = value?.type === "call" ? nameOf(value) : "";
  if (step.type === "def" || step.type === "class") define(statement, entry.decorators, namespace);
  else if (step.type !== "expression" || !value) execute([statement], namespace);
  else {
    // A call that binds nothing matters only if it fills a table or has to do with docstrings.
    const callee = evaluate(calleeOf(value), namespace);
    if (is(callee, "native") || concernOf(callee, run, run.following)) evaluate(value, namespace);
  }
  const [target] = step.type === "assignment" && value?.type === "call" ? step.targets : [];
  if (namespace.owner && target?.type === "name") announce(target.name, namespace);
  return true;
}

/** Forgets what a statement that was given up on would have changed. */
function abandon({ statement }: Entry, namespace: Namespace): void {
  const { code, run } = namespace;
  const step = code.step(statement);
  const value = "value" in step && step.value?.type === "call" ? step.value : undefined;
  run.following = value ? nameOf(value) : "";
  skipBlock([statement], namespace);
  if (!value || concernOf(evaluate(calleeOf(value), namespace), run) < Concern.writes) return;
  for (const target of step.type === "assignment" ? step.targets : value.items.slice(0, 1)) {
    if (target.type !== "name") continue;
    const subject = step.type === "assignment" ? unknown() : evaluate(target, namespace);
    if (isThing(subject)) loseDocstring(subject, run);
    if (step.type === "assignment") bindName(target.name, subject, namespace);
  }
}

/** Runs a statement of a module or a class, once. */
export function runEntry(entry: Entry, namespace: Namespace): void {
  if (namespace.started.has(entry)) return;
  namespace.started.add(entry);
  if (!atEntry(entry, namespace, () => perform(entry, namespace)))
    atEntry(entry, namespace, () => abandon(entry, namespace));
}
