import { posix } from "node:path";
import type { SitePage } from "../pages.ts";
import { compare, labelFor, type NavItem, sortKey } from "./items.ts";

export interface FolderTree {
  root: NavItem;
  /** By the paths of pages and folders below the docs folder. */
  items: Map<string, NavItem>;
}

/** The pages as their folders hold them. `first` names the pages and folders that come before the others of their folder. */
export function folderTree(
  pages: SitePage[],
  titleOf: (page: SitePage) => string,
  apiFolder: string,
  first: string[] = [],
): FolderTree {
  const root: NavItem = { label: "", children: [] };
  const items = new Map<string, NavItem>([[".", root]]);
  const ranks = new Map<NavItem, string>();

  function add(path: string, parent: NavItem, label: string, rank: string): NavItem {
    const item: NavItem = { label, children: [] };
    parent.children.push(item);
    items.set(path, item);
    ranks.set(item, rank);
    return item;
  }
  function folder(path: string): NavItem {
    const [label, rank] = path === apiFolder ? ["API reference", "4"] : [labelFor(posix.basename(path)), "3"];
    return items.get(path) ?? add(path, folder(posix.dirname(path)), label, rank + sortKey(path));
  }
  /** A layout's section, which its pages come to one after another. */
  function group(parent: NavItem, label: string): NavItem {
    const last = parent.children.at(-1);
    if (last?.label === label && last.url === undefined) return last;
    const item: NavItem = { label, children: [] };
    parent.children.push(item);
    ranks.set(item, "4");
    return item;
  }

  for (const page of pages) {
    const { file, flat } = page;
    const api = page.api?.isFront ? undefined : page.api;
    const label = api?.label ?? titleOf(page);
    const isFront = api ? api.file === "index.md" : flat.endsWith("/index.html");
    const holder = api ? (items.get(`${apiFolder}/${api.parent}`) ?? folder(apiFolder)) : folder(posix.dirname(flat));
    const parent = (api?.groups ?? []).reduce(group, holder);
    // Generated pages come in their own order, which equal ranks keep.
    const rank = api ? "4" : flat === "index.html" ? "0" : `2${sortKey(file)}`;
    const item = isFront ? parent : add(file, parent, label, rank);
    items.set(api ? `${apiFolder}/${api.file}` : file, Object.assign(item, { label, url: page.url.slice(1) }));
  }

  for (const [index, path] of first.entries()) {
    const item = items.get(path) ?? items.get(`${path}.md`);
    if (item && ranks.get(item) !== "0") ranks.set(item, sortKey(`1.${index}`).replace(/^0+/, ""));
  }
  const rankOf = (item: NavItem) => ranks.get(item) ?? "";
  for (const { children } of new Set(items.values())) children.sort((a, b) => compare(rankOf(a), rankOf(b)));
  return { root, items };
}
