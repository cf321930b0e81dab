import type { Place } from "@repydoc/model";
import type { Mapping, Named } from "./read.ts";

/** A MkDocs config on its way to being ours. */
export interface Translation {
  theirs: Mapping;
  /** The config's folder. */
  folder: string;
  /** The docs folder, as the config names it. */
  docs: string;
  /** Those that are turned on. */
  plugins: Map<string, Named>;
  /** Gives a key of ours, such as `site.logo`, its value. `from` are the keys that the user wrote it at. */
  set(key: string, value: unknown, from: string[]): void;
  /** Adds to a list or a mapping of ours. */
  add(key: string, items: unknown[] | Mapping, from: string[]): void;
  /** Names what has no counterpart, with what to do instead, for the one note. */
  leave(what: string, advice: string): void;
  note(message: string, place: Place): void;
  placeOf(keys: string[]): Place;
}
