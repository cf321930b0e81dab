import { relative } from "node:path";
import type { Collector } from "@repydoc/collector";
import { decodeText, encodingProblems, isWithin, realPath } from "@repydoc/sources";

/** Prose and examples. A package may hold keys and settings too, which no page should be able to show. */
const textFile = /(?:\.(?:md|markdown|rst|rest|txt|inc|pyi?)|[\\/]README)$/i;
const mostBytes = 1_000_000;

/** The search path that holds a file: the innermost, if several do. */
export function searchPathOf({ paths }: Collector, file: string): string | undefined {
  return paths.filter((path) => isWithin(path, file)).sort((a, b) => b.length - a.length)[0];
}

const isOpenlyIn = (folder: string, file: string) =>
  isWithin(folder, file) && !/(^|[\\/])\./.test(relative(folder, file)) && textFile.test(file);

/** The text of a file that something untrusted names, or why there is none. It must really lie in `folder`, and not be hidden. `isGuessed` is for one that is not UTF-8. */
export function readWithin(
  { sources }: Collector,
  folder: string,
  file: string,
): { text: string; isGuessed: boolean } | { fault: "refused" | "missing" | "large" } {
  if (!isOpenlyIn(folder, file)) return { fault: "refused" };
  try {
    if (sources.kindOf(file) !== "file") return { fault: "missing" };
    if (!isOpenlyIn(realPath(folder), realPath(file))) return { fault: "refused" };
    const bytes = sources.read(file) ?? new Uint8Array();
    return bytes.length > mostBytes
      ? { fault: "large" }
      : { text: decodeText(bytes).replace(/\r\n?/g, "\n"), isGuessed: encodingProblems(bytes, file).length > 0 };
  } catch {
    return { fault: "missing" };
  }
}
