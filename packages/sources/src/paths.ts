import { isAbsolute, relative, resolve, sep } from "node:path";

/** Whether a path is a folder itself, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== ".." && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

/** What a file's page is known by: its absolute path. */
export function pagePath(file: { cwd: string; path?: string }): string {
  return file.path ? resolve(file.cwd, file.path) : "";
}
