import type { Expression } from "@repydoc/model";
import type { Statement } from "../syntax/scan.ts";
import { readString } from "../syntax/strings.ts";
import { stringDocstring } from "./docstring.ts";
import type { Scope } from "./scope.ts";

/** The docstring of a body. One that is computed is noted too, for when its parts can be looked up. */
export function docstringOf(body: Statement[], owner: string, scope: Scope) {
  const { source, module } = scope.reading;
  const [first] = body;
  const docstring = stringDocstring(first, source);
  const opening = first && !first.error && /^(\w{0,2})["']/.exec(source.text.slice(first.start, first.start + 3));
  if (opening && (!docstring || /f/i.test(opening[1] ?? ""))) {
    module.assignments ??= [];
    module.assignments.push({ owner, scope: scope.owner.path, value: source.expression(first.start, first.end) });
  }
  return docstring;
}

const assignedInto = /^([\p{ID_Continue}.]+?)(?:(?:\.__func__)?\.__doc__|\[(.*)\])$/su;

/** Notes `f.__doc__ = …` and `texts["key"] = …`. */
export function noteAssignment(
  target: string,
  value: Expression,
  { reading: { module }, owner: { path } }: Scope,
): void {
  const [, owner = target === "__doc__" ? "" : undefined, subscript] = assignedInto.exec(target) ?? [];
  const key = subscript === undefined ? undefined : readString(subscript.trim())?.value;
  if (owner === undefined || (subscript !== undefined && key === undefined)) {
    if (target.includes("__doc__")) module.hasOtherEffects = true;
    return;
  }
  module.assignments ??= [];
  module.assignments.push({ owner, scope: path, key, value });
}

/** Notes what a statement of a module or a class that binds no name may do to a docstring. */
export function noteEffect(statement: Statement, scope: Scope): void {
  const { source } = scope.reading;
  const text = source.text.slice(statement.start, statement.end);
  if (/^[\w.]+\(|^[^=]{0,200}__doc__[^=]{0,200}=/.test(text)) scope.reading.module.hasOtherEffects = true;
  const [addition, target, operator] = /^((?:\S+\.)?__doc__)\s*([+%])=/.exec(text) ?? [];
  if (addition && target) {
    const value = source.expression(statement.start + addition.length, statement.end);
    noteAssignment(target, { ...value, text: `${target} ${operator} (${value.text})` }, scope);
  }
}
