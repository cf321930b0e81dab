import { type Command, Option } from "commander";

const commands = () => import("../commands/inventory.ts");
const sourcesHelp = "files, URLs or short names such as python (default: the config's inventories)";

export function addInventoryCommands(parent: Command): void {
  const add = (name: string, description: string) =>
    parent
      .command(name)
      .description(description)
      .option("--config <file>", "the config file (default: repydoc.config.*)");
  const reading = (command: Command) =>
    command
      .option("--no-cache", "neither read nor write the cache")
      .option("--type <type>", "only entries of this domain, role or domain:role");

  add("fetch", "fetch inventories into the cache, for builds with no network")
    .argument("[sources...]", sourcesHelp)
    .action(async (sources, flags) => (await commands()).fetchInventories(sources, flags));

  reading(add("list", "print every entry"))
    .argument("[sources...]", sourcesHelp)
    .action(async (sources, flags) => (await commands()).list(sources, flags));

  reading(add("search", "print the entries whose name or title holds some text, best first"))
    .argument("<text>")
    .argument("[sources...]", sourcesHelp)
    .action(async (text, sources, flags) => (await commands()).search(text, sources, flags));

  reading(add("convert", "write an inventory in another format"))
    .argument("<source>", "a file, a URL or a short name")
    .argument("<file>", "the file to write, or - for standard output")
    .addOption(
      new Option("-f, --format <format>", "default: sphinx for .inv, quartodoc for .json, and else text").choices([
        "sphinx",
        "text",
        "sphobjinv",
        "quartodoc",
      ]),
    )
    .action(async (source, file, flags) => (await commands()).convert(source, file, flags));
}
