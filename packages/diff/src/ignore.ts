import { nearest, ProblemError, pathPattern } from "@repydoc/model";
import { breakingKinds, type Change } from "./change.ts";

function readPattern(pattern: string): (change: Change) => boolean {
  // No Python name has a hyphen, and every kind has.
  const [, kind, path] = /^(?:([a-z]+(?:-[a-z]+)+)(?::|$))?(.*)$/s.exec(pattern) ?? [];
  if (kind && !Object.hasOwn(breakingKinds, kind)) {
    const message = `There is no kind of change \`${kind}\` to ignore`;
    const suggestion = nearest(kind, Object.keys(breakingKinds));
    throw new ProblemError({ ruleId: "usage", severity: "error", message, suggestion });
  }
  const matches = pathPattern(path || (kind ? "*" : ""));
  return (change) =>
    (!kind || kind === change.kind) && matches(change.parameter ? `${change.path}(${change.parameter})` : change.path);
}

/** A test for patterns such as `pkg.beta`, `pkg.f(x)`, `parameter-moved` and `parameter-moved:pkg.*.run`. */
export function ignoring(patterns: string[]): (change: Change) => boolean {
  const tests = patterns.map(readPattern);
  return (change) => tests.some((test) => test(change));
}
