import type { Autoref, Link, Reference, Resolved } from "@repydoc/inventory";
import type { Parents, PhrasingContent } from "mdast";

/** What stands in a placeholder's place: a link, or else its text. */
export function linkOrText({ reference, children, position }: Autoref, link: Link | undefined): PhrasingContent[] {
  if (link) {
    // The tooltip is for HTML only: in Markdown it would double the length of every link.
    const hProperties = { title: link.title, className: link.external ? ["rp-ref", "rp-external"] : ["rp-ref"] };
    const content: PhrasingContent[] = link.text ? [{ type: "text", value: link.text }] : children;
    return [{ type: "link", url: link.url, children: content, position, data: { hProperties } }];
  }
  if (reference.literal === undefined) return children;
  return [{ type: "text", value: "[" }, ...children, { type: "text", value: `]${reference.literal}` }];
}

/** Replaces each `autoref` node in a tree with a link, or with its text. */
export function applyToMdast(parent: Parents, resolve: (reference: Reference) => Resolved, inLink = false): void {
  let changed = false;
  const children = parent.children.map((node) => {
    if (!("children" in node)) return node;
    applyToMdast(node as Parents, resolve, inLink || /^(link|linkReference|autoref)$/.test(node.type));
    if (node.type !== "autoref") return node;
    changed = true;
    return linkOrText(node, inLink ? undefined : resolve(node.reference).link);
  });
  if (changed) parent.children = children.flat() as Parents["children"];
}
