import { posix } from "node:path";
import { decodeUrl } from "@repydoc/autorefs";
import type { Problem } from "@repydoc/model";
import type { HostProject, PageParser } from "@repydoc/project";
import { readFrontMatter } from "@repydoc/remark-autodoc";
import { buildNavigation, findContents, findRedirects, labelFor, type NavItem, type SitePage } from "@repydoc/site";
import { toString as textOf } from "mdast-util-to-string";

/** A page of the docs folder, as MkDocs would publish it. */
export interface MkdocsPage {
  path: string;
  /** Its path from the docs folder, with slashes. */
  file: string;
  /** Its address from the site's root, with no slash or suffix at either end: `guide/start`. The home page's is empty. */
  route: string;
  value: string;
  title: string;
  /** Its front matter. */
  data: Record<string, unknown>;
  /** Whether `api` asks for it. */
  isGenerated: boolean;
}

/** A line of the sidebar: a page, a link that leaves the site, or a group, which may have a page too. */
export interface SidebarEntry {
  label: string;
  page?: MkdocsPage;
  href?: string;
  children: SidebarEntry[];
}

export interface Contents {
  /** By their paths. */
  pages: Map<string, MkdocsPage>;
  /** The paths of the other files, by their places in the site. */
  files: Map<string, string>;
  /** The files that the config leaves out, from the docs folder. */
  excluded: Set<string>;
  /** The config's `nav`, or the folders' tree. */
  sidebar: SidebarEntry[];
  /** The HTML files that only lead on, each to a page and a fragment, or to a web address. */
  redirects: Map<string, { page?: MkdocsPage; rest: string }>;
  problems: Problem[];
}

export const routeOf = (address: string): string =>
  address.replace(/(^|\/)index\.html$|\.html$/, "").replace(/^\/|\/$/g, "");

/** What a page says of itself. */
function readOpening(page: SitePage, parse: PageParser) {
  const tree = parse(page.value, page);
  const { data, title } = readFrontMatter(tree);
  const heading = tree.children.find((node) => node.type === "heading" && node.depth === 1);
  const directive = tree.children.find((node) => node.type === "leafDirective");
  const [written, object] = [heading, directive].map((node) => node && textOf(node, { includeHtml: false }).trim());
  return { value: page.value, data, title: title || written, object };
}

/** Lists the docs folder as it is at each call. Only a page that has changed is parsed again. */
export function createLister(project: HostProject, withDrafts: boolean): () => Contents {
  const openings = new Map<string, ReturnType<typeof readOpening>>();

  function openingOf(page: SitePage) {
    const known = openings.get(page.path);
    const opening = known?.value === page.value ? known : readOpening(page, project.parse);
    openings.set(page.path, opening);
    return opening;
  }
  function ownTitle(page: SitePage): string {
    const { title, object } = openingOf(page);
    return title || object || labelFor(posix.basename(routeOf(page.flat))) || "Home";
  }

  return () => {
    // A site that is written to a folder has no drafts. The host's folder is not known, and nothing is in this one.
    const found = findContents(project, withDrafts ? undefined : `${project.cwd}/.repydoc-output`);
    const { navigation, problems } = buildNavigation(project, found, ownTitle);
    const byUrl = new Map<string, MkdocsPage>();
    for (const page of found.pages) {
      const { path, file, value, url, api } = page;
      const { data, title = navigation.titles.get(page) } = openingOf(page);
      const route = routeOf(decodeUrl(url));
      byUrl.set(url, { path, file, route, value, data, title: title || ownTitle(page), isGenerated: Boolean(api) });
    }
    const entryOf = ({ label, url, href, children }: NavItem): SidebarEntry => ({
      ...{ label, href, page: url === undefined ? undefined : byUrl.get(`/${url}`) },
      children: children.map(entryOf),
    });
    // The other earlier addresses are those of the built-in site.
    const flat = new Set(found.pages.map((page) => page.flat));
    const moved = findRedirects(project, { ...found, pages: found.pages.map((page) => ({ ...page, api: undefined })) });
    const redirects: Contents["redirects"] = new Map();
    for (const [file, url] of moved.urls) {
      const [address = ""] = url.split("#");
      const page = byUrl.get(address);
      if (!flat.has(file)) redirects.set(file, { page, rest: page ? url.slice(address.length) : url });
    }
    return {
      ...{ files: found.files, excluded: found.excluded, redirects },
      pages: new Map(Array.from(byUrl.values(), (page) => [page.path, page])),
      sidebar: navigation.root.children.map(entryOf),
      problems: [...found.problems, ...problems, ...moved.problems],
    };
  };
}
