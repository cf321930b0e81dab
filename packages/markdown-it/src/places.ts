import { readFileSync } from "node:fs";
import type { Place } from "@repydoc/model";

/** Where a piece of a page is in its file. `line` is that of its block in what markdown-it was given, from 0. */
export type Locate = (piece: string, line: number) => Place;

function linesOfFile(path: string): string[] | undefined {
  try {
    return readFileSync(path, "utf8").split(/\r\n?|\n/);
  } catch {
    return undefined;
  }
}

export const frontMatter = /^\uFEFF?---[\w ]*\r?\n([\s\S]*?)(?<=\n)---[ \t]*(?:\r?\n|$)/;

/** What a host gave of a page, below the front matter of its file, so that it has the file's lines. */
export function withFrontMatter(path: string, given: string): string {
  if (frontMatter.test(given)) return given;
  return (frontMatter.exec(linesOfFile(path)?.join("\n") ?? "")?.[0] ?? "") + given;
}

/** A host gives markdown-it a page without its front matter, and may have run a template engine on it. */
export function createLocate(path: string, given: string): Locate {
  let page: { text: string; above?: number; starts: number[] } | undefined;
  const searched = new Map<string, number>();

  function open() {
    const lines = linesOfFile(path) ?? given.split("\n");
    const text = lines.join("\n");
    let end = 0;
    const starts = lines.map((line) => {
      end += line.length + 1;
      return end - line.length - 1;
    });
    return { text, starts, above: text.endsWith(given) ? lines.length - given.split("\n").length : undefined };
  }

  return (piece, line) => {
    page ??= open();
    const { text, starts, above } = page;
    const least = above === undefined ? 0 : (starts[above + line] ?? 0);
    const offset = text.indexOf(piece, Math.max(least, searched.get(piece) ?? 0));
    if (offset < 0) return above === undefined ? {} : { line: above + line + 1 };
    searched.set(piece, offset + 1);
    const index = starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  };
}
