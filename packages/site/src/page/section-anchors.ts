import type { Element, Nodes, Root } from "hast";

const textOf = (node: Nodes): string =>
  node.type === "text" ? node.value : "children" in node ? node.children.map(textOf).join("") : "";

const elementsIn = (node: Root | Element): Element[] =>
  node.children.flatMap((child) => (child.type === "element" ? [child, ...elementsIn(child)] : []));

/** The id that Pandoc, and so Quarto, gives a heading. */
const pandocId = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_.-]/gu, "")
    .trim()
    .replace(/\s+/g, "-")
    .replace(/^\P{L}+/u, "");

/** The title of a docstring's section, or a heading within a docstring, whose id is `shop.Cart--usage`. */
function titleIn(element: Element): Element | undefined {
  if (/^h[1-6]$/.test(element.tagName)) return /\w--\w/.test(String(element.properties.id)) ? element : undefined;
  const [first] = element.children;
  const hasClass = (node: Element, name: string) => [node.properties.className].flat().includes(name);
  return hasClass(element, "rp-section") && first?.type === "element" && hasClass(first, "rp-title")
    ? first
    : undefined;
}

/** A rehype plugin that gives each section of a docstring a short anchor: `#examples`, and then `#examples-1`. */
export const sectionAnchors = () => (tree: Root) => {
  const elements = elementsIn(tree);
  const taken = new Set(elements.map(({ properties }) => properties.id));
  const counts = new Map<string, number>();
  for (const title of elements.flatMap((element) => titleIn(element) ?? [])) {
    const stem = pandocId(textOf(title));
    const count = counts.get(stem) ?? 0;
    const id = count > 0 ? `${stem}-${count}` : stem;
    counts.set(stem, count + 1);
    if (stem && !taken.has(id))
      title.children.unshift({ type: "element", tagName: "span", properties: { id }, children: [] });
    taken.add(id);
  }
};
