import type { Problem } from "@repydoc/model";
import type { Finder } from "../find/finder.ts";
import type { Failure } from "./live.ts";

/** A few of some names, and how many more there are. */
export function fewOf(names: string[]): string {
  return names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}

/**
 * The problem of each module that could not be imported. Where nobody named the module, a missing dependency is no
 * mistake, and neither is a private module that will not load here: it is often for another platform.
 */
export function failureProblems(failures: Map<string, Failure>, named: string[], finder: Finder): Map<string, Problem> {
  const isExpected = (path: string, { isFatal, lacksDependency }: Failure) =>
    !isFatal && path.includes(".") && !named.includes(path) && (lacksDependency || path.includes("._"));
  const origins = [...failures].filter(([path, { blamed }]) => !blamed || blamed === path);
  const skipped = origins.filter(([path, failure]) => isExpected(path, failure));
  const listed = fewOf(skipped.map(([path, { cause }]) => `\`${path}\` (${cause})`));
  const note: Problem = {
    ruleId: "inspection-skipped",
    severity: "note",
    message: `Only the sources are read of what cannot be imported here: ${listed}`,
  };

  function problemOf(path: string, failure: Failure): Problem {
    if (isExpected(path, failure)) return note;
    const { source, compiled } = finder.locate(path) ?? {};
    const message = `Cannot inspect \`${path}\`: ${failure.cause}`;
    return { ruleId: "inspection-failed", severity: "warning", message, file: source ?? compiled };
  }

  return new Map(
    Array.from(failures, ([path, failure]) => {
      const origin = failure.blamed ?? path;
      return [path, problemOf(origin, failures.get(origin) ?? failure)];
    }),
  );
}
