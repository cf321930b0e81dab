import {
  type Answer,
  type Applier,
  aliasesOf,
  createTagRewriter,
  idsInHtml,
  isLinkAttribute,
  type Resolver,
  referenceFromProperties,
  type Spots,
} from "@repydoc/autorefs";
import type { Element, ElementContent, Nodes, Parents, Root } from "hast";

/** HTML that was written in the Markdown, which reaches hast unparsed. */
type AnyNode = Nodes | { type: "raw"; value: string };

const text = (value: string): ElementContent[] => (value ? [{ type: "text", value }] : []);

/** A heading's words are what they are in Markdown, where a footnote's mark has none. */
function titleOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  const isMark = node.type === "element" && node.properties.dataFootnoteRef !== undefined;
  return "children" in node && !isMark ? node.children.map(titleOf).join("") : "";
}

const isFilled = (node: AnyNode) => node.type !== "text" || node.value.trim() !== "";

function anchorsIn(node: AnyNode | undefined): (string | undefined)[] | undefined {
  if (node?.type !== "element" || node.tagName !== "p") return undefined;
  return node.children.filter(isFilled).map((child) => {
    const isAnchor = child.type === "element" && child.tagName === "a" && child.children.length === 0;
    return isAnchor && child.properties.id ? String(child.properties.id) : undefined;
  });
}

function spots(tree: Root): Spots<Element> {
  const found: Spots<Element> = { headings: [], ids: [] };
  function read(node: AnyNode, index: number, siblings: AnyNode[]): void {
    if (node.type === "raw") found.ids.push(...idsInHtml(node.value));
    if (node.type === "element") {
      const given = node.properties.id || (node.tagName === "a" && node.properties.name);
      const id = given ? String(given) : undefined;
      if (/^h[1-6]$/.test(node.tagName)) {
        const aliases = aliasesOf((distance) => anchorsIn(siblings[index - distance]));
        found.headings.push({ node, id, title: titleOf(node), aliases });
      } else if (id) found.ids.push(id);
    }
    if ("children" in node) node.children.filter(isFilled).forEach(read);
  }
  read(tree, 0, []);
  return found;
}

function replacement({ children, position, properties: given }: Element, answer: Answer): ElementContent[] {
  if (!("link" in answer)) return [...text(answer.before), ...children, ...text(answer.after)];
  const { link } = answer;
  const own = Object.entries(given).filter(([name]) => isLinkAttribute(name));
  const className = [...answer.properties.className, ...[given.className ?? []].flat().map(String)];
  const properties = { href: link.url, ...answer.properties, ...Object.fromEntries(own), className };
  return [{ type: "element", tagName: "a", properties, children: link.text ? text(link.text) : children, position }];
}

function apply(tree: Root, resolver: Resolver): void {
  const rewrite = createTagRewriter(resolver);

  function finish(node: AnyNode, inLink: boolean): AnyNode | AnyNode[] {
    if (node.type === "raw") node.value = rewrite(node.value);
    // MDX's own nodes hold elements too.
    if (!("children" in node)) return node;
    const tagName = node.type === "element" ? node.tagName : undefined;
    const isLink = inLink || tagName === "a" || tagName === "autoref";
    node.children = node.children.flatMap((child) => finish(child, isLink)) as Parents["children"];
    if (node.type !== "element" || tagName !== "autoref") return node;
    return replacement(node, resolver.answer(referenceFromProperties(node.properties), inLink));
  }

  finish(tree, false);
}

export const hastApplier: Applier<Root, Element> = {
  name: "rehype-autorefs",
  spots,
  nameHeading(heading, naming) {
    if ("id" in naming) heading.properties.id = naming.id;
    else heading.children.unshift({ type: "element", tagName: "a", properties: { id: naming.anchor }, children: [] });
  },
  apply,
};
