import { dirname, resolve } from "node:path";
import type { InventoryConfig } from "@repydoc/autorefs";
import { type Place, type Problem, ProblemError } from "@repydoc/model";
import { readSettings } from "@repydoc/remark-autodoc";
import { anchor, anchorSearchPath } from "@repydoc/sources";
import { type ApiRequest, readApi } from "../api/layout.ts";
import { findConfigFile, readConfigFile } from "./file.ts";
import { loadSitePlugins } from "./plugins.ts";
import { type Config, configShape } from "./shape.ts";
import { type ConfigFile, fail, isFile, valueAt } from "./written.ts";

export interface LoadedConfig {
  /** Checked, under its own keys, and with absolute paths. */
  config: Config;
  file?: string;
  /** All the files that it was read from. */
  files: string[];
  /** Where the value at these keys is written. */
  placeOf(keys: string[]): Place;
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

/** One file's settings, or the options'. */
type Layer = Omit<LoadedConfig, "file">;

function check({ written, placeOf, problems: earlier = [], files = [] }: ConfigFile, folder: string): Layer {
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
  if (typeof config.execute === "object") {
    const { python, results } = config.execute;
    if (python && /[/\\]/.test(python)) config.execute.python = anchor(python, folder);
    if (results) config.execute.results = anchor(results, folder);
  }
  if (config.docs) config.docs = anchor(config.docs, folder);
  if (config.site?.assets) config.site.assets = config.site.assets.map((path) => anchor(path, folder));
  if (typeof config.mkdocs === "string") config.mkdocs = anchor(config.mkdocs, folder);
  else if (config.mkdocs) {
    const { root = ".", extensions } = config.mkdocs === true ? {} : config.mkdocs;
    config.mkdocs = { ...(extensions && { extensions }), root: anchor(root, folder) };
  }
  if (typeof config.cache === "string") config.cache = anchor(config.cache, folder);
  // A lone entry is written with no list around it.
  const placeInApi = (keys: string[]) => placeOf(["api", ...keys.slice(Array.isArray(written.api) ? 0 : 1)]);
  const api = readApi([config.api ?? []].flat(), placeInApi);
  const placed = problems.map(({ keys, ...problem }) => ({ ...problem, ...placeOf(keys) }));
  return { config, files, placeOf, api: api.requests, problems: [...earlier, ...placed, ...api.problems] };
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

/** A checked layer, after the MkDocs config that it builds on. */
async function layersOf(read: ConfigFile, folder: string): Promise<Layer[]> {
  const layer = check(read, folder);
  if (layer.problems.some((problem) => problem.severity === "error")) return [layer];
  await loadSitePlugins(layer.config, folder, read.placeOf);
  const { mkdocs, ...own } = layer.config;
  if (typeof mkdocs !== "string") return [layer];
  if (!isFile(mkdocs)) fail(`There is no MkDocs config at \`${read.written.mkdocs}\``, read.placeOf(["mkdocs"]));
  const base = await (await import("./mkdocs/translate.ts")).readMkdocs(mkdocs);
  return [check(base, dirname(mkdocs)), { ...layer, config: own }];
}

function problemsIn(layers: Layer[]): Problem[] {
  const problems = layers.flatMap((layer) => layer.problems);
  if (problems.some((problem) => problem.severity === "error")) throw new ProblemError(...problems);
  return problems;
}

/**
 * A config file with options added to it. `file` is its path, or `false` for none; left out, it is looked for in `cwd`.
 * `optionsFor` gives more options, which depend on what the file says.
 */
export async function loadConfig(
  options: object,
  cwd: string,
  file?: string | false,
  optionsFor?: (inFile: Config) => Config,
): Promise<LoadedConfig> {
  const path = file === undefined ? findConfigFile(cwd) : file ? resolve(cwd, file) : undefined;
  const inFile = path ? await layersOf(await readConfigFile(path), dirname(path)) : [];
  if (optionsFor) problemsIn(inFile);
  const more = optionsFor?.(inFile.map((layer) => layer.config).reduce(merge, {}));
  const layers = [...inFile, ...(await layersOf({ written: { ...options, ...more }, placeOf: () => ({}) }, cwd))];
  const problems = problemsIn(layers);
  return {
    config: layers.map((layer) => layer.config).reduce(merge),
    file: path,
    files: [...new Set([...(path ? [path] : []), ...layers.flatMap((layer) => layer.files)])],
    placeOf: (keys) =>
      layers.findLast(({ config }) => valueAt(config, keys.slice(0, 2)) !== undefined)?.placeOf(keys) ?? { file: path },
    api: layers.flatMap((layer) => layer.api),
    problems,
  };
}
