import type { Expression, Parameter, ParameterKind, PyFunction } from "@repydoc/model";
import { withDefaults } from "../read/stubs.ts";
import type { LiveParameter } from "./live.ts";

const order: ParameterKind[] = [
  "positional-only",
  "positional or keyword",
  "variadic positional",
  "keyword-only",
  "variadic keyword",
];

type Named = Pick<Parameter, "name" | "kind">;

export const isVariadic = ({ kind }: Named): boolean => kind.startsWith("variadic");
const isPositional = ({ kind }: Named) => kind.startsWith("positional");
const isReceiver = ({ name }: Named, index: number) => index === 0 && /^(?:self|cls|type)$/.test(name);

export const expressionOf = (text: string): Expression => ({ text, line: 0, column: 1 });

export function parameterOf({ name, kind, annotation, default: value }: LiveParameter): Parameter {
  return {
    name,
    kind,
    ...(annotation && { annotation: expressionOf(annotation) }),
    ...(value && { default: expressionOf(value) }),
  };
}

/** The named parameters that Python has and a signature lacks. One that it has under another name is not lacking. */
export function lackingParameters<Live extends Named>(written: Named[], live: Live[]): Live[] {
  const [ours, theirs] = [written, live].map((all) => all.filter((own, index) => !isReceiver(own, index)));
  const isRenamed = (own: Named | undefined) => own && isPositional(own) && !live.some(({ name }) => name === own.name);
  return (theirs as Live[]).filter(
    (own, index) =>
      !isVariadic(own) &&
      !written.some((other) => other.name === own.name && !isVariadic(other)) &&
      !(isPositional(own) && isRenamed(ours?.[index])),
  );
}

/** The written parameters with those that they lack, each after the one that it follows in Python. */
function withLacking(written: Parameter[], lacking: LiveParameter[], live: LiveParameter[]): Parameter[] {
  // A bare `*args, **kwargs` only stood for the parameters that are now known.
  const isOpaque = lacking.length > 0 && written.every((own, index) => isVariadic(own) || isReceiver(own, index));
  const isSpent = (own: Parameter) =>
    isVariadic(own) &&
    (lacking.some(({ name }) => name === own.name) ||
      (isOpaque && !own.annotation && !live.some(({ kind }) => kind === own.kind)));
  const merged = written.filter((own) => !isSpent(own));
  for (const own of lacking) {
    const earlier = live.slice(0, live.indexOf(own));
    const last = merged.findLastIndex(
      (other, index) => isReceiver(other, index) || earlier.some(({ name }) => name === other.name),
    );
    merged.splice(last + 1, 0, parameterOf(own));
  }
  const first = merged[0];
  if (first && isReceiver(first, 0) && merged.some(({ kind }) => kind === "positional-only"))
    merged[0] = { ...first, kind: "positional-only" };
  return merged.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

/** All that a page shows. A function that has only overloads has no signature of its own. */
export const shownParameters = (own: PyFunction): Parameter[] =>
  own.implemented ? own.parameters : own.overloads.flatMap(({ parameters }) => parameters);

/** Gives a function the parameters that it lacks, and Python's defaults where a stub has `...`. */
export function addParameters(target: PyFunction, live: LiveParameter[]): void {
  const lacking = lackingParameters(shownParameters(target), live);
  const real = live.map(parameterOf);
  for (const signature of [target, ...target.overloads]) {
    const gains = lacking.length > 0 && (signature === target || !target.implemented);
    signature.parameters = withDefaults(
      gains ? withLacking(signature.parameters, lacking, live) : signature.parameters,
      real,
    );
  }
}
