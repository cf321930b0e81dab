import { type Dirent, existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { causeOf, type Problem } from "@repydoc/model";

/** Links can make a few folders look like millions. */
const mostVisits = 16;

/** A file system for one glob, which else passes in silence over all that it cannot open. */
export function tellingFileSystem(problems: Problem[]) {
  const visits = new Map<string, number>();
  const tell = (file: string, cause: string) =>
    problems.push({ ruleId: "unreadable-file", severity: "warning", message: `This is left out: ${cause}`, file });

  function canOpen(folder: string, entry: Dirent): boolean {
    const isGarbled = entry.name.includes("\uFFFD");
    const path = join(folder, entry.name);
    if (!(isGarbled || entry.isSymbolicLink()) || existsSync(path)) return true;
    // An editor's lock is a hidden link to nothing.
    if (!entry.name.startsWith(".")) tell(path, isGarbled ? "its name is not UTF-8" : "it is a link to nothing");
    return false;
  }

  function list(folder: string): Dirent[] {
    try {
      const real = realpathSync.native(folder);
      const count = (visits.get(real) ?? 0) + 1;
      visits.set(real, count);
      if (count > mostVisits) throw new Error(`more than ${mostVisits} links lead to this folder`);
      return readdirSync(folder, { withFileTypes: true }).filter((entry) => canOpen(folder, entry));
    } catch (error) {
      if (existsSync(folder)) tell(folder, causeOf(error));
      return [];
    }
  }

  return { readdirSync: list as unknown as typeof readdirSync };
}
