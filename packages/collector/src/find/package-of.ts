import { relative } from "node:path";
import { isWithin } from "@repydoc/sources";
import type { Finder } from "./finder.ts";
import type { Root } from "./search-paths.ts";

/** The folder of the top-level package that holds a file, or the file itself if it is a top-level module. */
export function packageOf(file: string, roots: Root[], finder: Finder): string | undefined {
  // A dump may name any file at all.
  if (finder.isDumped(file)) return undefined;
  const places = roots.flatMap((root) => {
    const name = root.name ?? relative(root.path, file).replace(/(-stubs)?([\\/.].*)?$/s, "");
    const { folders = [], stubFolders = [], source, stub, compiled } = (name && finder.locate(name)) || {};
    return [...folders, ...stubFolders, source, stub, compiled].flatMap((it) => (it && isWithin(it, file) ? it : []));
  });
  const folders = places.filter((place) => place !== file);
  // Search paths may lie within each other, as `src` does in the current folder. The innermost one counts.
  const isLone = places.includes(file) && !/[\\/]__init__\.[^\\/]+$/.test(file);
  return isLone ? file : folders.sort((a, b) => b.length - a.length)[0];
}
