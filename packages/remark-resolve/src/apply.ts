import {
  type Answer,
  type Applier,
  type Autoref,
  anchor,
  createTagRewriter,
  isLinkAttribute,
  mdastSpots,
  type Resolver,
  setHeadingId,
} from "@repydoc/autorefs";
import type { Heading, Parents, PhrasingContent, Root, RootContent } from "mdast";

const text = (value: string): PhrasingContent[] => (value ? [{ type: "text", value }] : []);

function replacement({ children, position, data }: Autoref, answer: Answer): PhrasingContent[] {
  if (!("link" in answer)) return [...text(answer.before), ...children, ...text(answer.after)];
  const { link, properties } = answer;
  // An attribute list may have given the placeholder attributes of its own.
  const own = Object.entries(data?.hProperties ?? {}).filter(([name]) => isLinkAttribute(name));
  const className = [...properties.className, ...[data?.hProperties?.className ?? []].flat().map(String)];
  const hProperties = own.length > 0 ? { ...properties, ...Object.fromEntries(own), className } : properties;
  // The tooltip is for HTML only: in Markdown it would double the length of every link.
  return [
    { type: "link", url: link.url, children: link.text ? text(link.text) : children, position, data: { hProperties } },
  ];
}

function apply(tree: Root, resolver: Resolver): void {
  const rewrite = createTagRewriter(resolver);

  function finish(node: RootContent, inLink: boolean): RootContent[] | undefined {
    const { type } = node;
    if (type === "html") node.value = rewrite(node.value);
    // These are no longer written back in our own syntax.
    else if (type === "anchor") delete node.written;
    else if (type === "heading") delete node.data?.writtenId;
    if (type === "heading" && node.data?.isEcho) return [];
    if ("children" in node)
      finishChildren(node, inLink || type === "link" || type === "linkReference" || type === "autoref");
    return type === "autoref" ? replacement(node, resolver.answer(node.reference, inLink)) : undefined;
  }

  function finishChildren(parent: Parents, inLink: boolean): void {
    let finished: RootContent[] | undefined;
    for (const [index, child] of parent.children.entries()) {
      const nodes = finish(child, inLink);
      if (nodes) finished ??= parent.children.slice(0, index);
      finished?.push(...(nodes ?? [child]));
    }
    if (finished) parent.children = finished as Parents["children"];
  }

  finishChildren(tree, false);
}

export const mdastApplier: Applier<Root, Heading> = {
  name: "remark-resolve",
  spots: mdastSpots,
  nameHeading(heading, naming) {
    if ("id" in naming) setHeadingId(heading, naming.id);
    else heading.children.unshift(anchor(naming.anchor));
  },
  apply,
};
