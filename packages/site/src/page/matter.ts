import { headingId, mdastSpots, slugOf } from "@repydoc/autorefs";
import { readFrontMatter } from "@repydoc/remark-autodoc";
import type { Heading, Root } from "mdast";

/** Takes a page's front matter out of its tree. */
export function takeMatter(tree: Root): Record<string, unknown> {
  const { data } = readFrontMatter(tree);
  if (/^(yaml|toml)$/.test(tree.children[0]?.type ?? "")) tree.children.shift();
  return data;
}

/** Gives a page with no heading of the first level its title as one. `taken` are the ids of its other headings. */
export function showTitle(tree: Root, title: string, taken: string[]): void {
  const { headings, ids } = mdastSpots(tree);
  const isRaw = tree.children.some((node) => node.type === "html" && /<h1[\s>]/i.test(node.value));
  if (isRaw || headings.some(({ node }) => node.depth === 1)) return;
  const slug = slugOf(title);
  const isFree = slug && ![...taken, ...ids, ...headings.map(({ node }) => headingId(node))].includes(slug);
  const data = { hProperties: { id: isFree ? slug : "rp-title" } };
  tree.children.unshift({ type: "heading", depth: 1, children: [{ type: "text", value: title }], data } as Heading);
}
