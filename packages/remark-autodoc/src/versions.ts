import { type Collector, createCollector } from "@repydoc/collector";
import { readDump } from "@repydoc/griffe-json";
import { type Problem, ProblemError } from "@repydoc/model";
import {
  createMounts,
  createTracker,
  diskSources,
  type Store,
  type TrackedSources,
  trackSources,
} from "@repydoc/sources";
import type { AutodocSettings } from "./settings.ts";

/** The collector that a config describes: its search paths may be git refs or archives, and its `versions` are folders. */
export async function openCollector(
  settings: Pick<AutodocSettings, "paths" | "versions" | "extensions" | "inspect"> & { store?: Store },
  cwd: string,
  disk: TrackedSources = trackSources(diskSources(), createTracker()),
): Promise<Collector> {
  const mounts = createMounts(disk, cwd);
  const problems: Problem[] = [];

  async function opened(open: () => string[] | Promise<string[]>): Promise<string[]> {
    try {
      return await open();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  }

  async function collect(paths: string[] | undefined, isVersion = false): Promise<Collector> {
    const hasSnapshot = typeof settings.inspect === "object" && settings.inspect.snapshot !== undefined;
    // A snapshot is of the main search paths alone, and Python can import only what is on the disk.
    const isBeyondReach = hasSnapshot ? isVersion : paths?.length && paths.every(mounts.isMounted);
    const inspect = isBeyondReach ? false : settings.inspect;
    const { extensions, store } = settings;
    const collector = await createCollector({
      paths,
      extensions,
      inspect,
      cwd,
      store,
      sources: mounts.sources,
      readDump,
    });
    problems.push(...collector.setupProblems);
    return collector;
  }

  const openAll = async (paths: string[]) =>
    (await Promise.all(paths.map((path) => opened(() => mounts.open(path))))).flat();
  const main = await collect(settings.paths && (await openAll(settings.paths)));
  const versions = new Map<string, Collector>();
  for (const [name, { ref, paths }] of Object.entries(settings.versions ?? {})) {
    const given = paths && (await openAll(paths));
    const found = ref === undefined ? given : await opened(() => mounts.atRef(ref, given ?? main.paths));
    if (found) versions.set(name, await collect(found, true));
  }
  return { ...main, setupProblems: problems, within: (folder) => versions.get(folder) ?? main.within(folder) };
}
