import { type FSWatcher, realpathSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, type Problem } from "@repydoc/model";
import { diskSources, type Sources } from "@repydoc/sources";

/** An editor's save is several events within this many milliseconds. */
const settling = 10;

/**
 * Watches folders one at a time, as they come to matter: a search path may hold thousands that are never read.
 * A file is watched through its folder, since editors save by replacing it.
 */
export function createWatcher(onChange: (paths: string[]) => void, onProblem: (problem: Problem) => void) {
  const watchers = new Map<string, FSWatcher>();
  /** The paths that we know files by, by their real ones. */
  const links = new Map<string, string>();
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function notice(path: string): void {
    changed.add(path).add(links.get(path) ?? path);
    // A folder that was replaced is a new one.
    if (forget(path)) addFolder(path);
    timer ??= setTimeout(() => {
      const paths = [...changed];
      changed.clear();
      timer = undefined;
      onChange(paths);
    }, settling);
  }

  function forget(folder: string): boolean {
    watchers.get(folder)?.close();
    return watchers.delete(folder);
  }

  function addFolder(folder: string): void {
    if (watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => notice(join(folder, name ?? "")));
      watchers.set(
        folder,
        watcher.on("error", () => forget(folder)),
      );
    } catch (error) {
      if (/^(ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? "")) return;
      onProblem({
        ruleId: "file-system",
        severity: "warning",
        message: `Cannot watch: ${causeOf(error)}`,
        file: folder,
      });
    }
  }

  function addFile(path: string): void {
    addFolder(dirname(path));
    try {
      const real = realpathSync.native(path);
      links.set(real, path);
      addFolder(dirname(real));
    } catch {
      // It is not there, and its folder will tell when it is.
    }
  }

  const disk = diskSources();
  /** The disk, with all that is read from it watched first. */
  const sources: Sources = {
    read(path) {
      addFile(path);
      return disk.read(path);
    },
    list(path) {
      addFolder(path);
      return disk.list(path);
    },
  };

  function close(): void {
    clearTimeout(timer);
    for (const folder of watchers.keys()) forget(folder);
  }

  return { addFolder, addFile, sources, close };
}
