import type { BodyStatement } from "@repydoc/collector";
import type { Expression, PyObject } from "@repydoc/model";
import type { Side } from "./side.ts";
import { mentions, ownStatements } from "./statements.ts";

/** A call such as `warn("…", DeprecationWarning)`, `warn("It is deprecated")` or `_deprecate("x")`. */
export function warnsOfDeprecation({ code, strings }: BodyStatement): boolean {
  const callee = /^[\w.]+(?=\()/.exec(code)?.[0] ?? "";
  const saysSo = /deprecat|FutureWarning|RemovedIn|will be removed/i.test([code, ...strings].join(" "));
  return /warn|deprecat/i.test(callee) && saysSo;
}

export function decoratorsOf(object: PyObject): Expression[] {
  return "decorators" in object
    ? object.decorators
    : object.kind === "attribute"
      ? (object.getter?.decorators ?? [])
      : [];
}

/** Sphinx's directive, a titled block, or the word in a summary that is not about a parameter. */
const saysDeprecated = /^(?:\.\. deprecated::|Deprecated\b|!!! (?:deprecated|\w+ "Deprecated))/im;
const summarySaysDeprecated = /^.*(?:\b(?:is|been) deprecated\b|[[(*]deprecated\b)/i;

/** Whether a decorator, the docstring or a warning on every use deprecates an object, or what holds it. */
export function isDeprecated({ collector, object }: Side): boolean {
  const text = object.docstring?.text ?? "";
  if (object.deprecated !== undefined || saysDeprecated.test(text) || summarySaysDeprecated.test(text)) return true;
  const names = decoratorsOf(object).map((it) => it.text.replace(/\(.*/s, ""));
  if (names.some((name) => /deprecat/i.test(name) && !/arg|param|keyword/i.test(name))) return true;
  const makers =
    object.kind === "class"
      ? object.members.filter(({ name }) => /^__(init|new|init_subclass)__$/.test(name))
      : [object];
  if (makers.some((it) => it.kind !== "alias" && collector.body(it)?.some(warnsOfDeprecation))) return true;
  const parent = collector.parent(object);
  return parent?.path.includes(".") ? isDeprecated({ collector, object: parent }) : false;
}

/** Whether a function warns of a parameter by its name or under a test of it, or a decorator does. */
export function isDeprecatedParameter({ collector, object }: Side, name: string): boolean {
  const isNamedBy = ({ text }: Expression) => /deprecat/i.test(text) && text.split(/\W+/).includes(name);
  if (decoratorsOf(object).some(isNamedBy)) return true;
  return ownStatements(collector.body(object) ?? []).some(
    (it) =>
      mentions(it, name) &&
      (warnsOfDeprecation(it) || (/^(el)?if$/.test(it.keyword) && it.body.some(warnsOfDeprecation))),
  );
}
