import { isAbsolute, join, resolve } from "node:path";
import { debuglog } from "node:util";
import type { Problem, PyModule, PyObject } from "@repydoc/model";
import { createTracker, diskSources, trackSources } from "@repydoc/sources";
import type { Log } from "./extensions/context.ts";
import { loadExtensions } from "./extensions/load.ts";
import { extendModules } from "./extensions/run.ts";
import type { LoadedExtension } from "./extensions/types.ts";
import { createFileReader } from "./find/file-reader.ts";
import { type Loading, writtenWorld } from "./find/load.ts";
import { packageOf } from "./find/package-of.ts";
import { attempt, type Root, searchRoots } from "./find/search-paths.ts";
import { remainingGap } from "./inspect/gaps.ts";
import { type Inspection, inspectedWorld } from "./inspect/inspected-world.ts";
import { snapshotOf, type TakenSnapshot } from "./inspect/snapshot/take.ts";
import { followPath } from "./names/follow.ts";
import { createLookup } from "./names/lookup.ts";
import { createPlainDefinitions } from "./names/plain-definitions.ts";
import { questionsOver } from "./names/questions.ts";
import { objectKey, summarizeModules } from "./names/summary.ts";
import { createSourceBodies } from "./source-bodies.ts";
import { createSourceLines } from "./source-lines.ts";
import { expressionParser } from "./syntax/expression.ts";
import { loadParser } from "./syntax/parser.ts";
import type { Collector, CollectorOptions } from "./types.ts";

/** What a collector shares with those for the folders under its search paths. */
interface Setup extends Loading {
  extensions: LoadedExtension[];
  log: Log;
  hasNodeHook: boolean;
  inspection?: Inspection;
}

/** The modules under these roots before any extension, with what inspection adds if it is on. */
function worldOf(roots: Root[], setup: Setup) {
  const { world, modules: writtenModules, problems } = writtenWorld(roots, setup);
  const paths = roots.filter((root) => !root.name).map((root) => root.path);
  const inspected = setup.inspection && inspectedWorld(world, paths, setup.inspection, setup);
  return {
    world,
    writtenModules,
    ...inspected,
    paths,
    problems: [...problems, ...(inspected?.inspector.problems ?? [])],
  };
}

function collectorOf(roots: Root[], setup: Setup, isMain = false): Collector {
  const { sources, expression } = setup;
  const { tracker } = sources;
  const { world, writtenModules, paths, problems, lookupFor, inspected } = worldOf(roots, setup);
  const { finder } = world;
  const written = createLookup(world);
  const modules = tracker.memo<PyModule | undefined>("extended module");
  const module = extendModules({ ...setup, written, lookupFor, modules });
  const lookup = createLookup({ ...world, module });
  // The built-ins change no import, so following a link need not run them, nor open the files that they look into.
  const imports = setup.extensions.every(({ isBuiltIn }) => isBuiltIn) ? written : lookup;
  // A later run may not have made the other collectors when it asks, so work stands on their files where that is enough.
  const isSummarized = isMain || imports !== written;
  const scope = JSON.stringify(roots);
  if (isSummarized) summarizeModules(tracker, modules, module, { scope, byObject: true });
  if (isMain && imports === written && !inspected)
    summarizeModules(tracker, writtenModules, world.module, { scope, byObject: false });
  const noteShown = (object: PyObject) => void (isSummarized && tracker.read(objectKey(modules, object)));
  const questions = questionsOver(lookup, isMain);
  const isDefinition = imports === written ? createPlainDefinitions(world, isMain) : undefined;
  const sourceLines = createSourceLines(sources);
  const sourceBodies = createSourceBodies(sources);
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
            // A snapshot is of the main search paths alone.
            setup.inspection?.snapshot ? { ...setup, inspection: undefined } : setup,
          ),
        );
      return inner.get(key);
    },
    withoutStubs(name, leavesOutStub) {
      const hasStubs = filesUnder(name).some(({ path }, index, files) => path === files[index - 1]?.path);
      return hasStubs ? collectorOf(roots, { ...setup, leavesOutStub }) : undefined;
    },
    ...questions,
    noteShown,
    docstring(object, options) {
      const found = questions.docstring(object, options);
      for (const read of [object, found?.owner ?? object]) noteShown(read);
      return found;
    },
    gap(object) {
      const gap = questions.gap(object);
      return gap && remainingGap(gap, object, inspected?.(object.module), lookup);
    },
    // The file that a dump names may have changed since.
    source(object) {
      noteShown(object);
      return finder.locate(object.module)?.dump ? undefined : sourceLines(object);
    },
    body: (object) => (finder.locate(object.module)?.dump ? undefined : sourceBodies(object)),
    packageOf: (file) => packageOf(file, roots, finder),
    problems: (object) => module(object.module)?.problems ?? [],
    expression,
    follow: (path) => followPath(path, imports, isDefinition),
  };
}

async function inspectionOf(inspect: CollectorOptions["inspect"], cwd: string): Promise<Inspection | undefined> {
  if (!inspect) return undefined;
  const { snapshot, ...options } = inspect === true ? {} : inspect;
  if (snapshot === undefined) return { ...options, cwd };
  const { parseSnapshot } = await import("./inspect/snapshot/parse.ts");
  return { ...options, cwd, snapshot: { file: resolve(cwd, snapshot), parse: parseSnapshot } };
}

async function setUp(options: CollectorOptions): Promise<{ roots: Root[]; setup: Setup; problems: Problem[] }> {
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
  const inspection = await inspectionOf(inspect, cwd);
  const setup: Setup = {
    sources,
    parse,
    hasNodeHook,
    reader: createFileReader(sources, parse, hasNodeHook ? undefined : options.store),
    expression: expressionParser(parse),
    extensions: loaded.extensions,
    inspection,
    imported: inspection && !inspection.snapshot ? (inspection.modules ?? []) : undefined,
    log: options.log ?? ((_, message) => debuglog("repydoc")("%s", message)),
    readDump,
    stubPackages,
    pythonOnly,
  };
  return { roots, setup, problems: [...problems, ...loaded.problems] };
}

export async function createCollector(options: CollectorOptions = {}): Promise<Collector> {
  const { roots, setup, problems } = await setUp(options);
  const collector = collectorOf(roots, setup, true);
  return { ...collector, setupProblems: [...problems, ...collector.setupProblems] };
}

/** Imports these packages and modules in a real Python, and gives the text of their snapshot. */
export async function takeSnapshot(names: string[], options: CollectorOptions): Promise<TakenSnapshot> {
  const settings = typeof options.inspect === "object" ? options.inspect : {};
  const inspect = { ...settings, modules: names, snapshot: undefined };
  const { roots, setup, problems } = await setUp({ ...options, inspect });
  const { world, paths } = worldOf(roots, { ...setup, inspection: undefined });
  const { inspector } = inspectedWorld(world, paths, { ...inspect, cwd: resolve(options.cwd ?? ".") }, setup);
  const taken = snapshotOf(names, inspector, world);
  return { ...taken, problems: [...problems, ...taken.problems] };
}
