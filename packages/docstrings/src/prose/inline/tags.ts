import { anchor } from "@repydoc/autorefs";
import type { Html, PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { inlineCode, inlineElement, text } from "../../nodes/build.ts";
import type { Spot } from "../../types.ts";
import { inlineTags, type Tag, tagAt } from "../html.ts";
import { image, link } from "../links.ts";

const deepest = 16;

function element({ name, attributes, properties }: Tag, children: PhrasingContent[], spot: Spot): PhrasingContent[] {
  if (name === "code" || name === "tt") return [inlineCode(textOf(children))];
  if (name === "b" || name === "strong") return [{ type: "strong", children }];
  if (name === "i" || name === "em") return [{ type: "emphasis", children }];
  if (name === "s" || name === "del") return [{ type: "delete", children }];
  if (name !== "a") return [inlineElement(name, properties, children)];
  const [href, id] = [attributes.get("href"), attributes.get("id") ?? attributes.get("name")];
  return [...(id ? [anchor(id)] : []), ...(href ? link(href, children, spot, attributes.get("title")) : children)];
}

function voidElement({ name, attributes, properties }: Tag, spot: Spot): PhrasingContent | undefined {
  if (name === "br") return { type: "break" };
  if (name === "wbr") return text("");
  const source = name === "img" && attributes.get("src");
  if (!source) return undefined;
  const node = image(source, attributes.get("alt") ?? "", spot, attributes.get("title"));
  return node.type === "image" && Object.keys(properties).length > 0
    ? { ...node, data: { hProperties: properties } }
    : node;
}

const spotOfTag = (node: Html): Spot => node.position?.start as Spot;

/** Turns each pair of `html` nodes among siblings into an element. A tag without its other half is text. */
export function pairTags(nodes: PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  const open: { tag: Tag; index: number; spot: Spot }[] = [];
  for (const node of nodes) {
    const tag = node.type === "html" && tagAt(node.value, 0);
    if (node.type !== "html" || !tag) {
      result.push(node);
      continue;
    }
    const depth = tag.closes ? open.findLastIndex((each) => each.tag.name === tag.name) : -1;
    const [opening] = depth < 0 ? [] : open.splice(depth);
    if (opening) {
      for (const made of element(opening.tag, result.splice(opening.index).slice(1), opening.spot)) result.push(made);
      continue;
    }
    const opens = !tag.closes && inlineTags.has(tag.name) && open.length < deepest;
    if (opens) open.push({ tag, index: result.length, spot: spotOfTag(node) });
    result.push((!tag.closes && voidElement(tag, spotOfTag(node))) || text(node.value));
  }
  return result;
}
