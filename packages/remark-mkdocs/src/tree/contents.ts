import { headingTitle, mdastSpots } from "@repydoc/autorefs";
import type { Heading, List, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Settings } from "../extensions.ts";
import { paragraph, text } from "../nodes/build.ts";
import { slugifyOf, uniqueIds } from "../slugs.ts";
import { spanning } from "./page.ts";

/** The id that MkDocs gives each heading, and what makes further ids that are free. */
export function headingIds(tree: Root, settings: Settings) {
  const { headings, ids } = mdastSpots(tree);
  const [slugify, unique] = [slugifyOf(settings), uniqueIds([...ids, ...headings.flatMap(({ id }) => id ?? [])])];
  return { headings: headings.map(({ node, title, id }) => ({ node, id: id ?? unique(slugify(title)) })), unique };
}

function listOfHeadings(tree: Root, settings: Settings): List {
  const [last = 6, first = 1] = String(settings.toc_depth ?? 6)
    .split("-")
    .map(Number)
    .reverse();
  const emptyList = (): List => ({ type: "list", spread: false, children: [] });
  const top = emptyList();
  const open: { depth: number; list: List }[] = [];
  for (const { node, id } of headingIds(tree, settings).headings) {
    if (node.depth < first || node.depth > last) continue;
    while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
    const link = paragraph([{ type: "link", url: `#${id}`, children: [text(headingTitle(node))] }]);
    const list = emptyList();
    (open.at(-1)?.list ?? top).children.push({ type: "listItem", spread: false, children: [link, list] });
    open.push({ depth: node.depth, list });
  }
  visit(top, "listItem", (item) => {
    item.children = item.children.filter((child) => child.type !== "list" || child.children.length > 0);
  });
  return top;
}

/** The settings of `toc`: the level of the top headings, and the list of headings in place of the first `[TOC]`. */
export function applyContents(tree: Root, settings: Settings): void {
  const shift = Number(settings.baselevel ?? 1) - 1;
  if (shift > 0)
    visit(tree, "heading", (node) => {
      node.depth = Math.min(6, node.depth + shift) as Heading["depth"];
    });
  const marker = settings.marker ?? "[TOC]";
  const at = tree.children.findIndex((node) => {
    const [words, more] = node.type === "paragraph" ? node.children : [];
    return words?.type === "text" && !more && words.value === marker;
  });
  const written = tree.children[at];
  if (!written) return;
  const data = { hProperties: { className: ["toc"] }, marker: String(marker) };
  tree.children[at] = spanning({ ...listOfHeadings(tree, settings), data }, written);
}

declare module "mdast" {
  interface ListData {
    /** The `[TOC]` that it stands for. */
    marker?: string;
  }
}
