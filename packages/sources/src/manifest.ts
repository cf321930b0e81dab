import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "./paths.ts";
import { writeIfChanged } from "./write.ts";

/** By each file's path below the folder: a digest of what was written, or `true` where the writer keeps none. */
type Marks = Map<string, string | true>;

/** Where a path really is, even if its last parts do not exist yet. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function readMarks(file: string): Marks {
  try {
    const { files } = JSON.parse(readFileSync(file, "utf8"));
    return new Map(Array.isArray(files) ? files.map((path) => [path, true]) : Object.entries(files));
  } catch {
    return new Map();
  }
}

/** The list, in a folder's file `name`, of the files that we wrote there. Those are the only ones that are ever removed. */
export function openManifest(folder: string, name: string) {
  const top = realPath(folder);
  const isInside = (file: string) => typeof file === "string" && isWithin(top, realPath(dirname(resolve(top, file))));

  /** Removes a file, and the folders that this leaves empty. */
  function remove(file: string): void {
    rmSync(join(top, file), { force: true });
    try {
      for (let parent = dirname(join(top, file)); isWithin(top, parent); parent = dirname(parent)) rmdirSync(parent);
    } catch {
      // It still holds something.
    }
  }

  function save(marks: Marks): void {
    const about = "repydoc wrote these files, and replaces or removes them on its next run.";
    const files = Object.fromEntries([...marks].sort(([a], [b]) => (a < b ? -1 : 1)));
    if (marks.size > 0) writeIfChanged(join(top, name), `${JSON.stringify({ about, files }, null, 2)}\n`);
    else if (existsSync(join(top, name))) remove(name);
  }

  return { earlier: new Map([...readMarks(join(top, name))].filter(([file]) => isInside(file))), remove, save };
}
