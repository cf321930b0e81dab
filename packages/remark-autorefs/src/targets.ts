import { headingSlugs, headingTargets, labelTarget, type Target } from "@repydoc/inventory";
import type { Heading, Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { headingId } from "./heading-id.ts";

const htmlIdPattern = /<[a-z][^<>]*?\sid\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s"'<>]+))/gi;

function anchorsOnly(node: Nodes | undefined): string[] | undefined {
  if (node?.type !== "paragraph" || textOf(node).trim() !== "") return undefined;
  return node.children.flatMap((child) => (child.type === "anchor" ? [child.id] : []));
}

/**
 * The headings and anchors of a page, with the ids that the final pass gives them.
 * `taken` are the ids that the page's objects will have, which a heading's slug steps aside for.
 */
export function proseTargets(tree: Root, taken: Iterable<string> = []): Target[] {
  const headings: { node: Heading; aliases: string[] }[] = [];
  const anchors = new Set<string>();
  visit(tree, (node, index = 0, parent) => {
    if (node.type === "anchor") anchors.add(node.id);
    if (node.type === "html") {
      for (const match of node.value.matchAll(htmlIdPattern)) anchors.add(match[1] ?? match[2] ?? match[3] ?? "");
    }
    if (node.type !== "heading") return;
    // An anchor just before a heading is another name for it.
    const aliases: string[] = [];
    for (let before = index - 1; ; before--) {
      const ids = anchorsOnly(parent?.children[before]);
      if (!ids) break;
      aliases.push(...ids);
    }
    headings.push({ node, aliases });
  });

  const slug = headingSlugs([...taken, ...anchors, ...headings.flatMap(({ node }) => headingId(node) ?? [])]);
  const targets = headings.flatMap(({ node, aliases }) => {
    const title = textOf(node, { includeHtml: false, includeImageAlt: false });
    const explicit = headingId(node);
    const id = explicit ?? slug(title);
    for (const alias of aliases) anchors.delete(alias);
    return [
      ...headingTargets(id, title, explicit !== undefined),
      ...aliases.map((name) => labelTarget(name, id, title)),
    ];
  });
  return [...targets, ...Array.from(anchors, (id) => labelTarget(id))];
}
