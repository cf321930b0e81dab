import { dirname, join } from "node:path";
import { isWithin, type TrackedSources } from "@repydoc/sources";
import { attempt, type Root } from "../find/search-paths.ts";

const includedPyx = /^[ \t]*include[ \t]*["']([^"'\n]+\.pyx)["']/gm;

/** Tells whether a `.pyx` is included by one in its folder or above. Some projects name their parts so, not `.pxi`. */
export function includedTest(roots: Root[], sources: TrackedSources): (file: string) => boolean {
  const includes = sources.tracker.memo<Set<string>>("included files");

  function includedFrom(folder: string): Set<string> {
    const files = (attempt(() => sources.list(folder)) ?? []).filter(({ name }) => name.endsWith(".pyx"));
    const included = files.flatMap(({ name }) => {
      const text = new TextDecoder().decode(attempt(() => sources.read(join(folder, name))));
      return [...text.matchAll(includedPyx)].flatMap(([, other = ""]) => (other === name ? [] : join(folder, other)));
    });
    return new Set(included);
  }

  return (file) => {
    for (let below = file; below !== dirname(below); below = dirname(below)) {
      const folder = dirname(below);
      if (!roots.some((root) => isWithin(root.path, folder))) break;
      if (includes(folder, () => includedFrom(folder)).has(file)) return true;
    }
    return false;
  };
}
