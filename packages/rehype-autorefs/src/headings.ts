import { headingSlugs, headingTargets, labelTarget, type Target } from "@repydoc/inventory";
import type { Element, Nodes, Root } from "hast";
import { visit } from "unist-util-visit";

function textOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  return "children" in node ? node.children.map(textOf).join("") : "";
}

export interface PageIds {
  /** Every id and heading of the page. */
  targets: Target[];
  /** The headings that have no id yet, by the slug that they would get. */
  unnamed: Map<string, Element>;
}

export function readIds(tree: Root): PageIds {
  const ids = new Set<string>();
  const headings: Element[] = [];
  const targets: Target[] = [];
  visit(tree, "element", (node) => {
    const { id } = node.properties;
    if (id) ids.add(String(id));
    if (/^h[1-6]$/.test(node.tagName)) headings.push(node);
    else if (id) targets.push(labelTarget(String(id)));
  });
  const slug = headingSlugs(ids);
  const unnamed = new Map<string, Element>();
  for (const node of headings) {
    const id = node.properties.id ? String(node.properties.id) : slug(textOf(node));
    if (!node.properties.id) unnamed.set(id, node);
    targets.push(...headingTargets(id, textOf(node), !unnamed.has(id)));
  }
  return { targets, unnamed };
}
