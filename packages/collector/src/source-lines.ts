import { isSourceFile, type PyObject } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import { attempt } from "./find/search-paths.ts";
import { decodeSource } from "./read/decode.ts";

/** Gives the lines of a definition, without the indentation of the first. */
export function createSourceLines(sources: TrackedSources): (object: PyObject) => string | undefined {
  const files = sources.tracker.memo<string[] | undefined>("lines");

  function linesAt(file: string, line: number, endLine: number): string | undefined {
    const lines = files(file, () => {
      const content = isSourceFile(file) ? attempt(() => sources.read(file)) : undefined;
      return content && decodeSource(content).text.split("\n");
    });
    const own = line > 0 ? lines?.slice(line - 1, endLine) : undefined;
    if (own?.[0] === undefined) return undefined;
    const margin = /^\s*/.exec(own[0])?.[0] ?? "";
    return own.map((text) => (text.startsWith(margin) ? text.slice(margin.length) : text)).join("\n");
  }

  sources.tracker.witness("lines", (place) => {
    const [file, line, endLine] = JSON.parse(place);
    return linesAt(file, line, endLine) ?? "";
  });
  return ({ file, line, endLine }) =>
    sources.tracker.track(`lines:${JSON.stringify([file, line, endLine])}`, () => linesAt(file, line, endLine));
}
