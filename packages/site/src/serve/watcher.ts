import { type FSWatcher, realpathSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { causeOf, type Problem } from "@repydoc/model";
import { diskSources, isWithin, type Sources } from "@repydoc/sources";

/** An editor's save is several events within this many milliseconds. */
const settling = 10;

/**
 * Watches folders one at a time, as they come to matter: a search path may hold thousands that are never read.
 * A file is watched through its folder, since editors save by replacing it.
 */
export function createWatcher(onChange: (paths: string[]) => void, onProblem: (problem: Problem) => void) {
  /** Each folder that matters, and each above one, which tells when that is replaced. One that is not there has no watcher. */
  const watchers = new Map<string, FSWatcher | undefined>();
  const folders = new Set<string>();
  const files = new Set<string>();
  /** The paths that we know files by, by their real ones. */
  const links = new Map<string, string>();
  const changed = new Set<string>();
  let settled: Promise<void> | undefined;
  let isClosed = false;

  function notice(path: string): void {
    changed.add(path).add(links.get(path) ?? path);
    settled ??= pause(settling).then(() => {
      const paths = [...changed];
      changed.clear();
      settled = undefined;
      if (!isClosed) onChange(paths);
    });
  }

  /** A watcher stays with a folder that is moved away. What has taken its place is new, with all that is in it. */
  function renew(top: string): void {
    for (const [folder, watcher] of watchers) {
      if (!isWithin(top, folder)) continue;
      watcher?.close();
      start(folder);
      notice(folder);
    }
    for (const file of [...files, ...links.keys()]) if (isWithin(top, file)) notice(file);
  }

  function start(folder: string): void {
    watchers.set(folder, undefined);
    try {
      const watcher = watch(folder, (event, name) => {
        const path = join(folder, name ?? "");
        if (event === "rename" && watchers.has(path)) renew(path);
        else if (folders.has(folder)) notice(path);
      });
      watchers.set(
        folder,
        watcher.on("error", () => watcher.close()),
      );
    } catch (error) {
      if (!folders.has(folder) || /^(ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? "")) return;
      onProblem({
        ruleId: "file-system",
        severity: "warning",
        message: `Cannot watch: ${causeOf(error)}`,
        file: folder,
      });
    }
  }

  function addFolder(folder: string): void {
    folders.add(folder);
    if (!watchers.get(folder)) start(folder);
    // On macOS a watcher is told of all that happens below its folder, so the disk's root has none.
    for (let above = dirname(folder); !watchers.has(above) && above !== dirname(above); above = dirname(above))
      start(above);
  }

  function addFile(path: string): void {
    files.add(path);
    addFolder(dirname(path));
    try {
      const real = realpathSync.native(path);
      if (real === path) return;
      links.set(real, path);
      addFolder(dirname(real));
    } catch {
      // It is not there, and its folder will tell when it is.
    }
  }

  const disk = diskSources();
  /** The disk, with all that is read from it watched first. */
  const sources: Sources = {
    ...disk,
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
    isClosed = true;
    for (const watcher of watchers.values()) watcher?.close();
  }

  return { addFolder, addFile, sources, close, settled: () => settled };
}
