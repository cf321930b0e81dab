import { firstPart, holderPath, lastPart } from "@repydoc/model";
import { isNoApi } from "../names/not-api.ts";
import type { World } from "../names/world.ts";
import type { ImportRequest } from "./live.ts";

/** What runs when it is imported, and the private names of tests, benchmarks and copies of other projects. */
const neverImported = /^(?:__\w+__|setup|_+(?:tests?|test_\w+|benchmarks?|extern(?:als?)?|vendor(?:ed)?))$|-/;

/** Whether `modules` asks for a module, by its name or by that of a package above it. */
export function isAskedFor(path: string, modules: string[]): boolean {
  return modules.some((name) => name === "*" || path === name || path.startsWith(`${name}.`));
}

/** The modules of a top-level package that are inspected, and those among them that are imported for their own sake. */
export function chooseModules(
  name: string,
  modules: string[],
  world: World,
): Pick<ImportRequest, "import" | "describe"> {
  const { finder } = world;
  const isLeftAlone = (path: string) => neverImported.test(lastPart(path)) || isNoApi(path, world);
  const chosen: Pick<ImportRequest, "import" | "describe"> = { import: [], describe: [] };
  function visit(path: string, isWithinReach: boolean): void {
    const location = finder.locate(path);
    const isWanted = modules.includes(path) || (isWithinReach && (path === name || !isLeftAlone(path)));
    if (location?.compiled || location?.builtIn || (location?.source && isAskedFor(path, modules))) {
      chosen.describe.push(path);
      if (isWanted) chosen.import.push(path);
    }
    const named = modules.filter((own) => holderPath(own) === path && firstPart(own) === name);
    const children = finder.children(path).map((child) => `${path}.${child}`);
    for (const child of new Set([...children, ...named])) visit(child, isWanted);
  }
  visit(name, true);
  // Users import the public modules, so those come first, and decide what state the package is in.
  const isPrivate = (path: string) => Number(path.includes("._"));
  chosen.import.sort((a, b) => isPrivate(a) - isPrivate(b));
  return chosen;
}
