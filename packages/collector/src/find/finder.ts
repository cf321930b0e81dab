import { basename, dirname, join } from "node:path";
import { isSourceFile, type PyModule, withoutSourceSuffix } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import { includedTest } from "../cython/included.ts";
import { compiledSourceSuffixes } from "../languages.ts";
import { limits } from "../limits.ts";
import { identifier } from "../read/assignments.ts";
import { attempt, type Root } from "./search-paths.ts";

/** Where a module is. A namespace package has only folders. */
export interface Location {
  source?: string;
  stub?: string;
  compiled?: string;
  /** Only Python knows where it is. */
  builtIn?: boolean;
  /** The dump that holds it. */
  dump?: string;
  /** Where its submodules are. */
  folders: string[];
  /** The same in a `-stubs` package. */
  stubFolders: string[];
}

export interface Finder {
  locate(path: string): Location | undefined;
  /** The names of the modules directly in a package, sorted. With an empty path, those at the top. */
  children(path: string): readonly string[];
  /** The compiled file of a module, whether or not such modules are being found. */
  compiledFile(path: string): string | undefined;
  /** The roots that are dumps. */
  dumps(): string[];
  /** Whether a module that comes from a dump says that this is its file. */
  isDumped(file: string): boolean;
}

export interface FinderOptions {
  roots: Root[];
  sources: TrackedSources;
  /** Whether a compiled file counts as a module. */
  compiled: boolean;
  /** Modules that are taken to exist even if no file is found. */
  builtIn: string[];
  stubPackages: boolean;
  pythonOnly: boolean;
  dumped(file: string): Map<string, PyModule>;
}

const compiledName = /^([^.]+)(?:\.[\w-]+)?\.(?:so|pyd)$/;
const neverPackages = new Set(["__pycache__", "__init__", "node_modules"]);

export function splitPath(path: string): [parent: string, name: string] {
  const dot = path.lastIndexOf(".");
  return [path.slice(0, Math.max(0, dot)), path.slice(dot + 1)];
}

export function createFinder({
  roots,
  sources,
  compiled,
  builtIn,
  stubPackages,
  pythonOnly,
  dumped,
}: FinderOptions): Finder {
  const locations = sources.tracker.memo<Location | undefined>("location");
  const listings = sources.tracker.memo<string[]>("children");
  const kindOf = (path: string) => attempt(() => sources.kindOf(path));
  const list = (folder: string) => attempt(() => sources.list(folder)) ?? [];
  const fileAt = (path: string) => (kindOf(path) === "file" ? path : undefined);
  const isIncluded = includedTest(roots, sources);
  const isDump = (root: Root) => root.path.endsWith(".json") && kindOf(root.path) === "file";

  function compiledAt(stem: string): string | undefined {
    const entry = list(dirname(stem)).find(({ name }) => compiledName.exec(name)?.[1] === basename(stem));
    return entry && join(dirname(stem), entry.name);
  }

  /** The source of a compiled module. A file that another includes is only a part of one, unless it was built too. */
  function compiledSourceAt(stem: string): string | undefined {
    const file = pythonOnly ? undefined : compiledSourceSuffixes.map((suffix) => fileAt(stem + suffix)).find(Boolean);
    return file && (compiledAt(stem) || !isIncluded(file)) ? file : undefined;
  }

  function filesAt(stem: string): Pick<Location, "source" | "stub" | "compiled"> | undefined {
    const python = fileAt(`${stem}.py`);
    const files = { source: python ?? compiledSourceAt(stem), stub: fileAt(`${stem}.pyi`) };
    const binary = compiled && !python ? compiledAt(stem) : undefined;
    return files.source || files.stub || binary ? { ...files, compiled: binary } : undefined;
  }

  /** Python takes any folder for a namespace package. We take those with Python in them. */
  function holdsPython(folder: string, depth = 4): boolean {
    const entries = list(folder);
    if (entries.some(({ name }) => /\.pyi?$/.test(name) || (compiled && compiledName.test(name)))) return true;
    if (entries.some(({ name }) => isSourceFile(name) && compiledSourceAt(join(folder, withoutSourceSuffix(name)))))
      return true;
    const inner = entries.filter(({ name, kind }) => kind === "folder" && isModuleName(name));
    return depth > 0 && inner.some(({ name }) => holdsPython(join(folder, name), depth - 1));
  }

  /** A package from before namespace packages, which joins its namesakes on the other paths. */
  function extendsPath(file: string | undefined): boolean {
    const text = file && new TextDecoder().decode(attempt(() => sources.read(file)));
    return /\b(?:extend_path|declare_namespace)\(/.test(text ?? "");
  }

  /** The first regular module among the places, which have no suffix; or else all their folders. */
  function search(stems: string[]): Omit<Location, "stubFolders"> | undefined {
    const folders = () => stems.filter((stem) => kindOf(stem) === "folder");
    for (const stem of stems) {
      const init = kindOf(stem) === "folder" ? filesAt(join(stem, "__init__")) : undefined;
      if (init) return { ...init, folders: folders().length > 1 && extendsPath(init.source) ? folders() : [stem] };
      const files = filesAt(stem);
      if (files) return { ...files, folders: [] };
    }
    const portions = folders().filter((folder) => /^[^-]+(?:-stubs)?$/.test(basename(folder)) && holdsPython(folder));
    return portions.length > 0 ? { folders: portions } : undefined;
  }

  function stemsOf(path: string, among = roots): string[] {
    const [parent, name] = splitPath(path);
    const folders = parent
      ? (locate(parent)?.folders ?? [])
      : among.filter((root) => !root.name && !isDump(root)).map((root) => root.path);
    return [
      ...folders.map((folder) => join(folder, name)),
      ...among.filter((root) => root.name === path).map((root) => root.path),
    ];
  }

  function find(path: string): Location | undefined {
    const [parent, name] = splitPath(path);
    if (!isModuleName(name, parent)) return undefined;
    const above = parent ? locate(parent) : undefined;
    if (parent && !above) return undefined;
    const dumpAt = parent ? -1 : roots.findIndex((root) => isDump(root) && dumped(root.path).has(path));
    const dump = above?.dump ?? roots[dumpAt]?.path;
    const stems = stemsOf(path, dumpAt < 0 ? roots : roots.slice(0, dumpAt));
    const found = search(stems);
    if (!found && dump) return dumped(dump).has(path) ? { dump, folders: [], stubFolders: [] } : undefined;
    const stubs = search(
      above
        ? above.stubFolders.map((folder) => join(folder, name))
        : stems.filter(() => stubPackages).map((stem) => `${stem}-stubs`),
    );
    if (found || stubs)
      return { folders: [], ...found, stub: stubs?.stub ?? found?.stub, stubFolders: stubs?.folders ?? [] };
    if (builtIn.includes(path)) return { builtIn: true, folders: [], stubFolders: [] };
    const below = roots.find((root) => root.name?.startsWith(`${path}.`));
    return below && { folders: [dirname(below.path)], stubFolders: [] };
  }

  function locate(path: string): Location | undefined {
    return path.length > limits.modulePath ? undefined : locations(path, () => find(path));
  }

  function children(path: string): string[] {
    const location = path ? locate(path) : undefined;
    const folders = path
      ? [...(location?.folders ?? []), ...(location?.stubFolders ?? [])]
      : roots.filter((root) => !root.name).map((root) => root.path);
    const dumps = path ? (location?.dump ? [location.dump] : []) : roots.filter(isDump).map((root) => root.path);
    const paths = [...dumps.flatMap((dump) => [...dumped(dump).keys()]), ...roots.flatMap((root) => root.name ?? [])];
    const names = new Set([
      ...folders.flatMap(list).map(({ name }) => name.replace(/\..*|-stubs$/, "")),
      ...paths.map(splitPath).flatMap(([parent, name]) => (parent === path ? name : [])),
    ]);
    return [...names].filter((name) => locate(path ? `${path}.${name}` : name)).sort();
  }

  return {
    locate,
    children: (path) => listings(path, () => children(path)),
    dumps: () => roots.filter(isDump).map((root) => root.path),
    isDumped: (file) =>
      roots
        .filter(isDump)
        .some((root) => [...dumped(root.path).values()].some((it) => it.file === file && locate(it.path)?.dump)),
    compiledFile: (path) => stemsOf(path).map(compiledAt).find(Boolean),
  };
}

/** Within a package, `importlib` also takes names such as `0001_initial` and `table-v2`. */
function isModuleName(name: string, parent = ""): boolean {
  return (parent ? /^[\p{ID_Continue}-]+$/u : identifier).test(name) && !neverPackages.has(name);
}
