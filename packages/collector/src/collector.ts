import { isAbsolute, join, resolve } from "node:path";
import type { PyModule } from "@repydoc/model";
import { createTracker, diskSources, type TrackedSources, trackSources } from "@repydoc/sources";
import { createFinder } from "./find/finder.ts";
import { readLocation } from "./find/load.ts";
import { attempt, type Root, searchRoots } from "./find/search-paths.ts";
import { followPath } from "./names/follow.ts";
import { createLookup } from "./names/lookup.ts";
import { membersOf } from "./names/members.ts";
import { createPublicPaths } from "./names/public-path.ts";
import { resolveIdentifier } from "./names/resolve.ts";
import { createSourceLines } from "./source-lines.ts";
import { expressionParser, type ParseExpression } from "./syntax/expression.ts";
import { loadParser, type Parse } from "./syntax/parser.ts";
import type { Collector, CollectorOptions } from "./types.ts";

/** What a collector shares with those for the folders under its search paths. */
interface Setup {
  sources: TrackedSources;
  parse: Parse;
  expression: ParseExpression;
}

function collectorOf(roots: Root[], setup: Setup): Collector {
  const { sources, parse, expression } = setup;
  const { tracker } = sources;
  const finder = createFinder({ roots, sources, compiled: false, dumped: () => new Map() });
  const modules = tracker.memo<PyModule | undefined>("module");
  const module = (path: string) =>
    modules(path, () => {
      const location = finder.locate(path);
      return location && readLocation(path, location, sources, parse);
    });
  const lookup = createLookup({ module, finder, expression, tracker });
  const paths = roots.filter((root) => !root.name).map((root) => root.path);
  const inner = new Map<string, Collector>();

  return {
    paths,
    sources,
    setupProblems: [],
    resolve: (identifier) => resolveIdentifier(identifier, lookup),
    hasPackage: (name) => !name.includes(".") && finder.locate(name) !== undefined,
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
    members: (object, options) => membersOf(object, options?.inherited ?? false, lookup),
    exports(object) {
      const exported = lookup.exportsOf(object);
      return exported?.complete || exported?.names.length ? exported.names : undefined;
    },
    submodules: (path) => (path ? finder.children(path).map((name) => `${path}.${name}`) : []),
    parent: lookup.parent,
    mro: lookup.mro,
    initializer(object) {
      const found = lookup.child(object, "__init__");
      return found.kind === "function" ? found : undefined;
    },
    docstring(object, options) {
      if (object.docstring?.text) return { docstring: object.docstring, owner: object };
      const parent = options?.inherit ? lookup.parent(object) : undefined;
      for (const ancestor of parent?.kind === "class" ? lookup.mro(parent) : []) {
        const owner = lookup.own(ancestor, object.name);
        if (owner && owner.kind !== "alias" && owner.docstring?.text) return { docstring: owner.docstring, owner };
      }
      return undefined;
    },
    publicPath: createPublicPaths(lookup, sources),
    source: createSourceLines(sources),
    problems: (object) => module(object.module)?.problems ?? [],
    expression,
    qualify: lookup.qualify,
    follow: (path) => followPath(path, lookup),
  };
}

export async function createCollector(options: CollectorOptions = {}): Promise<Collector> {
  const { sources = trackSources(diskSources(), createTracker()) } = options;
  const parse = await loadParser();
  const { roots, problems } = searchRoots(options.paths, resolve(options.cwd ?? "."), sources);
  return { ...collectorOf(roots, { sources, parse, expression: expressionParser(parse) }), setupProblems: problems };
}
