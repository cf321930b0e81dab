import type { RootContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { Attribute } from "../attributes.ts";
import { attributesOfTag, spanNames } from "../html-tags.ts";
import { blockElement, text } from "../nodes/build.ts";
import type { BlockElement } from "../nodes/types.ts";
import type { MarkNode } from "../syntax/marks.ts";
import { addAttributes, type Page } from "./page.ts";

export const withoutMarkdownAttribute = (tag: string): string =>
  tag.replace(/\smarkdown(?:=(?:"\w*"|'\w*'|\w+))?(?=[\s>])/, "");

/** Blocks as the content of an element that holds a line of text. */
export function unwrapped(blocks: RootContent[]): RootContent[] {
  return blocks.flatMap((node, index) =>
    node.type === "paragraph" && !node.data?.hProperties
      ? [...(index > 0 ? [text("\n")] : []), ...node.children]
      : node,
  );
}

/** The element of a tag with a `markdown` attribute. */
export function htmlElement(start: MarkNode<"tag">, blocks: RootContent[], page: Page): BlockElement {
  const { name, source } = start.mark;
  const written = attributesOfTag(source);
  const mode = written.get("markdown");
  const isSpan = mode === "span" || (mode !== "block" && spanNames.has(name));
  const node = blockElement(
    name,
    { className: ["rp-markdown"] },
    (isSpan ? unwrapped(blocks) : blocks) as BlockElement["children"],
  );
  node.data.tag = mode === undefined && !isSpan ? source.replace(/>$/, " markdown>") : source;
  written.delete("markdown");
  const decoded = (value: string) => value.replace(/&#?\w+;/g, (entity) => decodeString(entity));
  addAttributes(
    page,
    node,
    Array.from(written, ([key, value]): Attribute => [key, decoded(value)]),
    start,
  );
  return node;
}
