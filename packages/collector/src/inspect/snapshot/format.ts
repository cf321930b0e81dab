import { attempt } from "../../find/search-paths.ts";
import type { World } from "../../names/world.ts";
import { decodeSource } from "../../read/decode.ts";
import { fingerprint, type ModuleAdditions } from "../additions.ts";

export const formatVersion = 1;

/** The kind of a parameter for which the file gives none. */
export const usualKind = "positional or keyword";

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

/** Of a module's source, its stub and the files that a Cython source includes. Line endings do not count. */
export function sourcesFingerprint(path: string, { finder, sources, module }: World): string | undefined {
  const { source, stub } = finder.locate(path) ?? {};
  const included = source?.endsWith(".py") === false ? (module(path)?.members.map(({ file }) => file) ?? []) : [];
  const files = [...new Set([source, stub, ...included])];
  const contents = files.flatMap((file) => (file && attempt(() => sources.read(file))) || []);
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
  const fields = Object.entries(value).filter(
    ([key, field]) => field !== undefined && !(key === "kind" && field === usualKind),
  );
  return `{${fields.map(([key, field]) => `"${key}": ${printSnapshot(field, margin)}`).join(", ")}}`;
}
