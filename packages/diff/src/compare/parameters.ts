import { type Parameter, starredName } from "@repydoc/model";
import { code, type Difference, replaced } from "../change.ts";
import { isPrivate, isUnchanged, printed, type Side } from "../side.ts";
import { mentions, ownStatements } from "../statements.ts";
import { byName, byPosition, isInternal, isRequired, isVariadic, successorOf } from "./calling.ts";
import { isSameValue, readValue } from "./values.ts";

const has = (list: Parameter[], kind: Parameter["kind"]) => list.some((it) => it.kind === kind);
const andMore = (count: number) => (count > 0 ? `, and ${count} more with it` : "");
const subjectOf = (parameter: Parameter) => `Parameter ${code(starredName(parameter))}`;

/** Whether `*args` and `**kwargs` now take the argument, however it is passed. */
function isAbsorbed(old: Parameter, after: Parameter[]): boolean {
  const isTaken = !byPosition(old) || has(after, "variadic positional");
  return !isVariadic(old) && isTaken && (!byName(old) || has(after, "variadic keyword"));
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
    message: `${subjectOf(was)} moved from position ${from} to ${to}${andMore(more)}`,
    old: String(from),
    new: String(to),
  }));
}

/** What it means that a parameter has no successor. `fresh` are the new parameters. */
function loss(was: Parameter, after: Parameter[], fresh: Parameter[], replacement?: Parameter): Difference {
  const variadic = after.find((it) => it.name === was.name && isVariadic(it));
  if (variadic) return changedKind(was, variadic);
  const removed = { kind: "parameter-removed", parameter: was.name } as const;
  if (replacement) {
    const message = `${subjectOf(was)} was replaced by ${code(replacement.name)}`;
    return { ...removed, message, old: was.name, new: replacement.name };
  }
  const isSpeltOut = isVariadic(was) && fresh.some(was.kind === "variadic keyword" ? byName : byPosition);
  if (isSpeltOut) return { ...removed, message: `${subjectOf(was)} was replaced by named ones`, level: "maybe" };
  return { ...removed, message: `${subjectOf(was)} was removed` };
}

/** What it means that a parameter is new. One that `isReplacement` is told of with what it replaces. */
function gain(is: Parameter, before: Parameter[], after: Parameter[], isReplacement: boolean): Difference[] {
  const name = code(starredName(is));
  const tookPositions = byPosition(is) && has(before, "variadic positional");
  const isTold = isReplacement || (tookPositions && !has(after, "variadic positional"));
  if (isRequired(is) && !isTold) {
    // The old function may have needed it too, among its `*args` or `**kwargs`.
    const level = tookPositions || (byName(is) && has(before, "variadic keyword")) ? "maybe" : undefined;
    return [{ ...about(is), kind: "parameter-added-required", message: `Required parameter ${name} was added`, level }];
  }
  if (tookPositions && !isTold) {
    const message = `New parameter ${name} takes a position from the variadic one`;
    return [{ ...about(is), kind: "parameter-moved", message, level: "maybe" }];
  }
  return isPrivate(is.name) ? [] : [{ ...about(is), kind: "parameter-added", message: `Parameter ${name} was added` }];
}

/** A `*` or a `/` that was put in is one change, however many parameters it touches. */
function stricterKinds(successors: Map<Parameter, Parameter>, isStillNamed: (was: Parameter) => boolean): Difference[] {
  const stricter = [...successors].filter(
    ([was, is]) =>
      !isInternal(was) && ((byPosition(was) && !byPosition(is)) || (byName(was) && !byName(is) && !isStillNamed(was))),
  );
  return stricter.flatMap(([was, is]) => {
    const alike = stricter.filter(([, other]) => other.kind === is.kind);
    const found = changedKind(was, is);
    return alike[0]?.[0] === was ? { ...found, message: found.message + andMore(alike.length - 1) } : [];
  });
}

/** Whether a function has a parameter's name as a string, as it does to find it in `**kwargs`. */
const isLookedUp = ({ name }: Parameter, { collector, object }: Side) =>
  ownStatements(collector.body(object) ?? []).some(({ strings }) => strings.includes(name));

/** Whether `**kwargs` is passed on or searched for the name, and so may still take it. Nothing if that cannot be seen. */
function isPassedOn(was: Parameter, now: Side): boolean | undefined {
  const body = now.collector.body(now.object);
  return body && ownStatements(body).some((it) => mentions(it, was.name) || /[(,] ?\*\*\w/.test(it.code));
}

/** `**kwargs` that was there before, and that does nothing with the name, drops the argument in silence. */
function swallowing(was: Parameter, before: Parameter[], now: Side): Difference[] {
  if (!has(before, "variadic keyword") || !byName(was) || isPassedOn(was, now) !== false) return [];
  const message = `${subjectOf(was)} was removed, and now goes to the variadic one`;
  return [{ kind: "parameter-removed", parameter: was.name, message, level: "maybe" }];
}

/** Parameters that `**kwargs` has taken over are one change: they have lost their positions. */
function handedOver([first, ...others]: Parameter[]): Difference[] {
  if (!first) return [];
  const message = `${subjectOf(first)} was removed${andMore(others.length)}, though the variadic one may take it by name`;
  return [{ kind: "parameter-removed", parameter: first.name, message }];
}

export function compareParameters(before: Parameter[], after: Parameter[], old: Side, now: Side): Difference[] {
  const successors = new Map<Parameter, Parameter>();
  for (const was of before) {
    const is = successorOf(was, before, after);
    if (is) successors.set(was, is);
  }
  const fresh = after.filter((it) => ![...successors.values()].includes(it));
  const replacements = new Set<Parameter | undefined>();
  const handed = has(after, "variadic keyword")
    ? before.filter(
        (was) =>
          !successors.has(was) &&
          byName(was) &&
          !isRequired(was) &&
          !isInternal(was) &&
          !isAbsorbed(was, after) &&
          isPassedOn(was, now),
      )
    : [];
  const found = before.flatMap((was, index): Difference[] => {
    const is = successors.get(was);
    if (isInternal(was) || handed.includes(was)) return [];
    if (is) return compareDefaults(was, is, old, now).map((it) => ({ ...about(is), ...it }));
    if (isAbsorbed(was, after)) return swallowing(was, before, now);
    const inPlace = fresh.find((it) => it === after[index] && it.kind === was.kind);
    const replacement = inPlace && isRequired(was) && isRequired(inPlace) ? inPlace : undefined;
    replacements.add(replacement);
    return [loss(was, after, fresh, replacement)];
  });
  return [
    ...found,
    ...handedOver(handed),
    ...stricterKinds(successors, (was) => has(after, "variadic keyword") && isLookedUp(was, now)),
    ...moves(before, after, successors),
    ...fresh.flatMap((is) => gain(is, before, after, replacements.has(is))),
  ];
}
