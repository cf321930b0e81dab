import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { causeOf, ProblemError } from "@repydoc/model";
import { importFile } from "@repydoc/sources";
import { type ConfigFile, fail } from "./written.ts";

export async function readScript(file: string): Promise<ConfigFile> {
  try {
    // To load the file again after an edit, Node needs a new query, and for CommonJS must forget its path too.
    delete createRequire(file).cache[realpathSync(file)];
    const { default: written } = await importFile(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`);
    return {
      written: (written as ConfigFile["written"]) ?? fail("The config must be the file's default export", { file }),
      placeOf: () => ({ file }),
    };
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const line = Number(
      new RegExp(`${basename(file).replace(/\W/g, "\\$&")}[^:\\s]*:(\\d+)`).exec(String((error as Error)?.stack))?.[1],
    );
    return fail(`Cannot load the config: ${causeOf(error)}`, { file, line: line || undefined });
  }
}
