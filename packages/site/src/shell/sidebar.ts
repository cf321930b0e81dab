import { isAbsoluteUrl } from "@repydoc/autorefs";
import { escapeHtml } from "@repydoc/model";
import type { NavItem } from "../navigation/items.ts";
import type { Navigation } from "../navigation/navigation.ts";
import { places } from "../places.ts";

/** A longer list shows the part around the page, so that a page weighs no more as the site grows. */
const longestList = 80;

/** Where an item itself leads, ready for an attribute. */
export function hrefOf({ url, href }: NavItem, root: string): string | undefined {
  if (href === undefined) return url === undefined ? undefined : root + url;
  return isAbsoluteUrl(href) || href.startsWith("/") ? escapeHtml(href) : root + escapeHtml(href);
}

/** A folder with no page of its own leads to its first. */
function firstHref(item: NavItem, root: string): string {
  const first = item.children.find((child) => child.href === undefined) ?? item.children[0];
  return hrefOf(item, root) ?? (first ? firstHref(first, root) : root);
}

function link(item: NavItem, root: string, attributes = ""): string {
  const away = isAbsoluteUrl(item.href ?? "") ? ' class="rp-away"' : "";
  return `<a href="${firstHref(item, root)}"${away}${attributes}>${escapeHtml(item.label)}</a>`;
}

/** The items from the top down to this one. */
const trailOf = (item: NavItem | undefined): NavItem[] => (item?.parent ? [...trailOf(item.parent), item] : []);

/** The site's top levels, and the way down to the current page. */
export function sidebar(navigation: Navigation, current: NavItem | undefined, root: string): string {
  const trail = trailOf(current);

  function entry(item: NavItem, depth: number): string {
    if (item.children.length === 0) return `<li>${link(item, root, item === current ? ' aria-current="page"' : "")}`;
    if (trail[depth] !== item && depth + 1 >= navigation.openDepth) return `<li class="rp-closed">${link(item, root)}`;
    const head =
      item.url !== undefined
        ? link(item, root, item === current ? ' aria-current="page"' : "")
        : `<span>${escapeHtml(item.label)}</span>`;
    return `<li class="rp-open">${head}${list(item, depth + 1)}`;
  }

  function list({ children }: NavItem, depth: number): string {
    const middle = children.indexOf(trail[depth] as NavItem);
    const start = Math.max(0, Math.min(middle - longestList / 2, children.length - longestList));
    const shown = children.slice(start, start + longestList).map((item) => entry(item, depth));
    const more = (count: number) =>
      count > 0 ? `<li class="rp-more"><a href="${root}${places.contents}">${count} more</a>` : "";
    return `<ul>${more(start)}${shown.join("")}${more(children.length - start - longestList)}</ul>`;
  }

  return list(navigation.root, 0);
}

export function breadcrumbs(current: NavItem | undefined, root: string): string {
  const above = trailOf(current?.parent).map((item) =>
    item.url !== undefined ? link(item, root) : escapeHtml(item.label),
  );
  return above.length > 0
    ? `<nav class="rp-trail" aria-label="Breadcrumbs"><ol><li>${above.join("<li>")}</ol></nav>`
    : "";
}

/** Links to the pages before and after the one at `index`. */
export function neighbours({ order }: Navigation, index: number, root: string): string {
  const [previous, next] = [order[index - 1], order[index + 1]];
  const card = (item: NavItem | undefined, rel: string, word: string) =>
    item ? `<a href="${root}${item.url}" rel="${rel}"><small>${word}</small> ${escapeHtml(item.label)}</a>` : "";
  return card(previous, "prev", "Previous") + card(next, "next", "Next");
}
