import type { Inventory, InventoryItem } from "./formats/types.ts";
import type { RegisteredPage } from "./registry.ts";
import { standings, type Target } from "./targets.ts";
import { relativeUrl, withFragment } from "./urls.ts";

export interface SiteInventoryOptions {
  project?: string;
  version?: string;
  /** The URL of the folder that the inventory is published in. @default the site's root */
  base?: string;
  /** Gives the inventory of the objects under this path identifier, such as `1.6.0`, in place of the site's. */
  folder?: string;
}

function priorityOf({ domain, role, standing }: Target): number {
  if (domain === "std" || standing === "secondary") return -1;
  return role === "module" ? 0 : role === "parameter" ? 2 : 1;
}

/** Other paths of parameters would be half of the file, and nothing asks for them. */
const isOffered = ({ standing, role }: Target) =>
  standing !== "title" && !(standing === "secondary" && role.endsWith("parameter"));

const folderOf = ({ name, domain }: Target) => (domain === "py" && /^(.*)\//.exec(name)?.[1]) || undefined;

/** The path identifiers that the pages show objects under. Each has an inventory of its own. */
export function versionFolders(pages: RegisteredPage[]): string[] {
  return [...new Set(pages.flatMap((page) => page.targets.flatMap((target) => folderOf(target) ?? [])))].sort();
}

/** What a site offers to other projects: its objects under all their paths, its labels and its pages. */
export function siteInventory(pages: RegisteredPage[], options: SiteInventoryOptions = {}): Inventory {
  const { project = "", version = "", base = "/", folder } = options;
  const rank = (target: Target) => standings.indexOf(target.standing ?? "primary");
  const entries = pages
    .toSorted((a, b) => (a.url < b.url ? -1 : 1))
    .flatMap((page) => page.targets.map((target) => ({ page, target })))
    .filter(({ target }) => isOffered(target) && folderOf(target) === folder)
    .sort((a, b) => rank(a.target) - rank(b.target));

  const items = new Map<string, InventoryItem>();
  for (const { page, target } of entries) {
    const { domain, role, title } = target;
    const written = folder ? target.name.slice(folder.length + 1) : target.name;
    // Sphinx looks a label up in lower case.
    const name = role === "label" ? written.toLowerCase() : written;
    const key = `${domain === "py" ? domain : `${domain}:${role}`} ${name}`;
    const uri = withFragment(relativeUrl(base.replace(/\/?$/, "/"), page.url).replace(/^\.\/$/, ""), target.id);
    if (!items.has(key)) items.set(key, { name, domain, role, priority: priorityOf(target), uri, title });
  }
  return { project, version, items: [...items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item) };
}
