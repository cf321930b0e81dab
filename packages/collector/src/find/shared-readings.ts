import { basename } from "node:path";
import type { Store, StoreKey } from "@repydoc/sources";
import type { ReadingKey } from "./file-reader.ts";

/** A copy of a reading, as if it were of another file. */
function moved<T>(value: T, file: string): T {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map((item) => moved(item, file)) as T;
  const copy = {} as Record<string, unknown>;
  for (const key in value) {
    const field = value[key];
    copy[key] = key === "file" ? file : typeof field === "object" ? moved(field, file) : field;
  }
  return copy as T;
}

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
      return same ? moved(same as T, (key as ReadingKey)[2]) : store?.get<T>(key);
    },
    has: (key) => sameAs(key) !== undefined || (store?.has(key) ?? false),
    set(key, reading) {
      latest.set(nameOf(key as ReadingKey), { content: (key as ReadingKey)[3], reading });
      store?.set(key, reading);
    },
  };
}
