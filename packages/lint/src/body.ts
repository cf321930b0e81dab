import type { BodyStatement } from "@repydoc/collector";
import { decoratorsOf, ownStatements } from "@repydoc/diff";
import type { PyObject } from "@repydoc/model";
import type { Subject } from "./subject.ts";

/** What a function's own code does. */
export interface Behaviour {
  statements: BodyStatement[];
  /** It is a placeholder for code that is elsewhere: in a subclass, or in what meets a protocol. */
  isPlaceholder: boolean;
  /** A decorator may change what callers get. */
  isWrapped: boolean;
  returnsValue: boolean;
  yields: boolean;
  yieldsValue: boolean;
}

const plainDecorator =
  /^(?:\w+\.)*(?:staticmethod|classmethod|property|cached_property|final|override|cache|lru_cache|deprecated)\b/;
const doesNothing = /^(?:pass|\.\.\.|return(?: None| NotImplemented)?|\w?"\d+"|raise NotImplemented.*)$/;

/** The function that a docstring is about: for a class, its own `__init__`. */
function functionOf({ object, callable }: Subject): PyObject | undefined {
  if (object.kind === "class") return callable?.path.startsWith(`${object.path}.`) ? callable : undefined;
  return object.kind === "function" || object.labels.includes("property") ? object : undefined;
}

/** Nothing where the code cannot be seen, as in a stub. */
export function behaviourOf(subject: Subject): Behaviour | undefined {
  const object = functionOf(subject);
  const body = object && subject.collector.body(object);
  if (!object || !body) return undefined;
  const statements = ownStatements(body).filter(({ keyword }) => keyword !== "def" && keyword !== "class");
  const isAbstract = decoratorsOf(object).some(({ text }) => /abstract/.test(text));
  const isRefusal = /^raise\b/.test(body.at(-1)?.code ?? "") && !statements.some(({ code }) => /^return\b/.test(code));
  return {
    statements: body,
    isPlaceholder:
      isAbstract ||
      body.every(({ code }) => doesNothing.test(code)) ||
      (isRefusal && body.every(({ keyword }) => !keyword)),
    isWrapped: decoratorsOf(object).some(({ text }) => !plainDecorator.test(text)),
    yieldsValue: statements.some(({ code }) => /\byield\b(?!$|\)| None$)/.test(code)),
    returnsValue: statements.some(({ code }) => /^return\b(?!$| None$)/.test(code)),
    yields: statements.some(({ code }) => /\byield\b/.test(code.replace(/\blambda\b.*/, ""))),
  };
}
