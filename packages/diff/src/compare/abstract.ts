import type { Member } from "@repydoc/collector";
import type { PyClass, PyObject } from "@repydoc/model";
import type { Difference } from "../change.ts";
import { decoratorsOf } from "../deprecation.ts";
import type { Side } from "../side.ts";
import { lineageOf } from "../types/read.ts";
import { kindOf } from "./kinds.ts";

type Class = Side<PyClass>;

const isAbstract = (object: PyObject) =>
  decoratorsOf(object).some(({ text }) => /\babstract(\w*method|property)$/.test(text));

const isProtocol = ({ bases }: PyClass) => bases.some(({ text }) => /^(\w+\.)?Protocol\b/.test(text));

/** Python refuses an incomplete class only below `ABCMeta`. Any other metaclass, or a base out of sight, may be one. */
function isEnforced(side: Class): boolean {
  const ancestors = side.collector.mro(side.object);
  const isAbstractBase = /^(ABC|Protocol|Iterable|AsyncIterable|Sized|Container|Abstract\w*ContextManager)$/;
  return (
    ancestors.some(({ keywords = [] }) => keywords.some(({ name }) => name === "metaclass")) ||
    lineageOf(side).some((name) => isAbstractBase.test(name))
  );
}

/** The members that a subclass must define. What meets a protocol must have all of its members. */
function demands({ collector, object }: Class): Member[] {
  return collector.members(object, { inherited: true }).filter((member) => {
    const own = member.object();
    return own && (isAbstract(own) || (isProtocol(object) && !/^__(init|slots|doc)__$/.test(own.name)));
  });
}

/** The members that users' subclasses did not have to define, and now must. */
export function newDemands(old: Class, now: Class): { member: Member; difference: Difference }[] {
  const asked = old.object.decorators.some(({ text }) => /\bfinal$/.test(text)) ? [] : demands(now);
  if (asked.length === 0) return [];
  const before = new Set(demands(old).map(({ name }) => name));
  const had = new Map(old.collector.members(old.object, { inherited: true }).map((it) => [it.name, it]));
  return asked.flatMap((member) => {
    const [object, was] = [member.object(), had.get(member.name)?.object()];
    if (!object || before.has(member.name)) return [];
    const noun = kindOf({ ...now, object }).replace(/^(read-only|writable) /, "");
    const kind = "abstract-method-added";
    if (!isAbstract(object))
      return was
        ? []
        : { member, difference: { kind, message: `The protocol now asks for this ${noun}`, level: "typing" } };
    const message = was ? `The ${noun} is now abstract` : `An abstract ${noun} was added`;
    return { member, difference: { kind, message, level: isEnforced(now) ? "runtime" : "typing" } };
  });
}
