import type { Parameter, PyFunction, Signature } from "@repydoc/model";
import { isPrivate, isSpecial, type Side } from "../side.ts";

export const isVariadic = ({ kind }: Parameter) => kind.startsWith("variadic");
export const byPosition = ({ kind }: Parameter) => kind.startsWith("positional");
export const byName = ({ kind }: Parameter) => kind === "keyword-only" || kind === "positional or keyword";
export const isRequired = (parameter: Parameter) => !parameter.default && !isVariadic(parameter);
/** An optional parameter with a private name is for the package's own calls. */
export const isInternal = (parameter: Parameter): boolean =>
  /^_(?!_)/.test(parameter.name) && parameter.default !== undefined;

/** The parameters as a caller meets them: without `self`, and positional where custom says so. */
export function callersView({ collector, object }: Side<PyFunction>, { parameters }: Signature): Parameter[] {
  const isMethod = collector.parent(object)?.kind === "class";
  const isBound = isMethod && !object.labels.includes("staticmethod") && parameters[0] && byPosition(parameters[0]);
  const isOperator = isSpecial(object.name) && !/^__(init|new|call|init_subclass)__$/.test(object.name);
  return parameters.slice(isBound ? 1 : 0).map((parameter) => {
    const isUnderscored = /^__.*[^_]$/.test(parameter.name) || (isPrivate(parameter.name) && !parameter.default);
    const isNameless = byPosition(parameter) && (isOperator || isUnderscored);
    return isNameless ? { ...parameter, kind: "positional-only" } : parameter;
  });
}

/** What takes the place of an old parameter. A name that no caller can use may change freely. */
export function successorOf(old: Parameter, before: Parameter[], after: Parameter[]): Parameter | undefined {
  if (isVariadic(old)) return after.find(({ kind }) => kind === old.kind);
  const namesake = after.find((it) => it.name === old.name && !isVariadic(it));
  const inPlace = old.kind === "positional-only" ? after[before.indexOf(old)] : undefined;
  return (
    namesake ??
    (inPlace && byPosition(inPlace) && !before.some(({ name }) => name === inPlace.name) ? inPlace : undefined)
  );
}
