import { type Command, Option } from "commander";
import type { SourceFlags } from "../flags.ts";

export interface DumpFlags extends SourceFlags {
  output?: string;
  full?: boolean;
  docstyle?: "google" | "numpy" | "sphinx" | "auto";
  docopts?: string;
  resolveAliases?: boolean;
  resolveImplicit?: boolean;
  resolveExternal?: boolean;
  stats?: boolean;
  sysPath?: boolean;
  findStubsPackages?: boolean;
  extensions?: string;
  inspect?: boolean;
  inspection: boolean;
  forceInspection?: boolean;
  logLevel: string;
}

export const logLevels = ["DEBUG", "INFO", "WARNING", "ERROR", "CRITICAL"];

export function logLevelOption(): Option {
  return new Option("-L, --log-level <level>", `the least that is printed: ${logLevels.join(", ")}`)
    .argParser((level) => level.toUpperCase())
    .default("WARNING");
}

/** Griffe's flags, so that a script written for it needs only the command's name changed. */
export function withDumpFlags(command: Command): Command {
  return command
    .argument("<package...>", "a package's name, or the path of its folder or file")
    .option("-o, --output <file>", "the file to write; `{package}` in its name gives one for each package")
    .option("-f, --full", "add paths, what is public, and the sections of docstrings")
    .addOption(
      new Option("-d, --docstyle <style>", "the docstring style, for --full").choices([
        "google",
        "numpy",
        "sphinx",
        "auto",
      ]),
    )
    .option("-D, --docopts <json>", "the docstring parser's options, for --full")
    .option("-r, --resolve-aliases", "make the aliases in `__all__` name the definitions that they end at")
    .option("-I, --resolve-implicit", "resolve all aliases")
    .option("-U, --resolve-external", "resolve into other packages too, and dump those")
    .option("--no-resolve-external", "do not resolve even from `name` into `_name`")
    .option("-y, --sys-path", "search Python's `sys.path` too")
    .option("-B, --find-stubs-packages", "merge `NAME-stubs` packages in")
    .option("-e, --extensions <list>", "extensions, separated by commas or as a JSON list")
    .option("--inspect", "import compiled modules in a real Python")
    .addOption(
      new Option("-x, --force-inspection", "import the packages although they have sources").conflicts("inspection"),
    )
    .addOption(new Option("-X, --no-inspection", "import nothing, whatever the config says").conflicts("inspect"))
    .option("-S, --stats", "count what was dumped, on standard error")
    .addOption(logLevelOption());
}
