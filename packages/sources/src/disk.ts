import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { createLinkGuard } from "./links.ts";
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

/** Where a folder really is, and each one above it. */
function realFolders(folder: string): string[] {
  return [realpathSync(folder), ...(dirname(folder) === folder ? [] : realFolders(dirname(folder)))];
}

/** The file system, with symbolic links followed. */
export function diskSources(): Sources {
  const isFollowed = createLinkGuard();

  function entryOf(folder: string, entry: Dirent, neighbours: Dirent[]): FolderEntry[] {
    const { name } = entry;
    if (!entry.isSymbolicLink())
      return entry.isDirectory() ? [{ name, kind: "folder" }] : entry.isFile() ? [{ name, kind: "file" }] : [];
    const link = join(folder, name);
    const found = unlessAbsent(() => statSync(link));
    if (found?.isFile()) return [{ name, kind: "file" }];
    if (!found?.isDirectory()) return [];
    const facts = { path: link, target: realpathSync(link), above: realFolders(folder), neighbours };
    return isFollowed(facts) ? [{ name, kind: "folder" }] : [];
  }

  return {
    read: (path) => unlessAbsent(() => readFileSync(path)),
    list: (path) =>
      unlessAbsent(() => readdirSync(path, { withFileTypes: true }))
        ?.flatMap((entry, _, all) => entryOf(path, entry, all))
        .sort(byName),
  };
}
