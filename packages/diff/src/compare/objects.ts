import type { Difference } from "../change.ts";
import type { Side } from "../side.ts";
import { compareAttributes } from "./attributes.ts";
import { compareClasses } from "./classes.ts";
import { compareFunctions } from "./functions.ts";
import { compareKinds } from "./kinds.ts";
import { isVariable } from "./variables.ts";

export const deprecation: Difference = { kind: "object-deprecated", message: "It was deprecated" };

/** What differs between two versions of one object, apart from its members. */
export function compareObjects(old: Side, now: Side): Difference[] {
  const [was, is] = [old.object, now.object];
  const found = compareKinds(old, now);
  if (was.deprecated === undefined && is.deprecated !== undefined) found.push(deprecation);
  if (was.kind === "function" && is.kind === "function")
    return [...found, ...compareFunctions({ ...old, object: was }, { ...now, object: is })];
  if (was.kind === "class" && is.kind === "class")
    return [...found, ...compareClasses({ ...old, object: was }, { ...now, object: is })];
  if (isVariable(was) && isVariable(is))
    return [...found, ...compareAttributes({ ...old, object: was }, { ...now, object: is })];
  return found;
}
