import type { PyFunction, Signature } from "@repydoc/model";
import { type Difference, isBreaking, replaced } from "../change.ts";
import { isUnchanged, printed, type Side } from "../side.ts";
import { fits } from "../types/fits.ts";
import { readType } from "../types/read.ts";
import { callersView, compareParameters } from "./parameters.ts";

function compareReturns(before: Signature, after: Signature, old: Side, now: Side): Difference[] {
  if (!before.returns || !after.returns || isUnchanged(before.returns, after.returns)) return [];
  // Nobody uses the result of a function that had none.
  if (/^(None|.*NoReturn|.*Never)$/.test(printed(old, before.returns, true))) return [];
  if (fits(readType(after.returns, now), readType(before.returns, old))) return [];
  const change = replaced("The return type", printed(old, before.returns, true), printed(now, after.returns, true));
  return [{ kind: "return-changed-type", ...change, line: after.returns.line }];
}

const signaturesOf = ({ object }: Side<PyFunction>) => (object.implemented ? [object] : object.overloads);

/** Where there are only overloads, each old one is held against the new one that suits its callers best. */
export function compareFunctions(old: Side<PyFunction>, now: Side<PyFunction>): Difference[] {
  const found = signaturesOf(old).flatMap((before) => {
    const outcomes = signaturesOf(now).map((after) => [
      ...compareParameters(callersView(old, before), callersView(now, after), old, now),
      ...compareReturns(before, after, old, now),
    ]);
    const cost = (outcome: Difference[]) => outcome.filter(isBreaking).length * 100 + outcome.length;
    return outcomes.sort((a, b) => cost(a) - cost(b))[0] ?? [];
  });
  return [...new Map(found.map((difference) => [difference.message, difference])).values()];
}
