import { type Parameter, type PyFunction, type Signature, starredName } from "@repydoc/model";
import { code, type Difference, replaced } from "../change.ts";
import { isPrivate, isSpecial, isUnchanged, printed, type Side } from "../side.ts";
import { isSameValue, readValue } from "./values.ts";

const isVariadic = ({ kind }: Parameter) => kind.startsWith("variadic");
const byPosition = ({ kind }: Parameter) => kind.startsWith("positional");
const byName = ({ kind }: Parameter) => kind === "keyword-only" || kind === "positional or keyword";
const isRequired = (parameter: Parameter) => !parameter.default && !isVariadic(parameter);

/** The parameters as a caller meets them: without `self`, and positional where custom says so. */
export function callersView({ collector, object }: Side<PyFunction>, { parameters }: Signature): Parameter[] {
  const isMethod = collector.parent(object)?.kind === "class";
  const isBound = isMethod && !object.labels.includes("staticmethod") && parameters[0] && byPosition(parameters[0]);
  const isOperator = isSpecial(object.name) && !/^__(init|new|call|init_subclass)__$/.test(object.name);
  return parameters.slice(isBound ? 1 : 0).map((parameter) => {
    const isNameless = byPosition(parameter) && (isOperator || /^__.*[^_]$/.test(parameter.name));
    return isNameless ? { ...parameter, kind: "positional-only" } : parameter;
  });
}

/** What takes the place of an old parameter. A name that no caller can use may change freely. */
function successorOf(old: Parameter, before: Parameter[], after: Parameter[]): Parameter | undefined {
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

const about = (parameter: Parameter) => ({
  parameter: parameter.name,
  line: (parameter.annotation ?? parameter.default)?.scope
    ? undefined
    : (parameter.annotation ?? parameter.default)?.line,
});

export function compareParameters(before: Parameter[], after: Parameter[], old: Side, now: Side): Difference[] {
  const found: Difference[] = [];
  const kept = new Set<Parameter>();
  for (const [index, was] of before.entries()) {
    const is = successorOf(was, before, after);
    const subject = `Parameter ${code(starredName(was))}`;
    if (is) kept.add(is);
    if (isPrivate(was.name) && was.default && byName(was)) continue;
    if (!is) {
      if (!isAbsorbed(was, after))
        found.push({ kind: "parameter-removed", parameter: was.name, message: `${subject} was removed` });
      continue;
    }
    const add = (difference: Difference) => found.push({ ...about(is), ...difference });
    if ((byPosition(was) && !byPosition(is)) || (byName(was) && !byName(is))) {
      add({ kind: "parameter-changed-kind", message: `${subject} is now ${is.kind}`, old: was.kind, new: is.kind });
    }
    if (byPosition(was) && byPosition(is) && after.indexOf(is) !== index) {
      const [from, to] = [String(index + 1), String(after.indexOf(is) + 1)];
      add({ kind: "parameter-moved", message: `${subject} moved from position ${from} to ${to}`, old: from, new: to });
    }
    if (!was.default || (is.default && isUnchanged(was.default, is.default))) continue;
    const value = printed(old, was.default);
    // A stub writes `...` for any default.
    const isHidden = value === "..." || is.default?.text === "...";
    if (!is.default) add({ kind: "parameter-changed-required", message: `${subject} is now required`, old: value });
    else if (!isHidden && !isSameValue(readValue(was.default, old), readValue(is.default, now))) {
      const change = replaced(`The default of ${code(was.name)}`, value, printed(now, is.default));
      add({ kind: "parameter-changed-default", ...change });
    }
  }
  const hadPositions = before.some(({ kind }) => kind === "variadic positional");
  for (const is of after.filter((it) => !kept.has(it))) {
    const name = code(starredName(is));
    if (isRequired(is))
      found.push({ ...about(is), kind: "parameter-added-required", message: `Required parameter ${name} was added` });
    else if (hadPositions && byPosition(is) && after.some(({ kind }) => kind === "variadic positional")) {
      found.push({
        ...about(is),
        kind: "parameter-moved",
        message: `New parameter ${name} takes a position from the variadic one`,
      });
    } else if (!isPrivate(is.name))
      found.push({ ...about(is), kind: "parameter-added", message: `Parameter ${name} was added` });
  }
  return found;
}
