import type { TrackedSources } from "@repydoc/sources";
import type { Finder } from "../../find/finder.ts";
import { attempt } from "../../find/search-paths.ts";
import { decodeSource } from "../../read/decode.ts";
import { fingerprint, type ModuleAdditions } from "../additions.ts";

export const formatVersion = 1;

export interface SnapshotModule extends ModuleAdditions {
  name: string;
  /** The fingerprint of its source and stub. A compiled module may have neither. */
  sources?: string;
  /** It could not be imported, or nothing imported it. */
  skipped?: boolean;
}

export interface Snapshot {
  repydoc_snapshot: number;
  /** The packages and modules that were inspected whole. */
  inspected: string[];
  modules: SnapshotModule[];
}

/** The same whatever the line endings are. */
export function sourcesFingerprint(path: string, finder: Finder, sources: TrackedSources): string | undefined {
  const { source, stub } = finder.locate(path) ?? {};
  const contents = [source, stub].flatMap((file) => (file && attempt(() => sources.read(file))) || []);
  return contents.length > 0 ? fingerprint(...contents.map((content) => decodeSource(content).text)) : undefined;
}

/** JSON with a line for each line of a docstring, and for each thing that has no parts. */
export function printSnapshot(value: unknown, margin = ""): string {
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const inner = `${margin} `;
  if (Array.isArray(value)) {
    const items = value.map((item) => printSnapshot(item, inner));
    const isShort = items.length <= 1 && !items[0]?.includes("\n");
    return isShort ? `[${items}]` : `[\n${inner}${items.join(`,\n${inner}`)}\n${margin}]`;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `"${key}": ${printSnapshot(field, margin)}`).join(", ")}}`;
}
