import { createCollector } from "@repydoc/collector";
import type { Problem } from "@repydoc/model";
import type { Config } from "@repydoc/project";
import { configOf } from "../collector.ts";
import { extensionsOf, packageAt } from "../dump/options.ts";
import { exitCodes, printFailure, usageError } from "../output.ts";
import type { GuardFlags } from "./flags.ts";

/** The config with the flags added, and the packages that are meant. */
export async function guardSetup(
  written: string[],
  flags: GuardFlags,
): Promise<{ config: Config; packages: string[]; problems: Problem[] }> {
  const cwd = process.cwd();
  const { api = [], problems, ...loaded } = await configOf(flags, cwd);
  const extensions = [...(loaded.config.extensions ?? []), ...extensionsOf(flags)];
  const config = { ...loaded.config, extensions, cache: flags.cache && loaded.config.cache };
  const given = written.map(packageAt);
  const packages = given.length > 0 ? given.map(({ name }) => name) : (await import("../config.ts")).apiPackages(api);
  if (packages.length === 0) throw usageError("Name a package, or list some under `api` in the config");
  const folders = given.flatMap(({ folder }) => folder ?? []);
  const paths = folders.length > 0 ? [...folders, ...(config.paths ?? (await createCollector()).paths)] : config.paths;
  return { config: { ...config, paths }, packages, problems };
}

/** Exit code 1 means findings, so whatever keeps a command from looking is 2. */
export async function guard(passes: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await passes()) ? exitCodes.ok : exitCodes.failed;
  } catch (error) {
    printFailure(error);
    process.exitCode = exitCodes.usage;
  }
}
