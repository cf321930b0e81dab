import { basename } from "node:path";
import type { Store, StoreKey } from "@repydoc/sources";
import { copyOf } from "../read/copy.ts";
import type { ReadingKey } from "./file-reader.ts";

/**
 * A store for the collectors of several versions of a package, in front of another if there is one. Most files are
 * the same from one version to the next, and those are read once.
 */
export function shareReadings(store?: Store): Store {
  const latest = new Map<string, { content: Uint8Array; reading: unknown }>();
  const nameOf = ([, path, file]: ReadingKey) => `${path} ${basename(file)}`;

  function sameAs(key: StoreKey): unknown {
    const known = latest.get(nameOf(key as ReadingKey));
    return known && Buffer.compare(known.content, (key as ReadingKey)[3]) === 0 ? known.reading : undefined;
  }

  return {
    get<T>(key: StoreKey) {
      const same = sameAs(key);
      return same ? copyOf(same as T, (key as ReadingKey)[2]) : store?.get<T>(key);
    },
    has: (key) => sameAs(key) !== undefined || (store?.has(key) ?? false),
    set(key, reading) {
      latest.set(nameOf(key as ReadingKey), { content: (key as ReadingKey)[3], reading });
      store?.set(key, reading);
    },
  };
}
