import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isSourceFile, ProblemError } from "@repydoc/model";
import { isWithin, writeIfChanged, writeWhole } from "@repydoc/sources";

export const manifestName = ".repydoc-files.json";
const sourcePattern = /\.(mdx?|markdown|ya?ml|toml)$|repydoc\.config\./i;

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function refuse(file: string, message: string): never {
  throw new ProblemError({ ruleId: "unsafe-output", severity: "error", message, file });
}

function readManifest(folder: string): string[] {
  try {
    const files: string[] = JSON.parse(readFileSync(join(folder, manifestName), "utf8")).files;
    return files.filter((file) => isWithin(folder, realPath(dirname(resolve(folder, file)))));
  } catch {
    return [];
  }
}

/** A site's folder. It lists the files that we wrote, and those are the only ones that a later build removes. */
export function openOutput(path: string, sourceFolders: string[]) {
  const folder = realPath(path);
  const held = sourceFolders.find((source) => isWithin(folder, realPath(source)));
  if (held || existsSync(join(folder, "__init__.py")))
    refuse(path, "The output folder holds sources; give `--out` a folder of its own");
  const ours = new Set(readManifest(folder));
  const claimed = new Set<string>();
  const saveManifest = (files: Iterable<string>) =>
    writeWhole(join(folder, manifestName), JSON.stringify({ files: [...files].sort() }));

  return {
    /**
     * Makes files part of the new site; they are relative, with forward slashes. They are listed before they are
     * written, so that the next build knows them as ours even if this one is killed.
     */
    claim(files: Iterable<string>): void {
      const known = ours.size;
      for (const file of files) {
        if (!ours.has(file) && (isSourceFile(file) || sourcePattern.test(file)) && existsSync(join(folder, file)))
          refuse(join(folder, file), "The build would overwrite this file, which it did not write");
        ours.add(file);
        claimed.add(file);
      }
      if (ours.size > known) saveManifest(ours);
    },
    /** Writes a claimed file, unless it is so already. */
    write: (file: string, content: string | Uint8Array): void => writeIfChanged(join(folder, file), content),
    /** Removes the files of earlier builds that this one has not claimed. */
    finish(): void {
      for (const file of ours) {
        if (claimed.has(file)) continue;
        rmSync(join(folder, file), { force: true });
        try {
          for (let parent = dirname(join(folder, file)); parent !== folder; parent = dirname(parent)) rmdirSync(parent);
        } catch {
          // It still holds something.
        }
      }
      if (ours.size > claimed.size) saveManifest(claimed);
    },
  };
}
