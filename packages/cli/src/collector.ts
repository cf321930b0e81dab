import type { CollectorOptions, Resolution } from "@repydoc/collector";
import { readDump } from "@repydoc/griffe-json";
import type { Problem } from "@repydoc/model";
import { loadConfig } from "@repydoc/project";
import type { SourceFlags } from "./flags.ts";

/** What the config file and the flags say of the Python, for a command that needs no pages. */
export async function collectorOptions(
  flags: SourceFlags,
): Promise<{ options: CollectorOptions; problems: Problem[] }> {
  const { config, problems } = await loadConfig({ paths: flags.search }, process.cwd(), flags.config);
  const { paths, extensions, inspect } = config;
  return { options: { paths, extensions, inspect, readDump }, problems };
}

export function notFound({ message, suggestion }: Resolution & { found: false }): Problem {
  return { ruleId: "unknown-object", severity: "error", message, suggestion };
}
