import { dirname, resolve } from "node:path";
import type { InventoryConfig } from "@repydoc/autorefs";
import { type Place, type Problem, ProblemError } from "@repydoc/model";
import { readSettings } from "@repydoc/remark-autodoc";
import { anchor, anchorSearchPath } from "@repydoc/sources";
import { type ApiRequest, readApi } from "../api/layout.ts";
import { findConfigFile, readConfigFile } from "./file.ts";
import { loadSitePlugins } from "./plugins.ts";
import { type Config, configShape } from "./shape.ts";

export interface LoadedConfig {
  /** Checked, under its own keys, and with absolute paths. */
  config: Config;
  file?: string;
  /** What `api` asks for, with its places in the file. */
  api: ApiRequest[];
  /** Warnings. Errors are thrown, as a `ProblemError`. */
  problems: Problem[];
}

function anchorInventory(entry: string | InventoryConfig, folder: string): InventoryConfig {
  const inventory = typeof entry === "string" ? { url: entry } : entry;
  const isFile = !/^(https?|file):/i.test(inventory.url) && /[./\\]/.test(inventory.url);
  return isFile ? { ...inventory, url: anchor(inventory.url, folder) } : inventory;
}

type ExtensionSpec = NonNullable<Config["extensions"]>[number];

function anchorExtension(spec: ExtensionSpec, folder: string): ExtensionSpec {
  const isFile = (name: string) => /^\.|^[^@].*\.[cm]?[jt]s(:\w+)?$/.test(name);
  if (typeof spec === "string") return isFile(spec) ? anchor(spec, folder) : spec;
  const [[name = "", options] = [], other] = Object.entries(spec);
  return isFile(name) && !other ? { [anchor(name, folder)]: options } : spec;
}

function check(written: Record<string, unknown>, folder: string, placeOf: (keys: string[]) => Place): LoadedConfig {
  const { settings: config, problems } = readSettings<Config>(configShape, written);
  for (const holder of [config, ...Object.values(config.versions ?? {})]) {
    if (holder.paths) holder.paths = holder.paths.map((path) => anchorSearchPath(path, folder));
  }
  if (config.inventories) config.inventories = config.inventories.map((entry) => anchorInventory(entry, folder));
  if (config.extensions) config.extensions = config.extensions.map((spec) => anchorExtension(spec, folder));
  if (typeof config.inspect === "object" && /[/\\]/.test(config.inspect.python ?? "")) {
    config.inspect.python = anchor(config.inspect.python ?? "", folder);
  }
  if (typeof config.inspect === "object" && config.inspect.snapshot)
    config.inspect.snapshot = anchor(config.inspect.snapshot, folder);
  if (config.docs) config.docs = anchor(config.docs, folder);
  if (typeof config.cache === "string") config.cache = anchor(config.cache, folder);
  // A lone entry is written with no list around it.
  const placeInApi = (keys: string[]) => placeOf(["api", ...keys.slice(Array.isArray(written.api) ? 0 : 1)]);
  const api = readApi([config.api ?? []].flat(), placeInApi);
  const placed = problems.map(({ keys, ...problem }) => ({ ...problem, ...placeOf(keys) }));
  return { config, api: api.requests, problems: [...placed, ...api.problems] };
}

/** Lists are joined and mappings merged; of anything else the later one holds. */
function merge(first: Config, second: Config): Config {
  const merged: Record<string, unknown> = { ...first };
  for (const [key, value] of Object.entries(second)) {
    const known = merged[key];
    if (Array.isArray(known) && Array.isArray(value)) merged[key] = [...new Set([...known, ...value])];
    else merged[key] = known && typeof known === "object" && typeof value === "object" ? { ...known, ...value } : value;
  }
  return merged;
}

/**
 * A config file with options added to it. `file` is its path, or `false` for none; left out, it is looked for in `cwd`.
 */
export async function loadConfig(options: object, cwd: string, file?: string | false): Promise<LoadedConfig> {
  const path = file === undefined ? findConfigFile(cwd) : file ? resolve(cwd, file) : undefined;
  const read = path && (await readConfigFile(path));
  const fromFile = read ? check(read.written, dirname(path), read.placeOf) : { config: {}, api: [], problems: [] };
  const given = check({ ...options }, cwd, () => ({}));
  const problems = [...fromFile.problems, ...given.problems];
  if (problems.some((problem) => problem.severity === "error")) throw new ProblemError(...problems);
  if (read) await loadSitePlugins(fromFile.config, dirname(path), read.placeOf);
  await loadSitePlugins(given.config, cwd, () => ({}));
  return { config: merge(fromFile.config, given.config), file: path, api: [...fromFile.api, ...given.api], problems };
}
