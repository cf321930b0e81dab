import { existsSync, readFileSync } from "node:fs";
import { type Collector, createCollector, type ExtensionSpec, shareReadings } from "@repydoc/collector";
import { type Change, compareApis } from "@repydoc/diff";
import { createMounts, createTracker, diskSources, type Store, trackSources } from "@repydoc/sources";
import type { Release } from "./releases.ts";

export type PastChange = Pick<Change, "kind" | "path" | "parameter" | "message">;

export interface ReleaseChanges extends Release {
  /** Against the release before it. */
  changes: PastChange[];
}

export interface Reading {
  cwd: string;
  /** The working tree's search paths. */
  paths: string[];
  packages: string[];
  extensions?: ExtensionSpec[];
  cache?: Store;
}

/** All but the two commits that a comparison depends on. An extension counts by its code. */
function settingsKey({ paths, packages, extensions }: Reading): string {
  const codeOf = (name: string) => {
    const file = name.replace(/:\w+$/, "");
    return /\.[cm]?[jt]s$/.test(file) && existsSync(file) ? readFileSync(file, "utf8") : "";
  };
  return JSON.stringify([paths, packages, extensions], (key, value) => {
    if (typeof value === "function") return String(value);
    return typeof value === "string" ? value + codeOf(value) : codeOf(key) ? [codeOf(key), value] : value;
  });
}

/** Each release has sources of its own, so that only two are in memory at a time. */
function collectorAt({ commit }: Release, { cwd, paths, extensions }: Reading, store: Store): Promise<Collector> {
  const mounts = createMounts(trackSources(diskSources(), createTracker()), cwd);
  return createCollector({ paths: mounts.atRef(commit, paths), cwd, extensions, store, sources: mounts.sources });
}

/** Compares each release with the one before it. Commits never change, so each pair is compared once and cached. */
export async function compareReleases(releases: Release[], reading: Reading): Promise<ReleaseChanges[]> {
  const settings = settingsKey(reading);
  const compared: ReleaseChanges[] = [];
  const store = shareReadings();
  let last: Collector | undefined;
  for (const [index, release] of releases.entries()) {
    const previous = releases[index - 1];
    if (!previous) continue;
    const key = ["history", previous.commit, release.commit, settings];
    let changes = reading.cache?.get<PastChange[]>(key);
    if (changes) last = undefined;
    else {
      const [before, after] = [
        last ?? (await collectorAt(previous, reading, store)),
        await collectorAt(release, reading, store),
      ];
      changes = reading.packages
        .flatMap((name) => compareApis(before, after, name).changes)
        .map(({ kind, path, parameter, message }) => ({ kind, path, parameter, message }));
      reading.cache?.set(key, changes);
      last = after;
    }
    compared.push({ ...release, changes });
  }
  return compared;
}
