import { posix } from "node:path";
import { nearest, type Problem } from "@repydoc/model";
import { apiFolder, type SitePage } from "./pages.ts";

/** A page, a folder, or a folder with its own page. */
export interface NavItem {
  label: string;
  /** Its page's, from the site's root and with no slash before it. */
  url?: string;
  parent?: NavItem;
  children: NavItem[];
}

export interface Navigation {
  root: NavItem;
  /** The items that have pages, in reading order. */
  order: NavItem[];
  /** The place in `order` of each page, by its `url`. */
  indexOf: Map<string, number>;
  /** How many levels are few enough to be listed on every page. */
  openDepth: number;
}

const alwaysListed = 50;

/** A file's or folder's name as a title. */
export function labelFor(name: string): string {
  const words = name.replace(/^\d+[-_ ]+(?=\D)/, "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function openDepthOf(root: NavItem): number {
  let depth = 0;
  for (let level = root.children, count = level.length; level.length > 0 && count <= alwaysListed; depth++) {
    level = level.flatMap((item) => item.children);
    count += level.length;
  }
  return depth;
}

const inOrder = (item: NavItem): NavItem[] => [...(item.url ? [item] : []), ...item.children.flatMap(inOrder)];

/** Pads numbers, so that `2-b` comes before `10-a`. */
const sortKey = (path: string) => path.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));

/** The tree of a site's pages. `first` names the pages and folders that come before the others of their folder. */
export function buildNavigation(
  pages: SitePage[],
  titleOf: (page: SitePage) => string,
  first: string[],
): { navigation: Navigation; problems: Problem[] } {
  const root: NavItem = { label: "", children: [] };
  /** By the paths of pages and folders below the docs folder. */
  const items = new Map<string, NavItem>([[".", root]]);
  const ranks = new Map<NavItem, string>();

  function add(path: string, parent: NavItem, label: string, rank: string): NavItem {
    const item: NavItem = { label, parent, children: [] };
    parent.children.push(item);
    items.set(path, item);
    ranks.set(item, rank);
    return item;
  }
  function folder(path: string): NavItem {
    const [label, rank] = path === apiFolder ? ["API reference", "4"] : [labelFor(posix.basename(path)), "3"];
    return items.get(path) ?? add(path, folder(posix.dirname(path)), label, rank + sortKey(path));
  }

  for (const page of pages) {
    const { file, output, api } = page;
    const label = api?.label ?? titleOf(page);
    const isFront = api ? api.file === "index.md" : output.endsWith("/index.html");
    const parent = api ? (items.get(`${apiFolder}/${api.parent}`) ?? folder(apiFolder)) : folder(posix.dirname(output));
    // Generated pages come in their own order, which equal ranks keep.
    const rank = api ? "4" : output === "index.html" ? "0" : `2${sortKey(file)}`;
    const item = isFront ? parent : add(file, parent, label, rank);
    items.set(api ? `${apiFolder}/${api.file}` : file, Object.assign(item, { label, url: page.url.slice(1) }));
  }

  const problems = first.flatMap((written, index): Problem[] => {
    const path = posix.normalize(written.trim().replaceAll("\\", "/")).replace(/\/$/, "");
    const item = items.get(path) ?? items.get(`${path}.md`);
    if (item && ranks.get(item) !== "0") ranks.set(item, sortKey(`1.${index}`).replace(/^0+/, ""));
    if (item) return [];
    const message = `\`site.nav\` names \`${written}\`, which is no page or folder of the docs`;
    return [{ ruleId: "bad-config", severity: "warning", message, suggestion: nearest(path, [...items.keys()]) }];
  });
  const rankOf = (item: NavItem) => ranks.get(item) ?? "";
  for (const { children } of new Set(items.values()))
    children.sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b))));

  const order = inOrder(root);
  const indexOf = new Map(order.map((item, index) => [`/${item.url}`, index]));
  return { navigation: { root, order, indexOf, openDepth: openDepthOf(root) }, problems };
}
