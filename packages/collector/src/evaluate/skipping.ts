import type { Statement } from "../syntax/scan.ts";
import { evaluate } from "./expressions.ts";
import { bindName, readName } from "./names.ts";
import type { Scope } from "./run.ts";
import { within } from "./syntax/code.ts";
import { type Node, rootName } from "./syntax/tree.ts";
import { hole, isSequence, tableOf, unknown, type Value } from "./values.ts";
import { setAttribute } from "./writing.ts";

const changingMethod = /^(?:append|extend|insert|add|update|setdefault)$/;

/** Whether a block raises, or does nothing but leave with what it has. */
export function exitsEarly(body: Statement[], { code }: Scope): boolean {
  const last = body.at(-1);
  const step = last && code.step(last);
  if (step?.type === "raise") return true;
  const isBare = step?.type === "return" && (!step.value || step.value.type === "name");
  return body.length === 1 && (isBare || step?.type === "continue");
}

function open(node: Node, scope: Scope): void {
  const value = scope.run.budget.attempt(() => evaluate(node, scope));
  const whole = isSequence(value) ? value : tableOf(value);
  if (whole) whole.isOpen = true;
}

/** `mention` is the text that is assigned. `isAdded` is for `+=`. */
function forget(target: Node, mention: string, isAdded: boolean, scope: Scope): void {
  const { run } = scope;
  if (target.type === "tuple" || target.type === "list") {
    for (const inner of target.items) forget(inner, "", false, scope);
  } else if (target.type === "subscript") open(target.value, scope);
  else if (target.type === "attribute" && rootName(target)) {
    const owner = run.budget.attempt(() => evaluate(target.value, scope));
    if (owner) setAttribute(owner, target.name, unknown(), run);
  } else if (target.type === "name") {
    const isReworked = isAdded || mention.split(/\W+/).includes(target.name);
    const before = isReworked ? readName(target.name, scope) : undefined;
    // A text that may be reworked is better as it is than not at all.
    if (typeof before !== "string") bindName(target.name, unknown(), scope);
    else if (isAdded && !before.endsWith(hole)) bindName(target.name, before + hole, scope);
  }
}

/** Passes over code that may or may not run: what it would change becomes unknown, and so does what it would return. */
export function skipBlock(statements: Statement[], scope: Scope): { value: Value } | undefined {
  const { code, run } = scope;
  let returns = false;
  run.hasSkipped = true;
  for (const statement of within(statements, false)) {
    const step = code.step(statement);
    const text = code.textOf(statement);
    run.budget.spend();
    run.budget.spendOnText(text.length);
    if (step.type === "assignment") {
      const mention = code.text.slice(statement.equals + 1, statement.end);
      for (const target of step.targets) forget(target, mention, false, scope);
    } else if (step.type === "update" || step.type === "for") forget(step.target, "", step.type === "update", scope);
    else if (step.type === "def" || step.type === "class") bindName(step.name, unknown(), scope);
    else if (step.type === "expression" && step.value?.type === "call") {
      const callee = step.value.value;
      if (callee.type === "attribute" && changingMethod.test(callee.name)) open(callee.value, scope);
    } else if (step.type === "unreadable") {
      const name = /^\w+(?=\s*[:=])/.exec(text)?.[0];
      if (name) bindName(name, unknown(), scope);
    }
    returns ||= /^(?:return|yield)\b/.test(text);
  }
  return returns ? { value: unknown() } : undefined;
}
