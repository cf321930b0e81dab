import { resolve } from "node:path";

const drive = /^[a-z]:/i;

/**
 * A path as the site spells it. On Windows a bundler gives forward slashes, and a drive's letter may have the other case
 * than in `cwd`, which is as the shell had it.
 */
export function sitePath(path: string, cwd: string): string {
  const own = drive.exec(cwd)?.[0];
  return resolve(cwd, path).replace(drive, (found) => (found.toLowerCase() === own?.toLowerCase() ? own : found));
}
