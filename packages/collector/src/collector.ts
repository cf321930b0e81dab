import { isAbsolute, join, resolve } from "node:path";
import { debuglog } from "node:util";
import { createTracker, diskSources, trackSources } from "@repydoc/sources";
import type { Log } from "./extensions/context.ts";
import { loadExtensions } from "./extensions/load.ts";
import { extendModules } from "./extensions/run.ts";
import type { LoadedExtension } from "./extensions/types.ts";
import { createFileReader } from "./find/file-reader.ts";
import { type Loading, writtenWorld } from "./find/load.ts";
import { attempt, type Root, searchRoots } from "./find/search-paths.ts";
import { createInspector } from "./inspect/inspector.ts";
import { followPath } from "./names/follow.ts";
import { createLookup } from "./names/lookup.ts";
import { questionsOver } from "./names/questions.ts";
import { createSourceLines } from "./source-lines.ts";
import { expressionParser } from "./syntax/expression.ts";
import { loadParser } from "./syntax/parser.ts";
import type { Collector, CollectorOptions } from "./types.ts";

/** What a collector shares with those for the folders under its search paths. */
interface Setup extends Loading {
  extensions: LoadedExtension[];
  log: Log;
  hasNodeHook: boolean;
}

function collectorOf(roots: Root[], setup: Setup): Collector {
  const { sources, expression } = setup;
  const { world, problems } = writtenWorld(roots, setup);
  const { finder } = world;
  const written = createLookup(world);
  const module = extendModules({ ...setup, written });
  const lookup = createLookup({ ...world, module });
  // The built-ins change no import, so following a link need not run them, nor open the files that they look into.
  const imports = setup.extensions.every(({ isBuiltIn }) => isBuiltIn) ? written : lookup;
  const paths = roots.filter((root) => !root.name).map((root) => root.path);
  const sourceLines = createSourceLines(sources);
  const inner = new Map<string, Collector>();

  function filesUnder(path: string, isWanted?: (path: string) => boolean): { path: string; file: string }[] {
    const { source, stub } = finder.locate(path) ?? {};
    const below = finder.children(path).map((name) => `${path}.${name}`);
    return [
      ...[source, stub].flatMap((file) => (file ? { path, file } : [])),
      ...below.flatMap((child) => (isWanted?.(child) === false ? [] : filesUnder(child, isWanted))),
    ];
  }

  return {
    paths,
    sources,
    setupProblems: problems,
    hasPackage: (name) => !name.includes(".") && finder.locate(name) !== undefined,
    readAhead(packages, isWanted) {
      if (!setup.hasNodeHook)
        setup.reader.readAhead(packages.flatMap((name) => (name ? filesUnder(name, isWanted) : [])));
    },
    within(folder) {
      if (isAbsolute(folder) || folder.split(/[\\/]/).includes("..")) return undefined;
      const found = paths
        .map((path) => join(path, folder).replace(/[\\/]$/, ""))
        .filter((path) => attempt(() => sources.kindOf(path)) === "folder");
      const key = found.join("\0");
      if (key && !inner.has(key))
        inner.set(
          key,
          collectorOf(
            found.map((path) => ({ path })),
            setup,
          ),
        );
      return inner.get(key);
    },
    ...questionsOver(lookup),
    // The file that a dump names may have changed since.
    source: (object) => (finder.locate(object.module)?.dump ? undefined : sourceLines(object)),
    problems: (object) => module(object.module)?.problems ?? [],
    expression,
    follow: (path) => followPath(path, imports),
  };
}

export async function createCollector(options: CollectorOptions = {}): Promise<Collector> {
  const {
    sources = trackSources(diskSources(), createTracker()),
    inspect,
    readDump,
    stubPackages,
    pythonOnly,
  } = options;
  const cwd = resolve(options.cwd ?? ".");
  const parse = await loadParser();
  const loaded = await loadExtensions(options.extensions ?? [], options.builtIns ?? true, cwd);
  const { roots, problems } = searchRoots(options.paths, cwd, sources);
  const hasNodeHook = loaded.extensions.some(({ hooks }) => hooks.onNode);
  const collector = collectorOf(roots, {
    sources,
    parse,
    hasNodeHook,
    reader: createFileReader(sources, parse, hasNodeHook ? undefined : options.store),
    expression: expressionParser(parse),
    extensions: loaded.extensions,
    inspector: inspect ? createInspector(inspect === true ? {} : inspect, cwd) : undefined,
    log: options.log ?? ((_, message) => debuglog("repydoc")("%s", message)),
    readDump,
    stubPackages,
    pythonOnly,
  });
  return { ...collector, setupProblems: [...problems, ...loaded.problems, ...collector.setupProblems] };
}
