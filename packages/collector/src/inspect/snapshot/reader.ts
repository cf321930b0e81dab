import { causeOf, firstPart, holderPath, lastPart, type Problem } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import type { World } from "../../names/world.ts";
import type { Inspector } from "../additions.ts";
import { chooseModules, isAskedFor } from "../choose.ts";
import { fewOf } from "../failures.ts";
import { type Snapshot, type SnapshotModule, sourcesFingerprint } from "./format.ts";

export interface SnapshotSource {
  file: string;
  parse(text: string): Snapshot;
}

interface Contents {
  inspected: string[];
  modules: Map<string, SnapshotModule>;
  /** By package, the modules that had neither a source nor a stub. */
  compiled: Map<string, string[]>;
  problem?: Problem;
}

function contentsOf({ file, parse }: SnapshotSource, sources: TrackedSources): Contents {
  const contents: Contents = { inspected: [], modules: new Map(), compiled: new Map() };
  try {
    const content = sources.read(file);
    const message = "There is no snapshot yet, so only the sources are read; run `repydoc inspect` to write it";
    if (!content) return { ...contents, problem: { ruleId: "missing-snapshot", severity: "warning", message, file } };
    const { inspected, modules } = parse(new TextDecoder().decode(content));
    for (const module of modules) {
      const parent = holderPath(module.name);
      contents.modules.set(module.name, module);
      if (!module.sources)
        contents.compiled.set(parent, [...(contents.compiled.get(parent) ?? []), lastPart(module.name)]);
    }
    return { ...contents, inspected };
  } catch (error) {
    const message = `Cannot read the snapshot: ${causeOf(error)}`;
    return { ...contents, problem: { ruleId: "unreadable-snapshot", severity: "error", message, file } };
  }
}

/** Gives what a snapshot holds, and runs nothing. `asked` are the modules that it ought to cover. */
export function createSnapshotReader(snapshot: SnapshotSource, asked: string[], files: World): Inspector {
  const { sources } = files;
  const memo = sources.tracker.memo<Contents>("snapshot");
  const contents = () => memo("", () => contentsOf(snapshot, sources));

  function isStale(path: string): boolean {
    const { modules, inspected } = contents();
    const kept = modules.get(path);
    if (kept) return kept.sources !== sourcesFingerprint(path, files);
    const name = firstPart(path);
    return isAskedFor(path, [...inspected, ...asked]) && wanted(name).includes(path);
  }

  const chosen = sources.tracker.memo<string[]>("modules for the snapshot");
  const wanted = (name: string) =>
    chosen(name, () => chooseModules(name, [...contents().inspected, ...asked], files).import);

  function staleProblem(paths: string[]): Problem {
    const names = fewOf(paths.map((path) => `\`${path}\``));
    const message = `The snapshot is older than the sources of ${names}; run \`repydoc inspect\` to bring it up to date`;
    return { ruleId: "stale-snapshot", severity: "warning", message, file: snapshot.file };
  }

  // Any module may lend words to another, so all are checked, and not only those that pages show.
  const { problem, modules, inspected } = contents();
  const packages = new Set([...inspected, ...asked].map((path) => firstPart(path)));
  const stale = problem
    ? []
    : [...new Set([...modules.keys(), ...[...packages].flatMap(wanted)])].filter(isStale).sort();

  return {
    problems: problem ? [problem] : stale.length > 0 ? [staleProblem(stale)] : [],
    fileOf: () => snapshot.file,
    unseen: (path) => contents().compiled.get(path) ?? [],
    inspect(path) {
      const now = contents();
      if (now.problem) return now.problem.message === problem?.message ? undefined : { problems: [now.problem] };
      const kept = now.modules.get(path);
      const hasChanged = isStale(path);
      // What goes stale while a watcher runs was not told of at the start.
      const problems = hasChanged && !stale.includes(path) ? [staleProblem([path])] : [];
      if (!kept && problems.length === 0) return undefined;
      return { additions: kept?.skipped ? undefined : kept, isStale: hasChanged, problems };
    },
  };
}
