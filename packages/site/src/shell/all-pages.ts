import { escapeHtml } from "@repydoc/model";
import type { NavItem } from "../navigation/items.ts";
import { places } from "../places.ts";
import type { Site } from "../site.ts";
import { pageShell } from "./page.ts";
import { hrefOf } from "./sidebar.ts";

function list({ children }: NavItem): string {
  const items = children.map((item) => {
    const label = escapeHtml(item.label);
    const href = hrefOf(item, "./");
    return `<li>${href === undefined ? `<span>${label}</span>` : `<a href="${href}">${label}</a>`}${list(item)}`;
  });
  return items.length > 0 ? `<ul>${items.join("")}</ul>` : "";
}

/** The one page that lists all others, for long sidebars and for readers with no search. */
export function allPages(site: Site, file = places.contents, title = "All pages"): string {
  const content = `<h1>${escapeHtml(title)}</h1><div class="rp-all">${list(site.navigation.root)}</div>`;
  return pageShell(site, { file, title, content });
}

/** For a site with no `index.md`: the way to its one top page, or else the list of pages. */
export function frontPage(site: Site): string {
  let top = site.navigation.root;
  while (top.url === undefined && top.children.length === 1) top = top.children[0] as NavItem;
  const page = allPages(site, "index.html", site.title);
  if (!top.url) return page;
  return page.replace("</head>", () => `<meta http-equiv="refresh" content="0; url=./${top.url}">\n</head>`);
}

/** A server shows it at any address, so its links start from the site's root. */
export function notFound(site: Site, base: string): string {
  const root = escapeHtml(new URL(base).pathname);
  const content = `<h1>Page not found</h1><p>There is no page at this address. Search for it, or see <a href="${root}${places.contents}">all pages</a>.</p>`;
  return pageShell(site, { file: places.notFound, root, title: "Page not found", content });
}
