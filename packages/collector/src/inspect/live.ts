import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ParameterKind } from "@repydoc/model";
import type { RunPython } from "@repydoc/python";
import { program } from "./program/importing.ts";

export interface LiveParameter {
  name: string;
  kind: ParameterKind;
  annotation?: string;
  default?: string;
}

/** A name, and the place of its value among the package's `objects`. */
export type LiveMember = [name: string, object: number];

/** A value as Python has it. A `foreign` one is a module, or belongs to another package. */
export interface LiveObject {
  kind: "class" | "function" | "property" | "value" | "foreign";
  name?: string;
  /** The module and name that it gives as its own. It is there, but may be defined elsewhere. */
  claim?: [module: string, name: string];
  target?: string;
  isModule?: boolean;
  /** It says that it comes from another package, though it cannot be found there. */
  isForeign?: boolean;
  /** A callable that is no function. */
  isInstance?: boolean;
  /** A function that was defined within another. */
  isLocal?: boolean;
  doc?: string;
  labels?: string[];
  /** Absent if Python does not know them. A class's are those of calling it. */
  parameters?: LiveParameter[];
  returns?: string;
  value?: string;
  members?: LiveMember[];
  bases?: number[];
}

export interface LiveModule {
  doc?: string;
  exports?: string[];
  members: LiveMember[];
  /** The names that only its `__getattr__` gives. */
  served: string[];
  /** The submodules that a compiled module makes, which have no file. */
  made: string[];
}

export interface Failure {
  cause: string;
  /** The other module whose failure this one only follows from. */
  blamed?: string | null;
  /** What could not be imported is another package, or a private module that was not built. */
  lacksDependency?: boolean;
  /** It ended the process, or had to be ended. */
  isFatal?: boolean;
}

/** A package after its import. */
export interface LivePackage {
  name: string;
  modules: Map<string, LiveModule>;
  objects: LiveObject[];
  failures: Map<string, Failure>;
  /** The folders that are peculiar to this machine. */
  places: string[];
}

export interface ImportRequest {
  package: string;
  /** In order, each after the package that holds it. */
  import: string[];
  /** These are described if anything imported them. */
  describe: string[];
  paths: string[];
  timeout: number;
}

type Step = [phase: "import" | "describe", module: string];

interface Message {
  at?: Step | null;
  found?: Omit<LivePackage, "name" | "modules" | "failures"> & {
    modules: Record<string, LiveModule>;
    failures: Record<string, Failure>;
  };
}

function attemptImport(request: ImportRequest, barred: Step[], python: RunPython) {
  const folder = mkdtempSync(join(tmpdir(), "repydoc-"));
  // The program's timer writes to this file before it ends the process.
  const alarm = join(folder, "alarm");
  try {
    const seconds = request.timeout * (request.describe.length + 1) + 30;
    const { told, ending, isTimedOut } = python(program, { ...request, barred, alarm }, seconds);
    const isLate = isTimedOut || statSync(alarm, { throwIfNoEntry: false })?.size;
    return { ...(told.at(-1) as Message), cause: isLate ? `it took more than ${request.timeout} s` : ending };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Imports a package in one process. If a module crashes or hangs, it starts again without that one. */
export function importPackage(request: ImportRequest, python: RunPython): LivePackage {
  const barred: Step[] = [];
  const fatal = new Map<string, Failure>();
  for (;;) {
    const { at, found, cause } = attemptImport(request, barred, python);
    if (found) {
      const failures = new Map([...Object.entries(found.failures), ...fatal]);
      return { ...found, name: request.package, modules: new Map(Object.entries(found.modules)), failures };
    }
    if (!at || fatal.has(at[1])) {
      const [first] = request.import;
      const failure = (path: string): Failure => ({ cause, isFatal: true, blamed: path === first ? null : first });
      const failures = new Map(request.import.map((path) => [path, failure(path)]));
      return { name: request.package, modules: new Map(), objects: [], failures, places: [] };
    }
    barred.push(at);
    fatal.set(at[1], { cause, isFatal: true });
  }
}
