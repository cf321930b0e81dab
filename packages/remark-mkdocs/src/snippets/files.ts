import { basename, dirname, relative, resolve } from "node:path";
import { causeOf, type Problem } from "@repydoc/model";
import { decodeText, encodingProblems, isWithin, realPath, type Sources } from "@repydoc/sources";

export interface SnippetFiles {
  /** Absolute. One may be a file, which is then the only snippet that it offers. */
  bases: string[];
  encoding?: string;
  sources: Sources;
}

export type Found = { file: string; text: string; problems: Problem[] } | { ruleId: string; message: string };

export const mostSnippetBytes = 8 * 2 ** 20;

const isHidden = (base: string, file: string) => /(^|[\\/])\./.test(relative(base, file));

const isUnicode = (encoding = "utf-8") => /^utf[-_]?(8|16)([-_]sig)?$/i.test(encoding);

function decode(bytes: Uint8Array, encoding = "utf-8"): string {
  if (isUnicode(encoding)) return decodeText(bytes);
  return new TextDecoder(encoding.replaceAll("_", "-").replace(/^latin-1$/i, "latin1")).decode(bytes);
}

/** Reads a snippet. A page is not trusted, so only files below the bases are found, and no hidden one. */
export function findSnippet(name: string, { bases, encoding, sources }: SnippetFiles): Found {
  const refused = (why: string) => ({
    ruleId: "unsafe-snippet",
    message: `The snippet \`${name}\` is left out: ${why}`,
  });
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return refused("a snippet is never downloaded");
  let [isInside, wasHidden] = [false, false];
  let realBases: string[] | undefined;
  for (const base of bases) {
    const file = resolve(dirname(base), name) === base && sources.read(base) ? base : resolve(base, name);
    if (!isWithin(base, file)) continue;
    try {
      // A symbolic link counts as the file that it leads to, which may be below another of the bases.
      const real = realPath(file);
      realBases ??= bases.map(realPath);
      const homes = realBases.filter((home) => isWithin(home, real));
      isInside ||= homes.length > 0;
      const hidden = isHidden(base, file) || (homes.length > 0 && homes.every((home) => isHidden(home, real)));
      wasHidden ||= hidden;
      // A listing has only regular files, so a pipe or a device is never opened.
      const own = basename(file);
      const isFile = () => sources.list(dirname(file))?.some((it) => it.kind === "file" && it.name === own);
      const bytes = homes.length > 0 && !hidden && isFile() ? sources.read(file) : undefined;
      if (!bytes) continue;
      if (bytes.length > mostSnippetBytes) return refused(`it is larger than ${mostSnippetBytes / 2 ** 20} MB`);
      const text = decode(bytes, encoding);
      const problems = isUnicode(encoding) ? encodingProblems(bytes, file) : [];
      return text.includes("\0") ? refused("it is not text") : { file, text, problems };
    } catch (error) {
      return { ruleId: "missing-snippet", message: `Cannot read the snippet \`${name}\`: ${causeOf(error)}` };
    }
  }
  if (wasHidden) return refused("it is a hidden file, or in a hidden folder that `base_path` does not name");
  if (!isInside) return refused("it is outside the folders of `base_path`");
  return { ruleId: "missing-snippet", message: `Cannot find the snippet \`${name}\`` };
}
