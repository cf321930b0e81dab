import { causeOf, type Problem, type PyModule } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import { type Inspector, mergeInspected } from "../inspect/inspector.ts";
import type { World } from "../names/world.ts";
import { emptyModule } from "../read/module.ts";
import { mergeStub } from "../read/stubs.ts";
import type { ParseExpression } from "../syntax/expression.ts";
import type { Parse } from "../syntax/parser.ts";
import type { CollectorOptions } from "../types.ts";
import type { FileReader } from "./file-reader.ts";
import { createFinder, type Location } from "./finder.ts";
import type { Root } from "./search-paths.ts";

export interface Loading extends Pick<CollectorOptions, "readDump" | "stubPackages" | "pythonOnly"> {
  sources: TrackedSources;
  reader: FileReader;
  expression: ParseExpression;
  parse: Parse;
  inspector?: Inspector;
}

function readDumpFile(
  file: string,
  { sources, readDump }: Loading,
): { modules: Map<string, PyModule>; problems: Problem[] } {
  try {
    if (!readDump) throw new Error("this collector has no `readDump`");
    const modules = readDump(new TextDecoder().decode(sources.read(file)));
    return { modules: new Map(modules.map((module) => [module.path, module])), problems: [] };
  } catch (error) {
    const message = `Cannot read the dump: ${causeOf(error)}`;
    return { modules: new Map(), problems: [{ ruleId: "unreadable-dump", severity: "error", message, file }] };
  }
}

/** The modules under these roots as their files have them, before any extension; and what is wrong with the dumps. */
export function writtenWorld(roots: Root[], loading: Loading): { world: World; problems: Problem[] } {
  const { sources, expression, parse, inspector, stubPackages = true, pythonOnly = false } = loading;
  const { tracker } = sources;
  const dumps = tracker.memo<ReturnType<typeof readDumpFile>>("dump");
  const modules = tracker.memo<PyModule | undefined>("module");
  const dumpAt = (file: string) => dumps(file, () => readDumpFile(file, loading));
  const finder = createFinder({
    roots,
    sources,
    stubPackages,
    pythonOnly,
    compiled: inspector !== undefined,
    builtIn: inspector?.named ?? [],
    dumped: (file) => dumpAt(file).modules,
  });

  function load(path: string, location: Location): PyModule | undefined {
    const { compiled, dump, folders, stubFolders, builtIn } = location;
    if (dump) return dumpAt(dump).modules.get(path);
    const [source, stub] = [location.source, location.stub].map((file) =>
      file ? loading.reader.read(path, file) : undefined,
    );
    // Python reads the file, not we, but the answer stands on it all the same.
    if (compiled) tracker.read(`file:${compiled}`);
    const isLive = compiled || builtIn || (source && inspector?.isForced(path));
    const searchPaths = roots.filter((root) => !root.name).map((root) => root.path);
    const live = isLive ? inspector?.inspect(path, compiled ?? source?.file ?? "", searchPaths) : undefined;
    const main = source && live ? mergeInspected(source, live) : (source ?? live);
    return main && stub
      ? mergeStub(main, stub)
      : (main ?? stub ?? emptyModule(path, folders[0] ?? stubFolders[0] ?? ""));
  }

  const module = (path: string) =>
    modules(path, () => {
      const location = finder.locate(path);
      return location && load(path, location);
    });
  return {
    world: { module, finder, expression, parse, sources, tracker },
    problems: finder.dumps().flatMap((file) => dumpAt(file).problems),
  };
}
