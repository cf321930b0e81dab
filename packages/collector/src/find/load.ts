import { causeOf, type Problem, type PyModule } from "@repydoc/model";
import { decodeText, type Memo, type TrackedSources } from "@repydoc/sources";
import { withoutPlainLibraries } from "../inspect/libraries.ts";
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
  /** Set when a Python is to run: the modules that it is asked for by name. Compiled files then count as modules. */
  imported?: string[];
  leavesOutStub?(source: PyModule): boolean;
}

function readDumpFile(
  file: string,
  { sources, readDump }: Loading,
): { modules: Map<string, PyModule>; problems: Problem[] } {
  try {
    if (!readDump) throw new Error("this collector has no `readDump`");
    const modules = readDump(decodeText(sources.read(file) ?? new Uint8Array()));
    return { modules: new Map(modules.map((module) => [module.path, module])), problems: [] };
  } catch (error) {
    const message = `Cannot read the dump: ${causeOf(error)}`;
    return { modules: new Map(), problems: [{ ruleId: "unreadable-dump", severity: "error", message, file }] };
  }
}

/** The modules under these roots as their files have them, before any extension; and what is wrong with the dumps. */
export function writtenWorld(
  roots: Root[],
  loading: Loading,
): { world: World; modules: Memo<PyModule | undefined>; problems: Problem[] } {
  const { sources, expression, parse, imported, stubPackages = true, pythonOnly = false } = loading;
  const { tracker } = sources;
  const dumps = tracker.memo<ReturnType<typeof readDumpFile>>("dump");
  const modules = tracker.memo<PyModule | undefined>("module");
  const dumpAt = (file: string) => dumps(file, () => readDumpFile(file, loading));
  const finder = createFinder({
    roots,
    sources: imported ? withoutPlainLibraries(sources) : sources,
    stubPackages,
    pythonOnly,
    compiled: imported !== undefined,
    builtIn: imported ?? [],
    dumped: (file) => dumpAt(file).modules,
  });

  function load(path: string, location: Location): PyModule | undefined {
    const { compiled, dump, folders, stubFolders } = location;
    if (dump) return dumpAt(dump).modules.get(path);
    const [source, stub] = [location.source, location.stub].map((file) =>
      file ? loading.reader.read(path, file) : undefined,
    );
    if (source && stub && !loading.leavesOutStub?.(source)) return mergeStub(source, stub);
    return source ?? stub ?? emptyModule(path, compiled ?? folders[0] ?? stubFolders[0] ?? "");
  }

  const module = (path: string) =>
    modules(path, () => {
      const location = finder.locate(path);
      return location && load(path, location);
    });
  return {
    world: { module, finder, expression, parse, sources, tracker },
    modules,
    problems: finder.dumps().flatMap((file) => dumpAt(file).problems),
  };
}
