import type { PyFunction } from "@repydoc/model";
import { code, type Difference, isBreaking, levelOf } from "../change.ts";
import { isDeprecatedParameter } from "../deprecation.ts";
import type { Side } from "../side.ts";
import { compareAnnotations } from "./annotations.ts";
import { callersView } from "./calling.ts";
import { compareParameters } from "./parameters.ts";

type Callable = Side<PyFunction>;

const signaturesOf = ({ object }: Callable) => (object.implemented ? [object] : object.overloads);

/** Where there are only overloads, each old one is held against the new one that suits its callers best. */
function compareCalls(old: Callable, now: Callable): Difference[] {
  const found = signaturesOf(old).flatMap((before) => {
    const outcomes = signaturesOf(now).map((after) =>
      compareParameters(callersView(old, before), callersView(now, after), old, now),
    );
    const cost = (outcome: Difference[]) => outcome.filter(isBreaking).length * 100 + outcome.length;
    return outcomes.sort((a, b) => cost(a) - cost(b))[0] ?? [];
  });
  return [...new Map(found.map((difference) => [difference.message, difference])).values()];
}

/** A decorator that makes a command of a function, or that accepts old arguments for it. */
const changesCalls =
  /^[\w.]*(?:\b(?:command|group|fixture)\b|(?:deprecat|renam|alias|legacy|compat)\w*?(?:arg|param|keyword|positional))/i;

/** Whether callers may meet another signature than the written one. A new decorator that names the parameter counts. */
function mayBeWrapped({ parameter = "" }: Difference, old: Callable, now: Callable): boolean {
  const isNew = (text: string) => !old.object.decorators.some((it) => it.text === text);
  return now.object.decorators.some(
    ({ text }) =>
      changesCalls.test(text) ||
      (isNew(text) &&
        text
          .replace(/^[\w.]+/, "")
          .split(/\W+/)
          .includes(parameter)),
  );
}

/** Under a decorator such as `@_deprecate_positional_args`, keyword-only parameters still have their positions. */
function lostPositions(old: Callable, now: Callable): Difference[] {
  const isLenient = ({ object }: Callable) =>
    object.decorators.some(({ text }) => /^[\w.]*deprecat\w*positional/i.test(text));
  const keywordsOf = ({ object }: Callable) =>
    object.parameters.filter(({ kind }) => kind === "keyword-only").map(({ name }) => name);
  const parameter = isLenient(old) && !isLenient(now) && keywordsOf(old).find((name) => keywordsOf(now).includes(name));
  if (!parameter) return [];
  const message = `Parameter ${code(parameter)} and those after it can no longer be passed by position`;
  return [{ kind: "parameter-changed-kind", parameter, message, deprecated: true }];
}

export function compareFunctions(old: Callable, now: Callable): Difference[] {
  const calls = compareCalls(old, now).map((found): Difference => {
    const level = levelOf(found) === "runtime" && mayBeWrapped(found, old, now) ? "maybe" : found.level;
    const isRemoval = found.kind === "parameter-removed";
    return { ...found, level, deprecated: isRemoval ? isDeprecatedParameter(old, found.parameter ?? "") : undefined };
  });
  const callsFail = calls.some((it) => levelOf(it) === "runtime");
  const isTold = ({ parameter }: Difference) =>
    calls.some((it) => it.parameter === parameter && it.kind === "parameter-changed-required");
  return [...calls, ...lostPositions(old, now), ...compareAnnotations(old, now, callsFail).filter((it) => !isTold(it))];
}
