import { splitPath } from "../find/finder.ts";
import { attempt } from "../find/search-paths.ts";
import type { World } from "./world.ts";

/** A definition or an import at the left margin, where no condition governs it. */
const atMargin = /^(?:(?:class|def|async def) (\w+)|(?:from|import) )/gm;

/**
 * Tells from a look at a file's text that a path ends at a definition, which spares parsing a large module only to learn
 * that the name is no import. Where it cannot be sure, it says no.
 */
export function createPlainDefinitions(
  { finder, sources, tracker }: World,
  isSummarized: boolean,
): (path: string) => boolean {
  const known = tracker.memo<Set<string>>("plain definitions");

  function namesIn(module: string): Set<string> {
    const file = finder.locate(module)?.source;
    const text = file?.endsWith(".py") ? new TextDecoder().decode(attempt(() => sources.read(file))) : "";
    const names = new Set<string>();
    for (const [, name] of text.includes("import *") ? [] : text.matchAll(atMargin)) {
      if (name) names.add(name);
      else names.clear();
    }
    return names;
  }

  const definedIn = (module: string) => known(module, () => namesIn(module));
  if (isSummarized) tracker.summarize(known.kind, (module) => ({ "": [...definedIn(module)].join() }));
  return (path) => {
    const [module, name] = splitPath(path);
    return module !== "" && definedIn(module).has(name);
  };
}
