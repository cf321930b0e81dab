import { candidatesOf, headingId, lookUp, type Reference, type Registry } from "@repydoc/autorefs";
import { type Autodoc, expandPage, outlinePage } from "@repydoc/remark-autodoc";
import type { Backlink } from "@repydoc/render";
import type { Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { ScannedPage } from "./scan.ts";

/** A reference, and the object or heading that it stands under. */
export interface Mention {
  reference: Reference;
  from: Backlink;
}

/** Every reference that a page makes, in its own prose and in the objects that it shows. */
export function gatherMentions(tree: Root, markdown: string, page: ScannedPage, autodoc: Autodoc): Mention[] {
  expandPage(outlinePage(tree, markdown, autodoc), autodoc, page.path);
  const mentions: Mention[] = [];
  const base = { page: page.path, pageTitle: page.title ?? page.url };
  const slugged = page.targets.filter(
    (target) => target.standing === "heading" && target.id && !target.id.includes("--"),
  );
  let underHeading: Backlink = { ...base, isObject: false };

  function walk(node: Nodes, object: Backlink | undefined): void {
    // Lists of members are navigation, not use.
    if (node.type === "apiSection" && (node.kind === "summary" || node.kind === "backlinks")) return;
    // Nor is the line that says where a member comes from.
    if (String(node.data?.hProperties?.className).includes("rp-origin")) return;
    if (node.type === "heading" && !object) {
      underHeading = { ...base, id: headingId(node) ?? slugged.shift()?.id, title: textOf(node), isObject: false };
    }
    if (node.type === "autoref") {
      const reference = node.reference.file || object ? node.reference : { ...node.reference, version: page.version };
      mentions.push({ reference, from: object ?? underHeading });
    }
    const inner = node.type === "apiObject" ? { ...base, id: node.path, title: node.path, isObject: true } : object;
    if ("children" in node) for (const child of node.children) walk(child, inner);
  }

  walk(tree, undefined);
  return mentions;
}

export const backlinksKey = (page: string, id: string): string => `backlinks:${page}#${id}`;

/** What refers to each object, by `backlinksKey`. An object's mentions of itself, and its members', are left out. */
export function indexBacklinks(mentions: Mention[], registry: Registry): Map<string, Backlink[]> {
  const index = new Map<string, Map<string, Backlink>>();
  for (const { reference, from } of mentions) {
    const match = reference.page ? undefined : lookUp(registry, reference, candidatesOf(reference, registry));
    for (const { page, id, domain } of match && "local" in match ? match.local : []) {
      if (!id || domain !== "py" || (from.isObject && `${from.id}.`.startsWith(`${id}.`))) continue;
      const key = backlinksKey(page.path, id);
      index.set(key, (index.get(key) ?? new Map()).set(`${from.page}#${from.id}`, from));
    }
  }
  const byPage = (a: Backlink, b: Backlink) => (a.page < b.page ? -1 : Number(a.page > b.page));
  return new Map(Array.from(index, ([key, found]) => [key, [...found.values()].sort(byPage)]));
}
