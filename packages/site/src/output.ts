import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ProblemError } from "@repydoc/model";
import { isWithin, writeWhole } from "@repydoc/sources";

const manifestName = ".repydoc-files.json";
const sourcePattern = /\.(pyi?|mdx?|markdown|ya?ml|toml)$|repydoc\.config\./i;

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
  const earlier = new Set(readManifest(folder));
  const written = new Set<string>();
  const saveManifest = (files: Iterable<string>) =>
    writeWhole(join(folder, manifestName), JSON.stringify({ files: [...files].sort() }));

  return {
    /** `file` is relative, with forward slashes. */
    write(file: string, content: string | Uint8Array): void {
      const target = join(folder, file);
      const isOurs = earlier.has(file) || written.has(file);
      if (!isOurs && sourcePattern.test(file) && existsSync(target))
        refuse(target, "The build would overwrite this file, which it did not write");
      writeWhole(target, content);
      written.add(file);
    },
    /** Removes the files of earlier builds that this one did not write. */
    finish(): void {
      for (const file of earlier) {
        if (written.has(file)) continue;
        rmSync(join(folder, file), { force: true });
        try {
          for (let parent = dirname(join(folder, file)); parent !== folder; parent = dirname(parent)) rmdirSync(parent);
        } catch {
          // It still holds something.
        }
      }
      saveManifest(written);
    },
    /** After a failure: what was written is ours too, and nothing is removed. */
    abandon(): void {
      if (written.size > 0) saveManifest(new Set([...earlier, ...written]));
    },
  };
}
