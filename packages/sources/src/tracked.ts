import { dirname, join } from "node:path";
import { digestOf } from "./digest.ts";
import type { FolderEntry, Sources } from "./sources.ts";
import type { Tracker } from "./tracker.ts";

/** Sources that tell a tracker of every read, misses included, and list each folder once. */
export interface TrackedSources extends Sources {
  tracker: Tracker;
  /** What is at a path. This depends on that one entry, where `list` depends on the whole folder. */
  kindOf(path: string): FolderEntry["kind"] | undefined;
  /** Takes note that these files were changed, added or removed. Returns the tracker's keys that went stale. */
  invalidate(files: Iterable<string>): Set<string>;
  /** The files that a tracker's key read, and the folders that it listed or looked into. */
  inputs(key: string): { files: string[]; folders: string[] };
}

type Listing = Map<string, FolderEntry> | undefined;

/** `isWitnessed` is for a run whose results are kept: each file's digest is then taken as it is read. */
export function trackSources(sources: Sources, tracker: Tracker, isWitnessed = false): TrackedSources {
  const listings = new Map<string, Listing>();
  const digests = new Map<string, string>();

  function witnessedRead(path: string): Uint8Array | undefined {
    const earlier = digests.get(path);
    digests.set(path, "unreadable");
    const bytes = sources.read(path);
    const digest = bytes ? digestOf([bytes]) : "absent";
    // What was made from two states of one file must match neither.
    digests.set(path, earlier === undefined || earlier === digest ? digest : `changed in ${process.pid}`);
    return bytes;
  }

  /** A file or folder that cannot be read is in a state too. */
  const stateOrFault = (stateOf: (path: string) => unknown) => (path: string) => {
    try {
      return String(stateOf(path));
    } catch {
      return "unreadable";
    }
  };
  tracker.witness(
    "file",
    stateOrFault((path) => {
      if (!digests.has(path)) witnessedRead(path);
      return digests.get(path);
    }),
  );
  tracker.witness(
    "entry",
    stateOrFault((path) => listing(dirname(path))?.get(path)?.kind),
  );
  tracker.witness(
    "folder",
    stateOrFault((path) => JSON.stringify(listing(path) && [...(listing(path)?.values() ?? [])])),
  );

  function listing(folder: string): Listing {
    if (!listings.has(folder)) {
      const entries = sources.list(folder);
      listings.set(folder, entries && new Map(entries.map((entry) => [join(folder, entry.name), entry])));
    }
    return listings.get(folder);
  }

  /** Lists a known folder again, and gives the keys of what differs. */
  function relist(folder: string): string[] {
    if (!listings.has(folder)) return [];
    const before = listings.get(folder);
    listings.delete(folder);
    const after = listing(folder);
    const changed = [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].filter(
      (path) => before?.get(path)?.kind !== after?.get(path)?.kind,
    );
    if (changed.length === 0 && !before === !after) return [];
    return [`folder:${folder}`, ...changed.flatMap((path) => [`entry:${path}`, `file:${path}`, ...relist(path)])];
  }

  return {
    tracker,
    read(path) {
      tracker.read(`file:${path}`);
      return isWitnessed ? witnessedRead(path) : sources.read(path);
    },
    list(path) {
      tracker.read(`folder:${path}`);
      const entries = listing(path);
      return entries && [...entries.values()];
    },
    kindOf(path) {
      tracker.read(`entry:${path}`);
      return listing(dirname(path))?.get(path)?.kind;
    },
    invalidate(files) {
      const keys: string[] = [];
      const folders = new Set<string>();
      for (const file of files) {
        keys.push(`file:${file}`);
        // A new file may have brought new folders with it, up to any height.
        for (let path = file; !folders.has(path); path = dirname(path)) folders.add(path);
      }
      const changed = keys.concat([...folders].flatMap(relist));
      for (const key of changed) digests.delete(key.replace(/^file:/, ""));
      return tracker.invalidate(changed);
    },
    inputs(key) {
      const keys = [...tracker.inputs(key)];
      const pathsOf = (prefix: string) =>
        keys.filter((input) => input.startsWith(prefix)).map((input) => input.slice(prefix.length));
      const folders = new Set([...pathsOf("folder:"), ...pathsOf("entry:").map((path) => dirname(path))]);
      return { files: pathsOf("file:").sort(), folders: [...folders].sort() };
    },
  };
}
