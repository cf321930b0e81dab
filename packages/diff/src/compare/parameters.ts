import { type Parameter, type PyFunction, type Signature, starredName } from "@repydoc/model";
import { code, type Difference, replaced } from "../change.ts";
import { isPrivate, isSpecial, isUnchanged, printed, type Side } from "../side.ts";
import { isSameValue, readValue } from "./values.ts";

const isVariadic = ({ kind }: Parameter) => kind.startsWith("variadic");
const byPosition = ({ kind }: Parameter) => kind.startsWith("positional");
const byName = ({ kind }: Parameter) => kind === "keyword-only" || kind === "positional or keyword";
const isRequired = (parameter: Parameter) => !parameter.default && !isVariadic(parameter);
/** An optional parameter with a private name is for the package's own calls. */
export const isInternal = (parameter: Parameter): boolean =>
  isPrivate(parameter.name) && parameter.default !== undefined && byName(parameter);
const subjectOf = (parameter: Parameter) => `Parameter ${code(starredName(parameter))}`;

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

/** Whether `*args` and `**kwargs` now take the argument, however it is passed. */
function isAbsorbed(old: Parameter, after: Parameter[]): boolean {
  const has = (kind: Parameter["kind"]) => after.some((it) => it.kind === kind);
  return (
    !isVariadic(old) && (!byPosition(old) || has("variadic positional")) && (!byName(old) || has("variadic keyword"))
  );
}

export const about = (parameter: Parameter) => ({
  parameter: parameter.name,
  line: (parameter.annotation ?? parameter.default)?.scope
    ? undefined
    : (parameter.annotation ?? parameter.default)?.line,
});

function compareDefaults(was: Parameter, is: Parameter, old: Side, now: Side): Difference[] {
  if (!was.default || (is.default && isUnchanged(was.default, is.default))) return [];
  const value = printed(old, was.default);
  if (!is.default)
    return [{ kind: "parameter-changed-required", message: `${subjectOf(was)} is now required`, old: value }];
  // A stub writes `...` for any default.
  if (value === "..." || is.default.text === "...") return [];
  if (isSameValue(readValue(was.default, old), readValue(is.default, now))) return [];
  const change = replaced(`The default of ${code(was.name)}`, value, printed(now, is.default));
  return [{ kind: "parameter-changed-default", ...change }];
}

function changedKind(was: Parameter, is: Parameter): Difference {
  const message = `${subjectOf(was)} is now ${is.kind}`;
  return { ...about(is), kind: "parameter-changed-kind", message, old: was.kind, new: is.kind };
}

/** Parameters that moved together, as they do behind a new one, are one change. */
function moves(before: Parameter[], after: Parameter[], successors: Map<Parameter, Parameter>): Difference[] {
  const runs: { was: Parameter; is: Parameter; from: number; to: number; more: number }[] = [];
  for (const [was, is] of successors) {
    const [from, to] = [before.indexOf(was) + 1, after.indexOf(is) + 1];
    if (!byPosition(was) || !byPosition(is) || from === to || isInternal(was)) continue;
    const last = runs.at(-1);
    if (last && Math.sign(last.to - last.from) === Math.sign(to - from) && to > last.to) last.more++;
    else runs.push({ was, is, from, to, more: 0 });
  }
  return runs.map(({ was, is, from, to, more }) => ({
    ...about(is),
    kind: "parameter-moved",
    message: `${subjectOf(was)} moved from position ${from} to ${to}${more > 0 ? `, and ${more} more with it` : ""}`,
    old: String(from),
    new: String(to),
  }));
}

/** What it means that a parameter has no successor. `fresh` are the new parameters. */
function loss(was: Parameter, replacement: Parameter | undefined, after: Parameter[], fresh: Parameter[]): Difference {
  const variadic = after.find((it) => it.name === was.name && isVariadic(it));
  if (variadic) return changedKind(was, variadic);
  const removed = { kind: "parameter-removed", parameter: was.name } as const;
  if (replacement) {
    const message = `${subjectOf(was)} was replaced by ${code(replacement.name)}`;
    return { ...removed, message, old: was.name, new: replacement.name };
  }
  // What `*args` or `**kwargs` took may be spelt out now.
  const isSpeltOut = isVariadic(was) && fresh.some(was.kind === "variadic keyword" ? byName : byPosition);
  return { ...removed, message: `${subjectOf(was)} was removed`, level: isSpeltOut ? "maybe" : undefined };
}

function gain(is: Parameter, before: Parameter[], after: Parameter[], isReplacement: boolean): Difference[] {
  const name = code(starredName(is));
  const has = (list: Parameter[], kind: Parameter["kind"]) => list.some((it) => it.kind === kind);
  const tookPositions = byPosition(is) && has(before, "variadic positional");
  if (isRequired(is) && !isReplacement) {
    // The old function may have needed it too, among its `*args` or `**kwargs`.
    const level = tookPositions || (byName(is) && has(before, "variadic keyword")) ? "maybe" : undefined;
    return [{ ...about(is), kind: "parameter-added-required", message: `Required parameter ${name} was added`, level }];
  }
  if (tookPositions && !isReplacement && has(after, "variadic positional")) {
    const message = `New parameter ${name} takes a position from the variadic one`;
    return [{ ...about(is), kind: "parameter-moved", message, level: "maybe" }];
  }
  return isPrivate(is.name) ? [] : [{ ...about(is), kind: "parameter-added", message: `Parameter ${name} was added` }];
}

export function compareParameters(before: Parameter[], after: Parameter[], old: Side, now: Side): Difference[] {
  const successors = new Map<Parameter, Parameter>();
  for (const was of before) {
    const is = successorOf(was, before, after);
    if (is) successors.set(was, is);
  }
  const fresh = after.filter((it) => ![...successors.values()].includes(it));
  const replacements = new Set<Parameter | undefined>();
  const found = before.flatMap((was, index): Difference[] => {
    const is = successors.get(was);
    if (isInternal(was) || (!is && isAbsorbed(was, after))) return [];
    if (!is) {
      const inPlace = fresh.find((it) => it === after[index] && it.kind === was.kind);
      const replacement = inPlace && isRequired(was) && isRequired(inPlace) ? inPlace : undefined;
      replacements.add(replacement);
      return [loss(was, replacement, after, fresh)];
    }
    const isStricter = (byPosition(was) && !byPosition(is)) || (byName(was) && !byName(is));
    const defaults = compareDefaults(was, is, old, now).map((it) => ({ ...about(is), ...it }));
    return isStricter ? [changedKind(was, is), ...defaults] : defaults;
  });
  return [
    ...found,
    ...moves(before, after, successors),
    ...fresh.flatMap((is) => gain(is, before, after, replacements.has(is))),
  ];
}
