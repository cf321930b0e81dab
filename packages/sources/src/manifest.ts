import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { isWithin } from "./paths.ts";
import { writeIfChanged } from "./write.ts";

/** By each file's path below the folder: a digest of what was written, or `true` where the writer keeps none. */
export type Marks = Map<string, string | true>;

/** Where a path really is, even if its last parts do not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  // On Windows even the top may be missing, as a drive is.
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function readMarks(file: string): Marks {
  try {
    const { files } = JSON.parse(readFileSync(file, "utf8"));
    return new Map(Array.isArray(files) ? files.map((path) => [path, true]) : Object.entries(files));
  } catch {
    return new Map();
  }
}

export function manifestText(marks: Marks): string {
  const about = "repydoc wrote these files, and replaces or removes them on its next run.";
  const files = Object.fromEntries([...marks].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ about, files }, null, 2)}\n`;
}

/** Removes the folders between a file that is gone and `top`, as far as they are empty. */
export function removeEmptyFolders(top: string, file: string): void {
  try {
    for (let parent = dirname(join(top, file)); isWithin(top, dirname(parent)); parent = dirname(parent))
      rmdirSync(parent);
  } catch {
    // It still holds something.
  }
}

/** The list, in a folder's file `name`, of the files that we wrote there. Those are the only ones that are ever removed. */
export function openManifest(folder: string, name: string) {
  const top = realPath(folder);
  const inside = new Map<string, boolean>();

  function isInside(file: unknown): boolean {
    if (typeof file !== "string" || file.includes("\0")) return false;
    const above = dirname(resolve(top, file));
    if (!inside.has(above)) inside.set(above, isWithin(top, realPath(above)));
    return inside.get(above) === true && !isAbsolute(file);
  }

  /** Removes a file, and the folders that this leaves empty. */
  function remove(file: string): void {
    rmSync(join(top, file), { force: true });
    removeEmptyFolders(dirname(top), join(basename(top), file));
  }

  function save(marks: Marks): void {
    if (marks.size > 0) writeIfChanged(join(top, name), manifestText(marks));
    else if (existsSync(join(top, name))) remove(name);
  }

  return { earlier: new Map([...readMarks(join(top, name))].filter(([file]) => isInside(file))), remove, save };
}
