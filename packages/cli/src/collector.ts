import { readdirSync } from "node:fs";
import type { CollectorOptions, Resolution } from "@repydoc/collector";
import { readDump } from "@repydoc/griffe-json";
import type { Problem } from "@repydoc/model";
import type { Config, LoadedConfig } from "@repydoc/project";
import { anchorSearchPath, createMounts, createTracker, diskSources, openStore, trackSources } from "@repydoc/sources";
import type { SourceFlags } from "./flags.ts";

/** The code that checks a config takes as long to load as a small package to read, so it is loaded only for a file. */
export async function configOf(
  { search, config }: SourceFlags,
  cwd: string,
): Promise<Pick<LoadedConfig, "config" | "problems"> & Partial<LoadedConfig>> {
  if (config !== undefined || readdirSync(cwd).some((name) => name.startsWith("repydoc.config.")))
    return (await import("./config.ts")).loadConfig({ paths: search }, cwd, config);
  return { config: { paths: search?.map((path) => anchorSearchPath(path, cwd)) }, problems: [] };
}

/** What the config file and the flags say of the Python, for a command that needs no pages. */
export async function collectorOptions(
  flags: SourceFlags,
): Promise<{ options: CollectorOptions; config: Config; problems: Problem[]; api: LoadedConfig["api"] }> {
  const cwd = process.cwd();
  const { config, problems, api = [] } = await configOf(flags, cwd);
  const { extensions, inspect } = config;
  const { open, sources } = createMounts(trackSources(diskSources(), createTracker()), cwd);
  const paths = config.paths && (await Promise.all(config.paths.map(open))).flat();
  const store = openStore(flags.cache && config.cache, cwd);
  return { options: { paths, extensions, inspect, store, sources, readDump }, config, problems, api };
}

export function notFound({ message, suggestion }: Resolution & { found: false }): Problem {
  return { ruleId: "unknown-object", severity: "error", message, suggestion };
}
