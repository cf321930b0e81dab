import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };

/** A flag that may be given several times. */
const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The flags that say where the Python is. */
function withSourceFlags(command: Command): Command {
  return command
    .option("-s, --search <path>", "a folder, git:REF:FOLDER, archive or dump to search; may be repeated", repeated)
    .option("--config <file>", "the config file, which may be a mkdocs.yml (default: repydoc.config.*)")
    .option("--no-cache", "neither read nor write the cache");
}

/** The flags that say what a site holds. */
function withSiteFlags(command: Command): Command {
  return withSourceFlags(command)
    .argument("[dir]", "the folder of Markdown pages (default: docs, unless --api is given)")
    .option("--api <package>", "generate a page for each public module; may be repeated", repeated)
    .option("--inventory <url>", "another project's objects.inv to link into; may be repeated", repeated);
}

/** The command line. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("repydoc").description(manifest.description).version(manifest.version).exitOverride();

  withSiteFlags(program.command("build"))
    .description("build a site from Markdown pages, generated API pages, or both")
    .option("-o, --out <dir>", "the folder to write the site to", "site")
    .option("--strict", "exit with 1 after a warning too")
    .action(async (dir, flags) => (await import("./commands/build.ts")).build(dir, flags));

  return program;
}
