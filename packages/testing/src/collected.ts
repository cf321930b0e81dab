import { type Collector, type CollectorOptions, createCollector } from "@repydoc/collector";
import { explain, type Problem, ProblemError, type PyModule, type PyObject } from "@repydoc/model";
import {
  type PackageFiles,
  type PackageOptions,
  type TemporaryCode,
  temporaryFile,
  temporaryPackage,
} from "./files.ts";

export interface CollectedCode extends TemporaryCode {
  collector: Collector;
  module: PyModule;
  /** The object at a dotted path below the module. Throws if there is none. */
  get(path: string): PyObject;
  /** The problems of the module and all below it, with what extensions warned of. */
  problems(): Problem[];
}

/** `paths` are searched after the temporary folder. */
export type CollectOptions = Pick<CollectorOptions, "extensions" | "builtIns" | "inspect" | "paths" | "cwd" | "log">;

async function collect(code: TemporaryCode, options: CollectOptions): Promise<CollectedCode> {
  try {
    const collector = await createCollector({ ...options, paths: [code.folder, ...(options.paths ?? [])] });
    if (collector.setupProblems.length > 0) throw new ProblemError(...collector.setupProblems);
    const objectAt = (identifier: string) => {
      const resolution = collector.resolve(identifier);
      if (!resolution.found) throw new Error(explain(resolution));
      return resolution.object;
    };
    const problemsOf = (path: string): Problem[] => [
      ...collector.problems(objectAt(`${path}:`)),
      ...collector.submodules(path).flatMap(problemsOf),
    ];
    const module = objectAt(`${code.name}:`) as PyModule;
    return {
      ...code,
      collector,
      module,
      get: (path) => objectAt(`${code.name}.${path}`),
      problems: () => problemsOf(code.name),
    };
  } catch (error) {
    code[Symbol.dispose]();
    throw error;
  }
}

function inspecting(code: TemporaryCode, options: CollectOptions): Promise<CollectedCode> {
  const inspect = typeof options.inspect === "object" ? options.inspect : {};
  return collect(code, {
    ...options,
    inspect: { ...inspect, snapshot: undefined, modules: [code.name, ...(inspect.modules ?? [])] },
  });
}

/** Writes a module and reads it. */
export function visitedModule(code: string, options: CollectOptions & { name?: string } = {}): Promise<CollectedCode> {
  return collect(temporaryFile(code, options), options);
}

/** Writes a package and reads it. */
export function visitedPackage(
  name: string,
  files?: PackageFiles,
  options: CollectOptions & PackageOptions = {},
): Promise<CollectedCode> {
  return collect(temporaryPackage(name, files, options), options);
}

/** Writes a module, and has a real Python import it. */
export function inspectedModule(
  code: string,
  options: CollectOptions & { name?: string } = {},
): Promise<CollectedCode> {
  return inspecting(temporaryFile(code, options), options);
}

/** Writes a package, and has a real Python import it. */
export function inspectedPackage(
  name: string,
  files?: PackageFiles,
  options: CollectOptions & PackageOptions = {},
): Promise<CollectedCode> {
  return inspecting(temporaryPackage(name, files, options), options);
}
