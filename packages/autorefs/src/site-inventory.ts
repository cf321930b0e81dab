import type { Inventory, InventoryItem } from "./inventory.ts";
import type { RegisteredPage } from "./registry.ts";
import { isOtherName, standings, type Target } from "./targets.ts";
import { relativeUrl, withFragment } from "./urls.ts";

export interface SiteInventoryOptions {
  project?: string;
  version?: string;
  /** The URL of the folder that the inventory is published in. @default the site's root */
  base?: string;
  /** Gives the inventory of the objects under this path identifier, such as `1.6.0`, in place of the site's. */
  folder?: string;
}

/** A target under the name that the inventory gives it, and its page's address. */
interface Offer {
  target: Target;
  name: string;
  address: string;
}

function priorityOf(target: Target): number {
  const { domain, role } = target;
  if (domain === "std" || isOtherName(target)) return -1;
  return role === "module" ? 0 : role === "parameter" ? 2 : 1;
}

/** Other paths of parameters would be half of the file, and nothing asks for them. */
const isOffered = (target: Target) =>
  target.standing !== "title" && !(isOtherName(target) && target.role.endsWith("parameter"));

const folderOf = ({ name, domain }: Target) =>
  (domain === "py" && name.slice(0, Math.max(0, name.lastIndexOf("/")))) || undefined;

/** The path identifiers that the pages show objects under. Each has an inventory of its own. */
export function versionFolders(pages: RegisteredPage[]): string[] {
  const folders = new Set<string | undefined>();
  for (const page of pages) for (const target of page.targets) folders.add(folderOf(target));
  // A name in a dump or in `__all__` may be any text, and these become paths in the site.
  const isBelow = (folder: string) => !/^[\\/]|(^|[\\/])\.\.([\\/]|$)|[\p{Cc}:]/u.test(folder);
  return [...folders].filter((folder): folder is string => folder !== undefined && isBelow(folder)).sort();
}

/** What a site offers to other projects: its objects under all their paths, its labels and its pages. */
export function siteInventory(pages: RegisteredPage[], options: SiteInventoryOptions = {}): Inventory {
  const { project = "", version = "", base = "/", folder } = options;
  const rank = (target: Target) => standings.indexOf(target.standing ?? "primary");
  const best = new Map<string, Offer>();
  for (const page of pages.toSorted((a, b) => (a.url < b.url ? -1 : 1))) {
    const address = relativeUrl(base.replace(/\/?$/, "/"), page.url).replace(/^\.\/$/, "");
    for (const target of page.targets) {
      if (!isOffered(target) || folderOf(target) !== folder) continue;
      const { domain, role } = target;
      const written = folder ? target.name.slice(folder.length + 1) : target.name;
      // Sphinx looks a label up in lower case.
      const name = role === "label" ? written.toLowerCase() : written;
      const key = `${domain === "py" ? domain : `${domain}:${role}`} ${name}`;
      const known = best.get(key);
      if (!known || rank(target) < rank(known.target)) best.set(key, { target, name, address });
    }
  }
  const items = [...best.keys()].sort().map((key): InventoryItem => {
    const { target, name, address } = best.get(key) as Offer;
    const { domain, role, title, id } = target;
    return { name, domain, role, priority: priorityOf(target), uri: withFragment(address, id), title };
  });
  return { project, version, items };
}
