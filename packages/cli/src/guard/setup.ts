import { dirname } from "node:path";
import { createCollector, findPython } from "@repydoc/collector";
import type { Problem } from "@repydoc/model";
import type { Config } from "@repydoc/project";
import { configOf } from "../collector.ts";
import { extensionsOf, logFrom, packageAt, systemPaths } from "../dump/options.ts";
import { exitCodes, printFailure, printProblems, usageError } from "../output.ts";
import type { GuardFlags } from "./flags.ts";

interface GuardSetup {
  /** With the flags added. */
  config: Config;
  /** What the config's paths start from. */
  folder: string;
  packages: string[];
  log: ReturnType<typeof logFrom>;
  /** Prints the config's problems and these, as far as the log level wants them. */
  warn(problems: Problem[]): void;
}

export async function guardSetup(written: string[], flags: GuardFlags): Promise<GuardSetup> {
  const cwd = process.cwd();
  const log = logFrom(flags.logLevel);
  const { api = [], problems, ...loaded } = await configOf(flags, cwd);
  const extensions = [...(loaded.config.extensions ?? []), ...extensionsOf(flags)];
  const config = { ...loaded.config, extensions, cache: flags.cache && loaded.config.cache };
  const given = written.map(packageAt);
  const packages = given.length > 0 ? given.map(({ name }) => name) : (await import("../config.ts")).apiPackages(api);
  if (packages.length === 0) throw usageError("Name a package, or list some under `api` in the config");
  const first = given.flatMap(({ folder }) => folder ?? []);
  const python = typeof config.inspect === "object" ? config.inspect.python : undefined;
  const last = flags.sysPath ? systemPaths(python ?? findPython(cwd)) : [];
  const middle = config.paths ?? (first.length + last.length > 0 ? (await createCollector()).paths : undefined);
  const isQuiet = flags.logLevel === "ERROR" || flags.logLevel === "CRITICAL";
  return {
    config: { ...config, paths: middle && [...first, ...middle, ...last], inspect: flags.inspection && config.inspect },
    folder: loaded.file ? dirname(loaded.file) : cwd,
    packages,
    log,
    warn: (more) => printProblems([...problems, ...more].filter(({ severity }) => severity === "error" || !isQuiet)),
  };
}

/** Exit code 1 means findings, so whatever keeps a command from looking is 2. */
export async function guard(look: () => Promise<keyof typeof exitCodes>): Promise<void> {
  try {
    process.exitCode = exitCodes[await look()];
  } catch (error) {
    printFailure(error);
    process.exitCode = exitCodes.usage;
  }
}
