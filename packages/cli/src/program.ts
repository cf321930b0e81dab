import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { withDumpFlags } from "./dump/flags.ts";
import { withCheckFlags, withLintFlags } from "./guard/flags.ts";
import { addInventoryCommands } from "./inventory/flags.ts";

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
    .option(
      "--inventory <url>",
      "an objects.inv to link into: URL, short name or FILE=BASE_URL; may be repeated",
      repeated,
    )
    .option("--execute", "run the examples that ask for it and have no kept result");
}

/** The command line. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("repydoc").description(manifest.description).version(manifest.version).exitOverride();

  withSiteFlags(program.command("build"))
    .description("build a site from Markdown pages, generated API pages, or both")
    .option("-o, --out <dir>", "the folder to write the site to", "site")
    .option("--strict", "exit with 1 after a warning too")
    .action(async (dir, flags) => (await import("./commands/build.ts")).build(dir, flags));

  withSiteFlags(program.command("serve"))
    .description("serve the site on this machine, and reload it when its sources change")
    .option("-p, --port <number>", "the port to listen on (default: the first free one from 8000)")
    .action(async (dir, flags) => (await import("./commands/serve.ts")).serve(dir, flags));

  withDumpFlags(withSourceFlags(program.command("dump")))
    .description("write packages' APIs as JSON, in Griffe's format")
    .action(async (names, flags) => (await import("./commands/dump.ts")).dump(names, flags));

  withSourceFlags(program.command("show"))
    .description("print an object in the terminal, or with none the generated pages")
    .argument("[object]", "a dotted path, such as shop.Cart")
    .option("--api <package>", "in place of an object: a package to lay out; may be repeated", repeated)
    .option("-t, --tree", "print everything below it, a line each")
    .option("-a, --all", "list private and imported names too")
    .option("--inherited", "list inherited members too")
    .action(async (identifier, flags, command) => {
      if (identifier === undefined) return (await import("./commands/show-layout.ts")).showLayout(flags);
      if (flags.api) command.error("error: give an object or --api, not both");
      return (await import("./commands/show.ts")).show(identifier, flags);
    });

  withSiteFlags(program.command("gaps"))
    .description("list the objects of a site that the sources do not tell all of, each with its reason")
    .action(async (dir, flags) => (await import("./commands/gaps.ts")).gaps(dir, flags));

  withSiteFlags(program.command("examples"))
    .description("run the examples that have changed, and update their kept results")
    .option("--check", "run all and write nothing; exit with 1 if a result differs or a `>>>` example is wrong")
    .action(async (dir, flags) => (await import("./commands/examples.ts")).examples(dir, flags));

  withSourceFlags(program.command("inspect"))
    .description("import packages in a real Python, and write what that adds to the config's snapshot")
    .argument("[package...]", "packages to import, beside those that the config names")
    .option("--check", "write nothing, and exit with 1 if the snapshot is not up to date")
    .action(async (names, flags) => (await import("./commands/inspect.ts")).inspect(names, flags));

  addInventoryCommands(program.command("inventory").description("fetch, list, search and convert inventories"));

  withCheckFlags(withSourceFlags(program.command("check")))
    .description("find the changes that break a package's users")
    .action(async (names, flags) => (await import("./commands/check.ts")).check(names, flags));

  withLintFlags(withSourceFlags(program.command("lint")))
    .description("find mistakes in docstrings, and measure their coverage")
    .action(async (names, flags) => (await import("./commands/lint.ts")).lint(names, flags));

  withSourceFlags(program.command("pytkdocs"))
    .description("answer requests in pytkdocs' JSON protocol, from standard input")
    .option("-1, --line-by-line", "answer each line, until the input ends")
    .action(async (flags) => (await import("./commands/pytkdocs.ts")).pytkdocs(flags));

  return program;
}
