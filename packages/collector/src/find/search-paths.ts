import { dirname, join, resolve } from "node:path";
import type { Problem } from "@repydoc/model";
import type { Sources, TrackedSources } from "@repydoc/sources";
import { installPlanOf, plannedModules } from "./meson.ts";

/** A folder to search or a dump. With `name`, the place of that one top-level module, as an editable install maps it. */
export interface Root {
  path: string;
  name?: string;
}

/** What a path holds, or nothing if that cannot be read: a search goes on past a folder that is closed to us. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function sitePackages(environment: string, sources: Pick<Sources, "list">): string[] {
  const versions = attempt(() => sources.list(join(environment, "lib"))) ?? [];
  const folders = versions.filter(({ name }) => /^(?:python|pypy)\d/.test(name)).map(({ name }) => join("lib", name));
  return [...folders.slice(-1), "Lib"].map((folder) => join(environment, folder, "site-packages"));
}

/** Where packages are looked for when nobody says: `src`, the folder itself, and the environment. */
export function defaultPaths(cwd: string, sources: Pick<Sources, "list">): string[] {
  const isFolder = (path: string) => attempt(() => sources.list(path)) !== undefined;
  const environments = [process.env.VIRTUAL_ENV, join(cwd, ".venv"), process.env.CONDA_PREFIX];
  const installed = environments.flatMap((environment) =>
    environment ? sitePackages(resolve(environment), sources) : [],
  );
  return [...[join(cwd, "src")].filter(isFolder), cwd, ...installed.filter(isFolder).slice(0, 1)];
}

function textOf(file: string, sources: TrackedSources): string {
  return new TextDecoder().decode(attempt(() => sources.read(file)));
}

/** The table of names and places in the import hook of an editable install, as the build back ends write it. */
function mappedRoots(hook: string): Root[] {
  const entries = hook.matchAll(/["']([\w.]+)["']\s*[:,]\s*r?["']((?:\/|[A-Za-z]:\\)[^"'\n]*)["']/g);
  return Array.from(entries, ([, name = "", place = ""]) => ({
    name,
    path: resolve(place.replaceAll("\\\\", "\\").replace(/(?:[\\/]__init__)?\.pyi?$/, "")),
  }));
}

function hookedRoots(hook: string, sources: TrackedSources): Root[] {
  const plan = installPlanOf(hook);
  if (!plan) return mappedRoots(hook);
  // A folder that is installed as the library itself has no name, and is searched as any other.
  return (attempt(() => plannedModules(textOf(plan, sources))) ?? []).map(({ name, path }) =>
    name ? { name, path } : { path },
  );
}

/** What the `.pth` files of a folder add to the search. Their `import` lines are read, never run. */
function addedRoots(folder: string, sources: TrackedSources): Root[] {
  const files = (attempt(() => sources.list(folder)) ?? []).filter(({ name }) => /^[^.].*\.pth$/.test(name));
  return files.flatMap(({ name }) =>
    textOf(join(folder, name), sources)
      .split(/\r?\n/)
      .flatMap((line) => {
        const hook = /^import\s+(\w+)/.exec(line)?.[1];
        if (hook) return /editable/.test(hook) ? hookedRoots(textOf(join(folder, `${hook}.py`), sources), sources) : [];
        const path = /^[^#\s][^\0]*$/.test(line) && resolve(folder, line.trimEnd());
        return path && attempt(() => sources.list(path)) ? [{ path }] : [];
      }),
  );
}

export function searchRoots(
  paths: string[] | undefined,
  cwd: string,
  sources: TrackedSources,
): { roots: Root[]; problems: Problem[] } {
  const absolute = [...new Set(paths?.map((path) => resolve(cwd, path)) ?? defaultPaths(cwd, sources))];
  const problems = absolute.flatMap((path): Problem[] => {
    if (attempt(() => sources.list(path))) return [];
    const isFile = dirname(path) !== path && attempt(() => sources.kindOf(path)) === "file";
    if (isFile && path.endsWith(".json")) return [];
    const cause = isFile ? "is neither a folder nor a `.json` dump" : "does not exist or cannot be read";
    return [{ ruleId: "search-path", severity: "warning", message: `The search path \`${path}\` ${cause}` }];
  });
  return { roots: absolute.flatMap((path) => [{ path }, ...addedRoots(path, sources)]), problems };
}
