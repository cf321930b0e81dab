import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { digestOf } from "./digest.ts";
import { cacheFolder, writeWhole } from "./write.ts";

/** A digest of the sources that a bundle was made from. The bundler defines it. */
declare const REPYDOC_BUILD: string | undefined;

/** All that a value stands on. */
export type StoreKey = (string | Uint8Array)[];

/** JSON values that are kept between runs. Any of them may be lost at any time, but none is ever wrong. Nothing throws. */
export interface Store {
  /** What this very build of repydoc set for the key. As in JSON, fields that were `undefined` are gone. */
  get<T>(key: StoreKey): T | undefined;
  /** Whether `get` is likely to find something, at less cost. */
  has(key: StoreKey): boolean;
  set(key: StoreKey, value: unknown): void;
}

// Unbundled sources may change at any time, so what they store serves one process.
const build = typeof REPYDOC_BUILD === "string" ? REPYDOC_BUILD : `${process.pid} ${performance.timeOrigin}`;
const block = 4096;
const digestLength = 64;
/** An entry, or the draft of one that a killed process left. */
const ownFile = /^(?:[\da-f]{64}|\.[\w-]+\.tmp)$/;

const blocksOf = (bytes: number) => Math.ceil(bytes / block);

/** Removes the entries that were used longest ago, until the rest fit in so many blocks. */
function prune(folder: string, blocks: number): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const stats = ownFile.test(name) && statSync(join(folder, name), { throwIfNoEntry: false });
    return stats ? { name, size: stats.size, used: Math.max(stats.atimeMs, stats.mtimeMs) } : [];
  });
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.used - a.used)) {
    total += blocksOf(size);
    if (total > blocks) rmSync(join(folder, name), { force: true, recursive: true });
  }
}

/** A store in a folder of its own, which takes at most `limit` bytes: a file for each key, with a checksum first. */
export function createStore(folder: string, limit = 256 * 2 ** 20): Store {
  // It grows by a byte for each block that any process writes, so the folder is listed only now and then.
  const tally = join(folder, "written");
  const quarter = Math.floor(limit / block / 4);
  return {
    get(key) {
      const name = digestOf([build, ...key]);
      try {
        const entry = readFileSync(join(folder, name));
        const json = entry.subarray(digestLength);
        const isWhole = entry.toString("latin1", 0, digestLength) === digestOf([name, json]);
        return isWhole ? JSON.parse(json.toString()) : undefined;
      } catch {
        return undefined;
      }
    },
    has: (key) => existsSync(join(folder, digestOf([build, ...key]))),
    set(key, value) {
      const name = digestOf([build, ...key]);
      try {
        const json = Buffer.from(JSON.stringify(value));
        const entry = Buffer.concat([Buffer.from(digestOf([name, json])), json]);
        if (blocksOf(entry.length) > quarter) return;
        writeWhole(join(folder, name), entry);
        appendFileSync(tally, ".".repeat(blocksOf(entry.length)));
        if (statSync(tally).size < quarter) return;
        rmSync(tally, { force: true });
        prune(folder, 3 * quarter);
      } catch {
        // A folder that is read-only or full costs time, and nothing else.
      }
    },
  };
}

/** A store for one process, of values that nobody changes. */
export function memoryStore(): Store {
  const values = new Map<string, unknown>();
  const nameOf = (key: StoreKey) => key.join("\0");
  return {
    get: <T>(key: StoreKey) => values.get(nameOf(key)) as T | undefined,
    has: (key) => values.has(nameOf(key)),
    set: (key, value) => void values.set(nameOf(key), value),
  };
}

/** The store that the config's `cache` asks for: none, one in the folder that it names, or one in the usual place. */
export function openStore(cache: string | boolean | undefined, cwd: string): Store | undefined {
  if (cache === false) return undefined;
  return createStore(join(typeof cache === "string" ? resolve(cwd, cache) : cacheFolder(cwd), "store"));
}
