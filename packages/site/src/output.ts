import { existsSync } from "node:fs";
import { join } from "node:path";
import { isSourceFile, ProblemError } from "@repydoc/model";
import { isWithin, openManifest, realPath, writeIfChanged } from "@repydoc/sources";

export const manifestName = ".repydoc-files.json";
const sourcePattern = /\.(mdx?|markdown|ya?ml|toml)$|repydoc\.config\./i;

function refuse(file: string, message: string): never {
  throw new ProblemError({ ruleId: "unsafe-output", severity: "error", message, file });
}

/** A site's folder. It lists the files that we wrote, and those are the only ones that a later build removes. */
export function openOutput(path: string, sourceFolders: string[]) {
  const folder = realPath(path);
  const held = sourceFolders.find((source) => isWithin(folder, realPath(source)));
  if (held || existsSync(join(folder, "__init__.py")))
    refuse(path, "The output folder holds sources; give `--out` a folder of its own");
  const manifest = openManifest(folder, manifestName);
  const ours = new Set(manifest.earlier.keys());
  const claimed = new Set<string>();
  const saveManifest = (files: Iterable<string>) => manifest.save(new Map(Array.from(files, (file) => [file, true])));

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
      for (const file of ours) if (!claimed.has(file)) manifest.remove(file);
      if (ours.size > claimed.size) saveManifest(claimed);
    },
  };
}
