import { statSync } from "node:fs";
import { join, sep } from "node:path";
import { isSourceFile, sourceSuffixes } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { diskSources, isEnvironment, isWithin, type Sources } from "@repydoc/sources";

function stateOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return "";
  }
}

/** The disk, able to say which of the files and folders that were read have changed: hosts' watchers do not all say. */
export function pollingSources(): Sources & { changed(): string[]; files(): string[] } {
  const disk = diskSources();
  const states = new Map<string, string>();
  const files = new Set<string>();
  const noted = (path: string) => {
    if (!states.has(path)) states.set(path, stateOf(path));
    return path;
  };
  return {
    read(path) {
      const bytes = disk.read(noted(path));
      if (bytes) files.add(path);
      return bytes;
    },
    files: () => [...files],
    list: (path) => disk.list(noted(path)),
    changed() {
      const changed = [...states.keys()].filter((path) => stateOf(path) !== states.get(path));
      for (const path of changed) states.set(path, stateOf(path));
      return changed;
    },
  };
}

interface Chokidar {
  on(event: "all", listener: (event: string, path: string) => void): unknown;
  emit(event: "change" | "all", ...about: string[]): unknown;
}

/** Chokidar drops a change within 50 ms of the last, such as the text of a save that first emptied the file. */
export function repeatDroppedChanges(watcher: Chokidar): void {
  const latest = new Map<string, NodeJS.Timeout>();
  watcher.on("all", (_, path) => {
    const told = stateOf(path);
    function lookAgain(): void {
      latest.delete(path);
      if (!told || [told, ""].includes(stateOf(path))) return;
      watcher.emit("change", path);
      watcher.emit("all", "change", path);
    }
    clearTimeout(latest.get(path));
    latest.set(path, setTimeout(lookAgain, 100).unref());
  });
}

function ownSearchPaths({ collector, config }: HostProject): string[] {
  const versions = Object.keys(config.versions ?? {}).flatMap((name) => collector.within(name)?.paths ?? []);
  return [...new Set([...collector.paths, ...versions])].filter(
    (path) => !isEnvironment(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  );
}

/** The folders that hold the user's Python. Of a search path that has the site in it, only those that can be packages. */
export function watchedFolders(project: HostProject): string[] {
  const disk = diskSources();
  const holdsPython = (folder: string) => disk.list(folder)?.some(({ name }) => isSourceFile(name));
  return ownSearchPaths(project).flatMap((path) => {
    if (!isWithin(path, project.cwd)) return path;
    const inner = (disk.list(path) ?? []).filter(({ name, kind }) => kind === "folder" && !name.includes("."));
    return inner.map(({ name }) => join(path, name)).filter((it) => !isWithin(it, project.cwd) && holdsPython(it));
  });
}

/** What a host's watcher should match, as absolute globs. Those have forward slashes on Windows too. */
export function pythonGlobs(project: HostProject): string[] {
  const [deep, flat] = [watchedFolders(project), ownSearchPaths(project)];
  const folders = [...deep.map((path) => join(path, "**")), ...flat.filter((path) => !deep.includes(path))];
  return folders.flatMap((folder) => sourceSuffixes.map((suffix) => join(folder, `*${suffix}`).replaceAll(sep, "/")));
}
