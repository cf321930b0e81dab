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

const mostNamed = 5;

/** Keeps the user's files that a build is about to replace or remove, and says where. */
export function createKeeper(path: string, cwd: string) {
  const site = realPath(path);
  // Hidden, so that it is never taken for docs.
  const copies = join(isWithin(site, realPath(cwd)) ? dirname(site) : cwd, ".repydoc-replaced");
  const problems: Problem[] = [];
  return {
    /** Many files in the way are another tool's site, and get one warning. */
    problems(): Problem[] {
      const moved = problems.filter(({ ruleId }) => ruleId === "file-in-the-way");
      if (moved.length <= mostNamed) return problems;
      const message = `No build wrote ${moved.length} files whose places the site needs; they have been moved to \`${displayPath(copies, cwd)}\``;
      const all: Problem = { ruleId: "file-in-the-way", severity: "warning", message, file: path };
      return [all, ...problems.filter(({ ruleId }) => ruleId !== all.ruleId)];
    },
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
