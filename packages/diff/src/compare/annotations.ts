import { type Parameter, type PyFunction, printParameters, type Signature } from "@repydoc/model";
import { code, type Difference, levelOf, replaced } from "../change.ts";
import { isUnchanged, printed, type Side } from "../side.ts";
import { misfits, printType, readOldType } from "../types/across.ts";
import { readType, type Type } from "../types/read.ts";
import { callersView, isInternal, successorOf } from "./calling.ts";
import { about, compareParameters } from "./parameters.ts";

type Callable = Side<PyFunction>;

/** The signatures that a type checker holds a call against. */
const declared = ({ object }: Callable): Signature[] => (object.overloads.length > 0 ? object.overloads : [object]);

const isContextManager = ({ object }: Callable) => object.decorators.some(({ text }) => /contextmanager$/.test(text));

function isReturnKept(before: Signature, after: Signature, old: Callable, now: Callable): boolean {
  if (!before.returns || !after.returns || isUnchanged(before.returns, after.returns)) return true;
  // Nobody uses the result of a function that had none.
  if (/^(None|.*NoReturn|.*Never)$/.test(printed(old, before.returns, true))) return true;
  // Callers get what a context manager yields, and never see its generator.
  const seen = (type: Type, side: Callable) =>
    isContextManager(side) ? type.flatMap(({ items }) => items[0] ?? []) : type;
  if (isContextManager(old) !== isContextManager(now)) return true;
  if (old.object.labels.includes("async") !== now.object.labels.includes("async")) return true;
  const was = seen(readOldType(before.returns, old, now.collector), old);
  return was.length === 0 || !misfits(seen(readType(after.returns, now), now), was);
}

/** `x: int = None` takes `None` too. */
const accepted = ({ annotation, default: value }: Parameter) =>
  annotation && (value?.text === "None" ? { ...annotation, text: `(${annotation.text}\n) | None` } : annotation);

/** The old parameters that none of some new signatures takes every old argument for. */
function narrowed(before: Signature, signatures: Signature[], old: Callable, now: Callable): Difference[] {
  const parameters = callersView(old, before);
  return parameters.flatMap((was): Difference[] => {
    const successors = signatures.flatMap((it) => successorOf(was, parameters, callersView(now, it)) ?? []);
    const [had, has] = [accepted(was), successors.flatMap((it) => accepted(it) ?? [])];
    const [is] = successors;
    if (!had || !was.annotation || !is || has.length < successors.length || isInternal(was)) return [];
    if (has.some((it) => isUnchanged(had, it))) return [];
    const taken = has.flatMap((it) => readType(it, now));
    const lost = readOldType(had, old, now.collector).filter((it) => misfits([it], taken));
    if (lost.length === 0) return [];
    const texts = new Set(successors.flatMap(({ annotation }) => (annotation ? printed(now, annotation, true) : [])));
    const written = { old: printed(old, was.annotation, true), new: [...texts].join(" | ") };
    // An alias that holds itself is no use to read once it is expanded.
    const what = printType(lost).length > 60 ? `all that ${code(written.old)} did` : code(printType(lost));
    const message = `Parameter ${code(was.name)} no longer takes ${what}`;
    return [{ ...about(is), kind: "parameter-changed-type", message, ...written }];
  });
}

function removedOverloads(old: Callable, now: Callable): Difference[] {
  const isServed = (before: Signature, after: Signature) =>
    !compareParameters(callersView(old, before), callersView(now, after), old, now).some(
      (it) => levelOf(it) === "runtime",
    ) &&
    narrowed(before, [after], old, now).length === 0 &&
    isReturnKept(before, after, old, now);
  const lost = old.object.overloads.filter((before) => !declared(now).some((after) => isServed(before, after)));
  const [first] = lost;
  if (!first) return [];
  const text = `(${printParameters(callersView(old, first), (it, isType) => printed(old, it, isType)).join(", ")})`;
  const more = lost.length > 1 ? `, and ${lost.length - 1} more` : "";
  return [{ kind: "overload-removed", message: `The overload ${code(text)} was removed${more}`, old: text }];
}

function changedReturn(before: Signature, old: Callable, now: Callable): Difference[] {
  const signatures = declared(now);
  const { returns } = signatures[declared(old).indexOf(before)] ?? now.object;
  if (!before.returns || !returns || signatures.some((after) => isReturnKept(before, after, old, now))) return [];
  const change = replaced("The return type", printed(old, before.returns, true), printed(now, returns, true));
  return [{ kind: "return-changed-type", ...change, line: returns.line }];
}

/** What a type checker now refuses. Where calls fail anyway, a lost overload is no news. */
export function compareAnnotations(old: Callable, now: Callable, callsFail: boolean): Difference[] {
  const removed = !callsFail && declared(now).length < declared(old).length ? removedOverloads(old, now) : [];
  if (removed.length > 0) return removed;
  const found = declared(old).flatMap((before) => [
    ...narrowed(before, declared(now), old, now),
    ...changedReturn(before, old, now),
  ]);
  return found.filter((it) => found.find(({ parameter }) => parameter === it.parameter) === it);
}
