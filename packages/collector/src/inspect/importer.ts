import { firstPart, holderPath } from "@repydoc/model";
import { createPython } from "@repydoc/python";
import type { World } from "../names/world.ts";
import type { Inspected, Inspector } from "./additions.ts";
import { chooseModules, isAskedFor } from "./choose.ts";
import type { Readings } from "./compare/comparing.ts";
import { compareWith } from "./compare/modules.ts";
import { failureProblems } from "./failures.ts";
import { importPackage } from "./live.ts";
import type { InspectOptions } from "./options.ts";

export interface Importing {
  cwd: string;
  paths: string[];
  /** The modules that have files, as those have them. */
  files: World;
  readings: Readings;
}

/** Inspects in a real Python: a whole top-level package at once, when one of its modules is first needed. */
export function createImporter(
  { python, timeout = 30, modules = [] }: InspectOptions,
  { cwd, paths, files, readings }: Importing,
): Inspector {
  const { tracker, finder } = files;
  const run = createPython(python, cwd);
  const packages = tracker.memo<ReturnType<typeof imported>>("imported package");
  const comparisons = tracker.memo<ReturnType<typeof compareWith>>("compared package");

  function imported(name: string) {
    const chosen = chooseModules(name, modules, files);
    // Python reads the files, not we, but the answer stands on them all the same.
    for (const path of chosen.describe) {
      const { source, compiled } = finder.locate(path) ?? {};
      for (const file of [source, compiled]) if (file) tracker.read(`file:${file}`);
    }
    const live = importPackage({ package: name, ...chosen, paths, timeout }, run);
    return { live, first: chosen.import[0], problems: failureProblems(live.failures, modules, finder) };
  }

  const packageOf = (path: string) => packages(firstPart(path), () => imported(firstPart(path)));

  function isCompiled(path: string): boolean {
    const location = finder.locate(path);
    if (location?.compiled || location?.builtIn) return true;
    return !location?.source && path.includes(".") && isCompiled(holderPath(path));
  }

  return {
    problems: [],
    fileOf: () => "",
    unseen: (path) => (path && isCompiled(path) ? (packageOf(path).live.modules.get(path)?.made ?? []) : []),
    inspect(path): Inspected | undefined {
      if (!isCompiled(path) && !(finder.locate(path)?.source && isAskedFor(path, modules))) return undefined;
      const { live, first, problems } = packageOf(path);
      const compare = comparisons(firstPart(path), () => compareWith(packageOf(path).live, readings));
      // No page may ever show a private or misspelt module, so its failure is also told of with the package.
      const isUnshown = (other: string) => other.includes("._") || finder.locate(other)?.builtIn;
      const own = [...problems].filter(([other]) => other === path || (path === first && isUnshown(other)));
      if (!live.modules.has(path) && own.length === 0) return undefined;
      return { additions: compare(path), problems: [...new Set(own.map(([, problem]) => problem))] };
    },
  };
}
