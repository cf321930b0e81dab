import { isAbsoluteUrl, isSafeUrl } from "@repydoc/autorefs";
import { type BlockElement, blockElement, inlineElement } from "@repydoc/remark-mkdocs";
import type { Element, Properties, RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import type { PhrasingContent } from "mdast";
import { stylesOf } from "./styles.ts";
import { svgUrl } from "./svg.ts";

type Content = BlockElement["children"];

const words = (list: string) => new Set(list.split(" "));

const blockTags = words(
  "blockquote caption col colgroup dd details div dl dt figcaption figure hr li ol p pre summary table tbody td tfoot th thead tr ul",
);
const inlineTags = words("a abbr b br cite code del em i img ins kbd mark q s samp small span strong sub sup u var");
/** What these hold is no text for a reader. */
const activeTags = words("script iframe object embed template noscript canvas video audio form select textarea link");
const keptProperties = words("align alt colSpan height open rowSpan scope span title width");
const deepest = 100;

/** No `text` node, which hosts would trim, or give emoji and curly quotes. */
const token = (value: string): PhrasingContent => ({ type: "apiToken", value });

/** White space between blocks means nothing, and React refuses it in a table. */
function tidy(content: Content): Content {
  const isSpace = (node: Content[number]) => node.type === "apiToken" && !/[^ \t\n]/.test(node.value);
  return content.every((node) => node.type === "blockElement" || isSpace(node))
    ? content.filter((node) => !isSpace(node))
    : content;
}

function element(name: string, properties: Properties, children: Content): Content[number] {
  return inlineTags.has(name) && children.every(({ type }) => type !== "blockElement")
    ? inlineElement(name, properties, children as PhrasingContent[])
    : blockElement(name, properties, tidy(children));
}

const parse = (html: string) => fromHtml(html, { fragment: true });

/** HTML as nodes that every host takes, with nothing left out. It is for pages, which may hold any HTML. */
export function wholeHtml(html: string): Content {
  function convert(node: RootContent, depth: number): Content {
    if (node.type === "text") return [token(node.value)];
    if (node.type !== "element") return [];
    const { tagName: hName, properties: hProperties, children } = node;
    // Search and the page's Markdown copy have no use for what these hold.
    if (/^(script|style|svg)$/.test(hName) || depth > deepest)
      return [{ type: "blockElement", children: [], data: { hName, hProperties, hChildren: children } }];
    const content = node.children.flatMap((child) => convert(child, depth + 1));
    return [element(hName, hProperties, content)];
  }
  return tidy(parse(html).children.flatMap((node) => convert(node, 0)));
}

/** As much of some HTML as may be shown whoever wrote it, and the names of the tags that were left out with their content. */
export function allowedHtml(html: string): { nodes: Content; refused: string[] } {
  const tree = parse(html);
  const styleOf = stylesOf(tree);
  const refused = new Set<string>();

  function propertiesOf(node: Element): Properties {
    const { href, src } = node.properties;
    const kept = Object.entries(node.properties).filter(([name]) => keptProperties.has(name));
    if (node.tagName === "a" && isAbsoluteUrl(String(href)) && isSafeUrl(String(href))) kept.push(["href", href]);
    if (node.tagName === "img") kept.push(["src", src]);
    const style = styleOf(node);
    return { ...Object.fromEntries(kept), ...(style && { style }) };
  }

  function drawing(node: Element): Content[number] {
    const properties = { ...node.properties, xmlns: "http://www.w3.org/2000/svg" };
    const src = svgUrl(toHtml({ ...node, properties }, { space: "svg" }));
    return inlineElement("img", { src, alt: "", style: styleOf(node) }, []);
  }

  function convert(node: RootContent, depth: number): Content {
    if (node.type === "text") return [token(node.value)];
    if (node.type !== "element" || /^(style|title)$/.test(node.tagName)) return [];
    const { tagName } = node;
    const isLostImage = tagName === "img" && !/^(https?:\/\/|data:image\/)/i.test(String(node.properties.src));
    if (activeTags.has(tagName) || isLostImage || depth > deepest) {
      refused.add(tagName);
      return [];
    }
    if (tagName === "svg") return [drawing(node)];
    const children = node.children.flatMap((child) => convert(child, depth + 1));
    if (/^h[1-6]$/.test(tagName)) return [blockElement("p", {}, [element("strong", propertiesOf(node), children)])];
    return blockTags.has(tagName) || inlineTags.has(tagName)
      ? [element(tagName, propertiesOf(node), children)]
      : children;
  }

  return { nodes: tidy(tree.children.flatMap((node) => convert(node, 0))), refused: [...refused] };
}
