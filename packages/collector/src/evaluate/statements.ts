import type { Statement } from "../syntax/scan.ts";
import { Raised, raise, stop } from "./budget.ts";
import { define } from "./definitions.ts";
import { nameOf } from "./entries.ts";
import { evaluate } from "./expressions.ts";
import { bindImports } from "./imports.ts";
import { bindName } from "./names.ts";
import { operate, setItem } from "./operators.ts";
import type { Scope } from "./run.ts";
import { exitsEarly, skipBlock } from "./skipping.ts";
import type { Node } from "./syntax/tree.ts";
import { is, isSequence, itemsOf, known, list, tableOf, truthOf, unknown, type Value } from "./values.ts";
import { setAttribute } from "./writing.ts";

/** How a block ends, if not by coming to its end. */
type Exit = { value: Value } | "break" | "continue" | undefined;

/** The exceptions that we raise, and the classes that catch them beside their own. */
const catchers = new Map([
  ["KeyError", "LookupError"],
  ["IndexError", "LookupError"],
]);

export function assign(target: Node, value: Value, scope: Scope): void {
  const { run } = scope;
  const owner = scope.kind === "namespace" && (scope.owner ?? run.modules.get(scope.code.module));
  if (target.type === "name" && target.name === "__doc__" && owner) setAttribute(owner, target.name, value, run);
  else if (target.type === "name") bindName(target.name, value, scope);
  else if (target.type === "attribute") setAttribute(evaluate(target.value, scope), target.name, value, run);
  else if (target.type === "subscript") {
    const { index } = target;
    const key = index.type === "slice" ? index.bounds.map((it) => (it ? evaluate(it, scope) : null)) : undefined;
    setItem(evaluate(target.value, scope), key ?? evaluate(index, scope), value, run);
  } else if (target.type === "tuple" || target.type === "list") {
    const items = itemsOf(value, run);
    const star = target.items.findIndex(({ type }) => type === "unary");
    if (items && star >= 0) items.splice(star, 0, list(items.splice(star, items.length - target.items.length + 1)));
    if (items && items.length !== target.items.length) raise("ValueError");
    for (const [index, inner] of target.items.entries())
      run.budget.descend(() => assign(inner.type === "unary" ? inner.value : inner, known(items?.[index]), scope));
  }
}

function conditionOf(header: Statement, scope: Scope): boolean | undefined {
  const step = scope.code.step(header);
  if (header.keyword === "else") return true;
  return step.type === "condition" && step.value ? truthOf(evaluate(step.value, scope)) : undefined;
}

/** Where a condition cannot be told, a branch that only leaves is taken to be a check that passes. */
function branch(clauses: Statement[], scope: Scope): Exit {
  for (const [index, clause] of clauses.entries()) {
    const truth = conditionOf(clause, scope);
    if (truth) return execute(clause.body, scope);
    if (truth === false || exitsEarly(clause.body, scope)) continue;
    const rest = clauses.slice(index + 1);
    const isOnlyWay = rest.at(-1)?.keyword === "else" && rest.every(({ body }) => exitsEarly(body, scope));
    return isOnlyWay ? execute(clause.body, scope) : skipBlock(clauses.slice(index), scope);
  }
  return undefined;
}

function loop(header: Statement, otherwise: Statement | undefined, scope: Scope): Exit {
  const step = scope.code.step(header);
  const items = step.type === "for" ? itemsOf(evaluate(step.value, scope), scope.run) : undefined;
  for (let index = 0; ; index++) {
    const goesOn = step.type === "for" ? items && index < items.length : conditionOf(header, scope);
    if (goesOn === undefined) return skipBlock([header], scope);
    if (!goesOn) return execute(otherwise?.body ?? [], scope);
    if (step.type === "for") assign(step.target, known(items?.[index]), scope);
    const exit = execute(header.body, scope);
    if (exit === "break") return undefined;
    if (typeof exit === "object") return exit;
  }
}

function handle(error: unknown, clauses: Statement[], scope: Scope): Exit {
  for (const clause of clauses) {
    const step = scope.code.step(clause);
    if (!(error instanceof Raised) || step.type !== "except") continue;
    const types = step.value && (step.value.type === "tuple" ? step.value.items : [step.value]).map(nameOf);
    const catching = [error.name, catchers.get(error.name), "Exception", "BaseException"];
    if (types && !types.some((type) => catching.includes(type))) continue;
    if (step.name) bindName(step.name, unknown(), scope);
    return execute(clause.body, scope);
  }
  throw error;
}

function tryBlock(clauses: Statement[], scope: Scope): Exit {
  const run = (keyword: string) => execute(clauses.find((own) => own.keyword === keyword)?.body ?? [], scope);
  let exit: Exit;
  try {
    exit = run("try");
  } catch (error) {
    exit = handle(error, clauses, scope);
    return run("finally") ?? exit;
  }
  exit ??= run("else");
  return run("finally") ?? exit;
}

function remove(target: Node, scope: Scope): void {
  if (target.type !== "subscript") return;
  const whole = evaluate(target.value, scope);
  const key = evaluate(target.index, scope);
  if (!isSequence(whole)) tableOf(whole)?.entries.delete(key);
  else if (typeof key === "number") whole.items.splice(key, 1);
  else whole.isOpen = true;
}

function simple(statement: Statement, scope: Scope): Exit {
  const step = scope.code.step(statement);
  switch (step.type) {
    case "expression":
      if (step.value && step.value.type !== "string") evaluate(step.value, scope);
      break;
    case "assignment": {
      const value = evaluate(step.value, scope);
      for (const target of step.targets) assign(target, value, scope);
      break;
    }
    case "update": {
      const before = evaluate(step.target, scope);
      const after = operate(step.operator, before, evaluate(step.value, scope), scope.run);
      const isInPlace = is(before, "list", "dict") && is(after, before.kind);
      assign(step.target, isInPlace ? Object.assign(before, after) : after, scope);
      break;
    }
    case "return":
      return { value: step.value ? evaluate(step.value, scope) : null };
    case "raise":
      return step.value ? raise(nameOf(step.value)) : stop();
    case "break":
    case "continue":
      return step.type;
    case "import":
      bindImports(step, scope);
      break;
    case "global":
    case "nonlocal":
      if (scope.kind !== "frame") break;
      scope.shared ??= new Map();
      for (const name of step.names) scope.shared.set(name, step.type);
      break;
    case "del":
      remove(step.value, scope);
      break;
    case "unreadable":
      return skipBlock([statement], scope);
  }
  return undefined;
}

function perform(clauses: [Statement, ...Statement[]], decorators: Statement[], scope: Scope): Exit {
  const [first, second] = clauses;
  switch (first.keyword) {
    case "":
      return simple(first, scope);
    case "def":
    case "class":
      return void define(first, decorators, scope);
    case "if":
      return branch(clauses, scope);
    case "for":
    case "while":
      return loop(first, second, scope);
    case "try":
      return tryBlock(clauses, scope);
    case "with":
      return execute(first.body, scope);
    default:
      return skipBlock(clauses, scope);
  }
}

const continuing = new Set(["elif", "else", "except", "finally"]);

export function execute(body: Statement[], scope: Scope): Exit {
  const { budget } = scope.run;
  let decorators: Statement[] = [];
  budget.spend();
  for (let at = 0; at < body.length; ) {
    const start = at++;
    while (continuing.has(body[at]?.keyword ?? "")) at++;
    const clauses = body.slice(start, at) as [Statement, ...Statement[]];
    budget.spend(clauses.length);
    if (scope.code.text[clauses[0].start] === "@") decorators.push(clauses[0]);
    else {
      const exit = budget.descend(() => perform(clauses, decorators, scope));
      if (exit) return exit;
      decorators = [];
    }
  }
  return undefined;
}
