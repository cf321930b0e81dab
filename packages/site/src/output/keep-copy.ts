import { cpSync, lstatSync, mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { displayPath, type Problem } from "@repydoc/model";
import { isWithin, realPath } from "@repydoc/sources";

const statusOf = (path: string) => lstatSync(path, { throwIfNoEntry: false });

function isCopyOf(original: string, path: string): boolean {
  const areFiles = statusOf(original)?.isFile() && statusOf(path)?.isFile();
  return Boolean(areFiles) && readFileSync(original).equals(readFileSync(path));
}

/** Copies a file, a link or a folder of the site into `copies`, never over an earlier copy. Gives the copy's path. */
function keepCopy(site: string, file: string, copies: string): string {
  const original = join(site, file);
  for (let count = 1; ; count++) {
    const copy = join(copies, count > 1 ? `${basename(site)}-${count}` : basename(site), file);
    try {
      if (isCopyOf(original, copy)) return copy;
      if (statusOf(copy)) continue;
    } catch (error) {
      // An earlier copy is a file, where this one needs a folder.
      if ((error as NodeJS.ErrnoException).code === "ENOTDIR" && statusOf(copies)?.isDirectory()) continue;
      throw error;
    }
    mkdirSync(dirname(copy), { recursive: true });
    cpSync(original, copy, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    return copy;
  }
}

/** Keeps the user's files that a build is about to replace or remove, and says where. */
export function createKeeper(path: string, cwd: string) {
  const site = realPath(path);
  // Hidden, so that it is never taken for docs.
  const copies = join(isWithin(site, realPath(cwd)) ? dirname(site) : cwd, ".repydoc-replaced");
  const problems: Problem[] = [];
  return {
    problems,
    keep(file: string, isEdited: boolean): void {
      const copy = displayPath(keepCopy(site, file, copies), cwd);
      // Edits get one note for all, since a step after the build, such as a minifier, may change every file each time.
      const message = isEdited
        ? `Files of the site were edited after the last build; copies are in \`${displayPath(copies, cwd)}\``
        : `No build wrote this, and the site needs its place; it has been moved to \`${copy}\``;
      const ruleId = isEdited ? "edited-output" : "file-in-the-way";
      problems.push({ ruleId, severity: isEdited ? "note" : "warning", message, file: join(path, file) });
    },
  };
}
