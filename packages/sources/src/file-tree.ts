import { byName, type FolderEntry } from "./sources.ts";

/** Files that never change and are not on the disk. Paths have forward slashes, and the root is the empty path. */
export interface FileTree {
  read(path: string): Uint8Array | undefined;
  list(path: string): FolderEntry[] | undefined;
  /** The real files that the tree was made from, for caches to watch. */
  origins: string[];
}

/** The listing of every folder that these files are in. */
export function foldersOf(files: Iterable<string>): Map<string, FolderEntry[]> {
  const folders = new Map<string, FolderEntry[]>([["", []]]);
  function add(path: string, kind: FolderEntry["kind"]): void {
    const slash = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(0, slash));
    if (!folders.has(folder)) {
      folders.set(folder, []);
      add(folder, "folder");
    }
    folders.get(folder)?.push({ name: path.slice(slash + 1), kind });
  }
  for (const file of files) add(file, "file");
  for (const entries of folders.values()) entries.sort(byName);
  return folders;
}
