// Most of a reference page is a few kinds of nodes. Written straight to text they take a third of the time that the way
// through hast does. A test holds both ways to the same bytes.
import { withFragment } from "@repydoc/inventory";
import type { Properties } from "hast";
import type { Nodes, Parents } from "mdast";

const attributeNames = new Map([
  ["className", "class"],
  ["dataTocKind", "data-toc-kind"],
  ["dataTocLabel", "data-toc-label"],
  ["href", "href"],
  ["id", "id"],
  ["title", "title"],
]);

/** The nodes whose element is their `hName`, or else the one given here. */
const tagNames = new Map([
  ...`admonition anchor apiCode apiObject apiSection apiSpan blockTitle definitionDetails definitionList definitionTerm
     versionNote`
    .split(/\s+/)
    .map((type) => [type, "div"] as const),
  ["emphasis", "em"],
  ["inlineCode", "code"],
  ["paragraph", "p"],
  ["strong", "strong"],
]);
const plainTags = new Set("a code dd details div dl dt em p span strong summary".split(" "));

const escaped = (text: string) => (/[&<]/.test(text) ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : text);

/** Nothing if one of them needs care. */
function attributesOf(properties: Properties | undefined): string | undefined {
  let written = "";
  for (const key in properties) {
    const given = properties[key];
    if (given === undefined || given === null) continue;
    const name = attributeNames.get(key);
    const value = key === "className" && Array.isArray(given) ? given.join(" ") : given;
    if (!name || typeof value !== "string" || /^$|^\s|\s$|["&'`\0]/.test(value)) return undefined;
    written += ` ${name}="${value}"`;
  }
  return written;
}

/** The HTML of a node that holds no reference to a definition. `writeAny` is the way through hast. */
export function quickHtml(top: Nodes, writeAny: (node: Nodes) => string): string {
  function contentOf({ children }: Parents): string | undefined {
    let html = "";
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes;
      // A break takes the spaces from what follows it.
      if (child.type === "break") return undefined;
      html += write(child) ?? writeAny(child);
    }
    return html;
  }

  function element(tag: string, attributes: string | undefined, node: Parents, after = ""): string | undefined {
    const content = attributes === undefined ? undefined : contentOf(node);
    return content === undefined ? undefined : `<${tag}${attributes}>${content}${after}</${tag}>`;
  }

  function write(node: Nodes): string | undefined {
    const { data } = node;
    if (node.type === "apiToken") return data ? undefined : escaped(node.value);
    if (node.type === "text") return data || /[\r\n]/.test(node.value) ? undefined : escaped(node.value);
    const properties = data?.hProperties ?? undefined;
    if (node.type === "link")
      return (
        properties &&
        element("a", attributesOf({ href: node.url, title: node.title ?? undefined, ...properties }), node)
      );
    if (node.type === "heading") {
      const href = attributesOf({ href: withFragment("", String(properties?.id)) });
      const permalink = `<a class="rp-permalink"${href} aria-hidden="true" tabindex="-1"></a>`;
      return href && element(`h${node.depth}`, attributesOf(properties), node, permalink);
    }
    if (node.type === "apiSpan" && node.data.hName === "pre" && attributesOf(properties) === "")
      return element("pre", ' tabindex="0"', node);
    const usual = tagNames.get(node.type);
    const tag = data?.hName ?? usual;
    if (!usual || !tag || !plainTags.has(tag) || data?.hChildren) return undefined;
    const attributes = attributesOf(properties);
    if (node.type !== "inlineCode") return element(tag, attributes, node as Parents);
    return attributes === undefined || /[\r\n]/.test(node.value)
      ? undefined
      : `<${tag}${attributes}>${escaped(node.value)}</${tag}>`;
  }

  return write(top) ?? writeAny(top);
}
