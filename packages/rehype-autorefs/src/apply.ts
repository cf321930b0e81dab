import { type Link, type Reference, type Resolved, referenceFromProperties } from "@repydoc/inventory";
import type { Element, ElementContent, Parents } from "hast";

/** The attributes of the `<a>` that a reference becomes. */
export function linkProperties({ url, title, external }: Link): { href: string; title?: string; className: string[] } {
  return { href: url, title, className: external ? ["rp-ref", "rp-external"] : ["rp-ref"] };
}

function replacement(node: Element, reference: Reference, link: Link | undefined): ElementContent[] {
  if (link) {
    const children: ElementContent[] = link.text ? [{ type: "text", value: link.text }] : node.children;
    return [{ type: "element", tagName: "a", properties: linkProperties(link), children, position: node.position }];
  }
  if (reference.literal === undefined) return node.children;
  return [{ type: "text", value: "[" }, ...node.children, { type: "text", value: `]${reference.literal}` }];
}

/** Replaces each `<autoref>` element in a tree with a link, or with its text. */
export function applyToHast(parent: Parents, resolve: (reference: Reference) => Resolved, inLink = false): void {
  let changed = false;
  const children = parent.children.map((node) => {
    // MDX's own nodes hold elements too.
    if (!("children" in node)) return node;
    const tagName = node.type === "element" ? node.tagName : undefined;
    applyToHast(node, resolve, inLink || tagName === "a" || tagName === "autoref");
    if (tagName !== "autoref") return node;
    changed = true;
    const reference = referenceFromProperties(node.properties);
    return replacement(node, reference, inLink ? undefined : resolve(reference).link);
  });
  if (changed) parent.children = children.flat() as ElementContent[];
}
