import { isAbsolute, relative, resolve, sep } from "node:path";

/** Whether a path is a folder itself, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== ".." && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

/** A text file's content. Editors on Windows put a byte-order mark first, and some save UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
}

/** What a file's page is known by: its absolute path. */
export function pagePath(file: { cwd: string; path?: string }): string {
  return file.path ? resolve(file.cwd, file.path) : "";
}
