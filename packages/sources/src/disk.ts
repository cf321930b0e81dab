import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { byName, type FolderEntry, type Sources } from "./sources.ts";

const absenceCodes = new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (absenceCodes.has((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

function entryOf(folder: string, entry: Dirent): FolderEntry[] {
  const found = entry.isSymbolicLink() ? unlessAbsent(() => statSync(join(folder, entry.name))) : entry;
  if (found?.isDirectory()) return [{ name: entry.name, kind: "folder" }];
  return found?.isFile() ? [{ name: entry.name, kind: "file" }] : [];
}

/** The file system, with symbolic links followed. */
export function diskSources(): Sources {
  return {
    read: (path) => unlessAbsent(() => readFileSync(path)),
    list: (path) =>
      unlessAbsent(() => readdirSync(path, { withFileTypes: true }))
        ?.flatMap((entry) => entryOf(path, entry))
        .sort(byName),
  };
}
