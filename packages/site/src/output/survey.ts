import { lstatSync, readFileSync, type Stats } from "node:fs";
import { join, posix } from "node:path";
import { crc32 } from "node:zlib";

/** Tells a file that we wrote from one that was edited since. It guards against accidents only, so it can be quick. */
export const markOf = (bytes: Uint8Array): string => `${bytes.length}-${crc32(bytes).toString(16)}`;

/** Looks at what is in a folder, never through a link. Files are relative, with forward slashes. */
export function surveyOf(folder: string) {
  const folders = new Map<string, Stats | undefined>();

  function statusOf(file: string): Stats | undefined {
    const above = posix.dirname(file);
    if (above !== "." && !folders.has(above)) folders.set(above, statusOf(above));
    if (above !== "." && !folders.get(above)?.isDirectory()) return undefined;
    return lstatSync(join(folder, file), { throwIfNoEntry: false });
  }

  function obstacleAbove(file: string): string | undefined {
    const above = posix.dirname(file);
    if (above === "." || folders.get(above)?.isDirectory()) return undefined;
    return folders.get(above) ? above : obstacleAbove(above);
  }

  return {
    /** Whether a plain file with these bytes is there. */
    holds(file: string, bytes: Uint8Array): boolean {
      const status = statusOf(file);
      return (
        Boolean(status?.isFile()) && status?.size === bytes.length && readFileSync(join(folder, file)).equals(bytes)
      );
    },
    isFile: (file: string): boolean => Boolean(statusOf(file)?.isFile()),
    /** The mark of a plain file. */
    markAt: (file: string): string | undefined =>
      statusOf(file)?.isFile() ? markOf(readFileSync(join(folder, file))) : undefined,
    /** What must go before a file can be put there: anything at its place, or what is no folder on the way to it. */
    obstacleTo: (file: string): string | undefined => (statusOf(file) ? file : obstacleAbove(file)),
  };
}
