import { readFile } from "node:fs/promises";
import { type ExternalInventory, type InventoryConfig, isAbsoluteUrl } from "@repydoc/autorefs";
import { causeOf, displayPath, type Problem } from "@repydoc/model";
import { cacheFolder, download } from "@repydoc/sources";
import { readInventory } from "../formats/read.ts";
import { type Inventory, maxInventoryBytes } from "../formats/types.ts";
import { inventoryCache } from "./cache.ts";
import { type Location, locate, withoutSecrets } from "./locate.ts";

export interface LoadOptions {
  /** What relative paths start from. */
  cwd?: string;
  /** The folder that keeps remote inventories for builds with no network, or `false` for none. */
  cache?: string | false;
  /** For each inventory, in milliseconds. @default 20000 */
  timeout?: number;
}

type Warn = (cause: string, ruleId?: string) => void;

interface Found {
  inventory: Inventory;
  /** The address of a remote inventory's folder. */
  folder?: string;
}

async function loadRemote(remote: NonNullable<Location["remote"]>, options: LoadOptions, warn: Warn): Promise<Found> {
  const kept = options.cache ?? cacheFolder(options.cwd ?? process.cwd());
  const cache = kept ? inventoryCache(kept, remote.url) : undefined;
  const cached = cache?.read();
  const headers = { authorization: remote.authorization, "if-none-match": cached?.etag };
  const [timeout, start] = [options.timeout ?? 20_000, Date.now()];

  async function fetchFrom(url: string, timeout: number): Promise<Found> {
    const answer = await download({ url, headers, timeout, mostBytes: maxInventoryBytes });
    const folder = new URL(".", answer.url).href;
    if (answer.unchanged && cached) return { inventory: cached.inventory, folder };
    const inventory = readInventory(answer.bytes);
    cache?.write(answer.bytes, answer.headers.get("etag") ?? "", folder);
    return { inventory, folder };
  }

  try {
    return await fetchFrom(remote.url, timeout).catch((error) => {
      const left = start + timeout - Date.now();
      if (!remote.fallback || left <= 0) throw error;
      return fetchFrom(remote.fallback, left).catch(() => Promise.reject(error));
    });
  } catch (error) {
    if (!cached) throw error;
    warn(`${causeOf(error)}; using the cached copy of ${cached.saved.toISOString().slice(0, 10)}`, "cached-inventory");
    return cached;
  }
}

async function loadFile(path: string): Promise<Found> {
  const bytes = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(code === "ENOENT" ? "there is no such file, and no well-known project of that name" : code);
  });
  return { inventory: readInventory(bytes) };
}

async function loadOne(config: InventoryConfig, options: LoadOptions) {
  const cwd = options.cwd ?? process.cwd();
  const problems: Problem[] = [];
  let label = withoutSecrets(config.url);
  const warn: Warn = (cause, ruleId = "bad-inventory") => {
    problems.push({ ruleId, severity: "warning", message: `Cannot load the inventory ${label}: ${cause}` });
  };
  try {
    const location = locate(config, cwd);
    label = location.remote ? location.label : displayPath(location.label, cwd);
    const { inventory: found, folder } = await (location.remote
      ? loadRemote(location.remote, options, warn)
      : loadFile(location.label));
    const baseUrl = location.baseUrl ?? folder;
    const inventory: ExternalInventory = {
      ...found,
      items: config.domains ? found.items.filter((item) => config.domains?.includes(item.domain)) : found.items,
      name: location.name ?? found.project.toLowerCase(),
      baseUrl: baseUrl?.replace(/(?<=[^/])$/, "/") ?? "",
    };
    if (baseUrl === undefined && found.items.some((item) => !isAbsoluteUrl(item.uri))) {
      const message = `The inventory ${label} has no \`base_url\`, so its links start from this site's root`;
      problems.push({ ruleId: "no-base-url", severity: "warning", message });
    }
    return { inventory, problems };
  } catch (error) {
    warn(causeOf(error));
    return { problems };
  }
}

/** Loads inventories, all at once. One that cannot be had is a warning. */
export async function loadInventories(
  configs: readonly (string | InventoryConfig)[],
  options: LoadOptions = {},
): Promise<{ inventories: ExternalInventory[]; problems: Problem[] }> {
  const loaded = await Promise.all(configs.map((it) => loadOne(typeof it === "string" ? { url: it } : it, options)));
  return {
    inventories: loaded.flatMap((result) => result.inventory ?? []),
    problems: loaded.flatMap((result) => result.problems),
  };
}
