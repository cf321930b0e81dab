import { readFileSync, statSync } from "node:fs";
import { type Place, type Problem, ProblemError } from "@repydoc/model";
import { decodeText } from "@repydoc/sources";

/** A config file's values, before they are checked. */
export interface ConfigFile {
  written: Record<string, unknown>;
  placeOf(keys: string[]): Place;
  /** What came up in translating another tool's config. */
  problems?: Problem[];
  /** The other files that it was read from. */
  files?: string[];
}

export function fail(message: string, place: Place): never {
  throw new ProblemError({ ruleId: "bad-config", severity: "error", message, ...place });
}

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export const textOf = (file: string): string => decodeText(readFileSync(file));

/** YAML forbids tabs in an indent, and editors put them there. */
export const withoutTabs = (yaml: string): string =>
  yaml.replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "    "));

export const valueAt = (value: unknown, keys: string[]): unknown =>
  keys.reduce(
    (within, key) => (within && typeof within === "object" ? (within as Record<string, unknown>)[key] : undefined),
    value,
  );
