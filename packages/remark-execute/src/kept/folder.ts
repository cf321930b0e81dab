import { lstatSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { decodeText, diskSources, type Sources, writeIfChanged } from "@repydoc/sources";
import type { Origin, Step } from "../cells/sessions.ts";
import type { Outcome } from "../run/run.ts";
import { imageName, type KeptResult, parseResult, printResult, resultName, type Unusable } from "./format.ts";

export const originId = ({ file, object = "" }: Origin): string => `${file}\0${object}`;

const imagesOf = ({ outputs }: Pick<KeptResult, "outputs">) => outputs.flatMap((it) => ("file" in it ? it.file : []));

/** The folder of kept results: a JSON file for each key, with its images beside it. `root` is the project's folder. */
export function openResults(folder: string, root: string) {
  const disk = diskSources();
  const fileOf = (key: string) => join(folder, `${key}.json`);
  const names = () => (disk.list(folder) ?? []).map(({ name }) => name);

  /** Pages read through the tracker's sources. */
  function read(key: string, sources: Pick<Sources, "read"> = disk): KeptResult | Unusable | undefined {
    const bytes = sources.read(fileOf(key));
    const result = bytes && parseResult(decodeText(bytes));
    if (!result || "fault" in result) return result;
    // A link could bring any file of this machine onto the site.
    const isThere = (path: string) => sources.read(path) && lstatSync(path, { throwIfNoEntry: false })?.isFile();
    const lost = imagesOf(result).find((name) => !isThere(join(folder, name)));
    return lost ? { fault: `lacks its image \`${lost}\`` } : result;
  }

  function removeImages(key: string, except: string[] = []): void {
    for (const name of names())
      if (imageName.exec(name)?.[1] === key && !except.includes(name)) rmSync(join(folder, name), { force: true });
  }

  /** Whether a page or a docstring that this site does not have may be another site's, and still use the result. */
  function mayBeUsed({ from, object, code }: KeptResult): boolean {
    const bytes = lstatSync(resolve(root, from), { throwIfNoEntry: false })?.isFile() && disk.read(resolve(root, from));
    const text = bytes ? decodeText(bytes) : undefined;
    if (text === undefined || object === undefined) return text !== undefined;
    // A docstring writes backslashes and quotes otherwise than its code has them.
    return code.split("\n").every((line) => /[\\"']/.test(line) || text.includes(line.trim()));
  }

  return {
    folder,
    fileOf,
    read,

    /** Returns the files that it may have changed. */
    write({ key, code }: Step, { file, object }: Origin, { outputs, images }: Outcome): string[] {
      for (const [name, bytes] of images) writeIfChanged(join(folder, name), bytes);
      const from = relative(root, file).replaceAll("\\", "/");
      writeIfChanged(fileOf(key), printResult({ from, object, code, outputs }));
      removeImages(key, [...images.keys()]);
      return [fileOf(key), ...Array.from(images.keys(), (name) => join(folder, name))];
    },

    /** The keys of the results that nothing uses. `seen` are the origins whose every key is among `used`. */
    unused(used: Set<string>, seen: Set<string>): string[] {
      return names()
        .flatMap((name) => resultName.exec(name)?.[1] ?? [])
        .filter((key) => {
          const result = used.has(key) ? undefined : read(key);
          if (!result || "fault" in result) return false;
          return seen.has(originId({ file: resolve(root, result.from), object: result.object })) || !mayBeUsed(result);
        });
    },

    remove(key: string): void {
      rmSync(fileOf(key), { force: true });
      removeImages(key);
    },
  };
}
