import { posix } from "node:path";
import { nearest, type Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { apiFolderOf } from "../addresses.ts";
import { matcher } from "../listing.ts";
import type { Contents, SitePage } from "../pages.ts";
import { configEntries, listEntries, pathFrom } from "./entries.ts";
import { folderTree } from "./folders.ts";
import type { NavItem } from "./items.ts";
import { type Surroundings, writtenTree } from "./written.ts";

export interface Navigation {
  root: NavItem;
  /** The items that have pages, in reading order. */
  order: NavItem[];
  /** The place in `order` of each page, by its `url`. */
  indexOf: Map<string, number>;
  /** How many levels are few enough to be listed on every page. */
  openDepth: number;
  /** Those that `nav` gives. */
  titles: Map<SitePage, string>;
}

const alwaysListed = 50;

function openDepthOf(root: NavItem): number {
  let depth = 0;
  for (let level = root.children, count = level.length; level.length > 0 && count <= alwaysListed; depth++) {
    level = level.flatMap((item) => item.children);
    count += level.length;
  }
  return depth;
}

/** The items that have pages. On the way, each learns its parent. */
function inOrder(item: NavItem): NavItem[] {
  for (const child of item.children) child.parent = item;
  return [...(item.url === undefined ? [] : [item]), ...item.children.flatMap(inOrder)];
}

type Tree = Pick<Navigation, "root" | "titles">;

function byFolders(project: HostProject, site: Surroundings, names: string[]): Tree {
  const first = names.map((name) => pathFrom(".", name).replace(/\/$/, ""));
  const shown = site.pages.filter((page) => !site.isUnlisted(page) || first.includes(page.file));
  const { root, items } = folderTree(shown, site.titleOf, site.apiFolder, first);
  for (const [index, path] of first.entries()) {
    if (items.has(path) || items.has(`${path}.md`) || site.excluded.has(path)) continue;
    site.problems.push({
      ...{ ruleId: "bad-config", severity: "warning", suggestion: nearest(path, [...items.keys()]) },
      message: `\`site.nav\` names \`${names[index]}\`, which is no page or folder of the docs`,
      ...project.placeInConfig(["site", "nav", String(index)]),
    });
  }
  return { root, titles: new Map() };
}

function asWritten(project: HostProject, site: Surroundings): Tree {
  const { nav, nav_only } = project.config.site ?? {};
  const placeOf = (keys: string[]) => project.placeInConfig(["site", "nav", ...keys]);
  const entries = site.entriesIn(".") ?? configEntries(nav ?? "*", placeOf, site.problems);
  const { children, titles, others } = writtenTree(entries, site);
  const left = others.filter((page) => nav_only && !page.api).map((page) => page.file);
  if (left.length > 0) {
    const names = `${left
      .slice(0, 5)
      .map((file) => `\`${file}\``)
      .join(", ")}${left.length > 5 ? ` and ${left.length - 5} more` : ""}`;
    const message = `The sidebar leaves out ${names}; name a page in \`nav\`, or in \`not_in_nav\` if that is meant`;
    site.problems.push({ ruleId: "not-in-nav", severity: "note", message, ...placeOf([]) });
  }
  const rest = folderTree(
    others.filter((page) => !nav_only || page.api),
    site.titleOf,
    site.apiFolder,
  ).root;
  return { root: { label: "", children: [...children, ...rest.children] }, titles };
}

/** The tree of a site's pages. */
export function buildNavigation(
  project: HostProject,
  contents: Contents,
  titleOf: (page: SitePage) => string,
): { navigation: Navigation; problems: Problem[] } {
  const { nav = [], nav_only, nav_file, not_in_nav } = project.config.site ?? {};
  const isNamedUnlisted = matcher(not_in_nav);
  const read = new Set<SitePage>();
  const site: Surroundings = {
    ...contents,
    titleOf,
    apiFolder: apiFolderOf(project.config),
    isUnlisted: ({ file }) => isNamedUnlisted(file) || posix.basename(file) === nav_file,
    entriesIn(folder) {
      const page = nav_file && contents.pages.find(({ file }) => file === posix.join(folder, nav_file));
      // A list that names its own folder is not read again.
      if (!page || read.has(page)) return undefined;
      read.add(page);
      return listEntries(project.parse(page.value, page), page.path, folder);
    },
    problems: [],
  };
  const names = nav.filter((entry) => typeof entry === "string");
  const isWritten = nav_file || names.length < nav.length || (nav_only && nav.length > 0);
  const { root, titles } = isWritten ? asWritten(project, site) : byFolders(project, site, names);
  const order = inOrder(root);
  const indexOf = new Map(order.map((item, index) => [`/${item.url}`, index]));
  return { navigation: { root, order, indexOf, openDepth: openDepthOf(root), titles }, problems: site.problems };
}
