import { extname, resolve } from "node:path";
import { createRegistry, type ExternalInventory, isAbsoluteUrl } from "@repydoc/autorefs";
import { type InventoryFormat, type InventoryItem, loadInventories, writeInventory } from "@repydoc/inventory";
import { loadConfig } from "@repydoc/project";
import { writeWhole } from "@repydoc/sources";
import { counted, exitCodeFor, exitCodes, printProblems, usageError } from "../output.ts";

interface Flags {
  config?: string;
  cache?: boolean;
  type?: string;
}

async function load(sources: string[], flags: Flags, mustBeFresh = false): Promise<ExternalInventory[]> {
  const { config, problems: warnings } = await loadConfig({}, process.cwd(), flags.config);
  printProblems(warnings);
  const wanted = sources.length > 0 ? sources : (config.inventories ?? []);
  if (wanted.length === 0) throw usageError("Name an inventory, or list some under `inventories` in the config");
  const cache = flags.cache === false ? false : config.cache === true ? undefined : config.cache;
  if (mustBeFresh && cache === false)
    throw usageError("The config turns the cache off, so there is nowhere to fetch to");
  const { inventories, problems } = await loadInventories(wanted, { cache });
  // A build can do without an inventory; this command cannot.
  const failures = problems
    .filter(({ ruleId }) => ruleId !== "no-base-url")
    .map((it) => (mustBeFresh || it.ruleId === "bad-inventory" ? { ...it, severity: "error" as const } : it));
  process.exitCode = exitCodeFor(printProblems(failures));
  const passes = ({ domain, role }: InventoryItem) =>
    !flags.type || [domain, role, `${domain}:${role}`].includes(flags.type);
  return inventories.map((inventory) => ({ ...inventory, items: inventory.items.filter(passes) }));
}

const printable = (text: string) => text.replace(/\p{Cc}/gu, "\uFFFD");

function lineOf({ name, domain, role, uri, title }: InventoryItem, { baseUrl }: ExternalInventory): string {
  const url = isAbsoluteUrl(uri) ? uri : baseUrl + uri;
  return `${[name, `${domain}:${role}`, url, ...(title ? [title] : [])].map(printable).join("\t")}\n`;
}

export async function fetchInventories(sources: string[], flags: Flags): Promise<void> {
  for (const { name, version, items } of await load(sources, flags, true)) {
    console.log(printable(`${`${name} ${version}`.trim()}: ${counted(items.length, "item")}`));
  }
}

export async function list(sources: string[], flags: Flags): Promise<void> {
  for (const inventory of await load(sources, flags)) {
    process.stdout.write(inventory.items.map((item) => lineOf(item, inventory)).join(""));
  }
}

export async function search(text: string, sources: string[], flags: Flags): Promise<void> {
  const inventories = await load(sources, flags);
  const wanted = text.toLowerCase();
  const found = inventories.flatMap((inventory) =>
    inventory.items.flatMap((item) => {
      const name = item.name.toLowerCase();
      const rank = [
        name === wanted,
        name.endsWith(`.${wanted}`),
        name.includes(wanted),
        item.title?.toLowerCase().includes(wanted),
      ].indexOf(true);
      return rank < 0 ? [] : { rank, length: name.length, line: lineOf(item, inventory) };
    }),
  );
  process.stdout.write(
    found
      .sort((a, b) => a.rank - b.rank || a.length - b.length)
      .map((it) => it.line)
      .join(""),
  );
  if (found.length > 0 || inventories.length === 0) return;
  const suggestion = createRegistry({ inventories }).suggest(text);
  printProblems([{ ruleId: "no-match", severity: "error", message: `No entry holds \`${text}\``, suggestion }]);
  process.exitCode = exitCodes.failed;
}

export async function convert(
  source: string,
  file: string,
  flags: Flags & { format?: InventoryFormat },
): Promise<void> {
  if (resolve(source) === resolve(file)) throw usageError("The file to write is the one to read; name another", file);
  const [inventory] = await load([source], flags);
  if (!inventory) return;
  const byExtension: Record<string, InventoryFormat> = { ".inv": "sphinx", ".json": "quartodoc" };
  const bytes = writeInventory(inventory, flags.format ?? byExtension[extname(file)] ?? "text");
  if (file === "-") process.stdout.write(bytes);
  else writeWhole(file, bytes);
}
