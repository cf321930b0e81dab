import { distinctProblems, type Problem, report } from "@repydoc/model";
import type { VFile } from "vfile";
import { linkedIds, type Naming, nameHeadings, type Spots, spotTargets } from "./headings.ts";
import type { ExternalInventory, InventoryConfig } from "./inventory.ts";
import { lonePageOf } from "./lone-page.ts";
import { createRegistry, type RegisteredPage, type Registry, type RegistryOptions } from "./registry.ts";
import { createResolver, type Resolver } from "./resolver.ts";
import { withFragment } from "./urls.ts";

export interface FinalPassOptions extends Pick<RegistryOptions, "aliases" | "rewrite"> {
  /**
   * Other projects to link into: where to load each from, which makes the plugin asynchronous, or the inventory
   * itself, which is the only way in a browser.
   */
  inventories?: readonly (string | InventoryConfig | InventoryData)[];
}

type InventoryData = Pick<ExternalInventory, "items" | "baseUrl"> & Partial<ExternalInventory>;

/** The part of a project that the final pass uses. */
export interface SharedOptions {
  registry: Registry;
}

export type LoadInventories = (
  configs: (string | InventoryConfig)[],
  options: { cwd: string },
) => Promise<{ inventories: ExternalInventory[]; problems: Problem[] }>;

/** What the final pass needs to know of one kind of tree. */
export interface Applier<Tree, Heading> {
  /** The plugin's. */
  name: string;
  spots(tree: Tree): Spots<Heading>;
  nameHeading(heading: Heading, naming: NonNullable<Naming>): void;
  apply(tree: Tree, resolver: Resolver): void;
}

type Transformer<Tree> = (tree: Tree, file: VFile) => undefined | Promise<undefined>;

const isData = (entry: string | object): entry is InventoryData => typeof entry === "object" && "items" in entry;

function fromData({
  project = "",
  version = "",
  name = project.toLowerCase(),
  items,
  baseUrl,
}: InventoryData): ExternalInventory {
  return { project, version, name, items, baseUrl: baseUrl.replace(/(?<=[^/])$/, "/") };
}

/** The last step of the pipeline: gives headings their ids, and turns placeholders into links. */
export function finalPass<Tree, Heading>(
  applier: Applier<Tree, Heading>,
  options: FinalPassOptions | SharedOptions,
  load?: LoadInventories,
): Transformer<Tree> {
  function link(tree: Tree, file: VFile, registry: Registry, page: RegisteredPage | undefined): Resolver {
    const resolver = createResolver(registry, page);
    applier.apply(tree, resolver);
    for (const problem of distinctProblems(resolver.problems)) report(file, problem);
    return resolver;
  }

  function finishShared(tree: Tree, file: VFile, registry: Registry): undefined {
    const { slugger, pathOf } = registry.options;
    const spots = applier.spots(tree);
    registry.readingFor(pathOf?.(file) ?? file.path, (page) => {
      // Other pages may link to any heading, so all are named.
      for (const [index, naming] of nameHeadings(spots, slugger, page?.headings).entries())
        if (naming) applier.nameHeading(spots.headings[index]?.node as Heading, naming);
      link(tree, file, registry, page);
    });
  }

  function finishLone(tree: Tree, file: VFile, settings: RegistryOptions): undefined {
    const { targets: objects, version, follow } = lonePageOf(file);
    const spots = applier.spots(tree);
    const objectIds = new Set(objects.map(({ id }) => id));
    const registry = createRegistry({ ...settings, follow });
    const targets = [...objects, ...spotTargets(spots).filter(({ id }) => !objectIds.has(id))];
    registry.setPage({ path: "", url: "", version, targets });
    const { urls } = link(tree, file, registry, registry.page(""));
    // The headings that nothing links to are left to the user's own plugins.
    for (const [index, id] of linkedIds(spots).entries()) {
      const heading = spots.headings[index];
      if (heading && heading.id === undefined && urls.has(withFragment("", id)))
        applier.nameHeading(heading.node, { id });
    }
  }

  if ("registry" in options) return (tree, file) => finishShared(tree, file, options.registry);
  const { inventories = [], aliases, rewrite, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new Error(`${applier.name} has no option \`${unknown}\`; it takes inventories, aliases and rewrite`);
  if (inventories.every(isData))
    return (tree, file) => finishLone(tree, file, { aliases, rewrite, inventories: inventories.map(fromData) });
  if (!load) throw new Error(`${applier.name} loads inventories only in Node; give each as \`{ baseUrl, items }\``);

  let loading: Promise<Awaited<ReturnType<LoadInventories>>[]> | undefined;
  return async (tree, file) => {
    const loadOne = async (entry: (typeof inventories)[number]) =>
      isData(entry) ? { inventories: [fromData(entry)], problems: [] } : load([entry], { cwd: file.cwd });
    loading ??= Promise.all(inventories.map(loadOne));
    const loaded = await loading;
    for (const problem of loaded.flatMap((it) => it.problems)) report(file, problem);
    return finishLone(tree, file, { aliases, rewrite, inventories: loaded.flatMap((it) => it.inventories) });
  };
}
