import {
  createRegistry,
  type ExternalInventory,
  type InventoryConfig,
  loadInventories,
  pagePath,
  type Reference,
  type RegisteredPage,
  type Registry,
  type RegistryOptions,
  readingFor,
  resolveReference,
} from "@repydoc/inventory";
import { distinctProblems, type Problem, report } from "@repydoc/model";
import type { Root } from "hast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { applyToHast } from "./apply.ts";
import { readIds } from "./headings.ts";
import { applyToRawNodes } from "./html.ts";

export interface Options extends Pick<RegistryOptions, "aliases" | "rewrite"> {
  /** Other projects to link into. Loading them makes the plugin asynchronous. */
  inventories?: readonly (string | InventoryConfig)[];
}

/** The part of a project that this plugin uses. */
export interface SharedOptions {
  registry: Registry;
}

function linkPage(tree: Root, file: VFile, registry: Registry, page: RegisteredPage | undefined): Set<string> {
  const problems: Problem[] = [];
  const urls = new Set<string>();
  const resolve = (reference: Reference) => {
    const resolved = resolveReference(registry, reference, page);
    if (resolved.problem) problems.push(resolved.problem);
    if (resolved.link) urls.add(resolved.link.url);
    return resolved;
  };
  applyToHast(tree, resolve);
  applyToRawNodes(tree, resolve);
  for (const problem of distinctProblems(problems)) report(file, problem);
  return urls;
}

function finishSharedPage(tree: Root, file: VFile, registry: Registry): void {
  // Other pages may link to any heading, so all get the ids that the scan gave them.
  for (const [id, heading] of readIds(tree).unnamed) heading.properties.id = id;
  readingFor(registry, pagePath(file), (page) => linkPage(tree, file, registry, page));
}

function finishLonePage(tree: Root, file: VFile, options: Options, inventories: ExternalInventory[]): void {
  const { targets: objects = [], version, follow } = file.data.autorefs ?? {};
  const { targets, unnamed } = readIds(tree);
  const objectIds = new Set(objects.map((target) => target.id));
  const registry = createRegistry({ aliases: options.aliases, rewrite: options.rewrite, inventories, follow });
  registry.setPage({
    path: "",
    url: "",
    version,
    targets: [...objects, ...targets.filter(({ id }) => !objectIds.has(id))],
  });
  const urls = linkPage(tree, file, registry, registry.page(""));
  for (const [id, heading] of unnamed) if (urls.has(`#${encodeURI(id)}`)) heading.properties.id = id;
}

/** Turns reference placeholders into links: to this page, to a project's other pages, or into inventories. */
export function rehypeAutorefs(settings?: Options | SharedOptions | null): Transformer<Root> {
  const options = settings ?? {};
  if ("registry" in options) return (tree, file) => void finishSharedPage(tree, file, options.registry);
  const unknown = Object.keys(options).find((key) => !["inventories", "aliases", "rewrite"].includes(key));
  if (unknown)
    throw new Error(`rehype-autorefs has no option \`${unknown}\`; it takes inventories, aliases and rewrite`);
  if (!options.inventories?.length) return (tree, file) => void finishLonePage(tree, file, options, []);

  let loading: ReturnType<typeof loadInventories> | undefined;
  return async (tree, file) => {
    loading ??= loadInventories(options.inventories ?? [], { cwd: file.cwd });
    const { inventories, problems } = await loading;
    for (const problem of problems) report(file, problem);
    finishLonePage(tree, file, options, inventories);
  };
}
