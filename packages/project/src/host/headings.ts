import { type RegisteredPage, titleKey } from "@repydoc/inventory";
import { anchor, headingId, setHeadingId } from "@repydoc/remark-autorefs";
import type { Heading, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import type { FinishedPage } from "./finish.ts";

/** The ids that the scan gave to the headings with these titles, which links to them use. */
export function scannedHeadingIds(
  page: RegisteredPage | undefined,
  titles: string[],
  taken: Set<string>,
): (string | undefined)[] {
  const scanned = (page?.targets ?? []).filter(({ standing, id }) => standing === "title" && id && !taken.has(id));
  if (scanned.length === titles.length) return scanned.map((target) => target.id);
  // The host sees other headings than the scan did: a template made some, or this is an excerpt.
  return titles.map((title) => {
    const index = scanned.findIndex((target) => target.name === titleKey(title));
    return index < 0 ? undefined : scanned.splice(index, 1)[0]?.id;
  });
}

export function idsWithin(objects: FinishedPage["objects"]): Set<string> {
  const ids = new Set<string>();
  visit({ type: "root", children: objects } as Root, (node) => {
    const id = (node.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
    if (id) ids.add(id);
  });
  return ids;
}

/**
 * Makes links to a page's headings land. A heading keeps the id that the host gives it, since that is in people's
 * bookmarks, and gets an anchor where the scan chose another. Only one whose id is an object's is renamed.
 * `hostId` is asked for each heading with no id, in order.
 */
export function nameHeadings(
  { headings, objects }: FinishedPage,
  page: RegisteredPage | undefined,
  hostId: (title: string, heading: Heading) => string,
): void {
  const taken = idsWithin(objects);
  const titles = headings.map((node) => textOf(node, { includeHtml: false }));
  const ours = scannedHeadingIds(page, titles, taken);
  const theirs = headings.map((node, index) => headingId(node) ?? hostId(titles[index] ?? "", node));
  for (const [index, node] of headings.entries()) {
    const id = ours[index];
    if (!id || headingId(node)) continue;
    if (taken.has(theirs[index] ?? "")) setHeadingId(node, id);
    else if (!theirs.includes(id)) node.children.unshift(anchor(id));
  }
}
