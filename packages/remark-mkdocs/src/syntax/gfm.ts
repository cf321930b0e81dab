import { addExtensions } from "@repydoc/remark-autorefs";
import { gfmAutolinkLiteralFromMarkdown } from "mdast-util-gfm-autolink-literal";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Extension } from "micromark-util-types";
import type { Processor } from "unified";
import type { Dialect } from "../dialect.ts";

/** The extensions whose syntax is GitHub's too, each with the name of one of its constructs. */
const shared = [
  ["footnotes", "gfmFootnoteCall", gfmFootnote, gfmFootnoteFromMarkdown],
  ["pymdownx.tasklist", "tasklistCheck", gfmTaskListItem, gfmTaskListItemFromMarkdown],
  ["pymdownx.magiclink", "protocolAutolink", gfmAutolinkLiteral, gfmAutolinkLiteralFromMarkdown],
] as const;

/** Adds those of them that are on, unless remark-gfm has. */
export function addGfm(processor: Processor, { extensions }: Dialect): void {
  const { micromarkExtensions = [] } = processor.data() as { micromarkExtensions?: Extension[] };
  const present = micromarkExtensions.flatMap(({ text = {} }) => Object.values(text).flat());
  for (const [name, construct, syntax, fromMarkdown] of shared) {
    if (extensions.has(name) && !present.some((it) => it?.name === construct))
      addExtensions(processor, { micromarkExtensions: syntax(), fromMarkdownExtensions: fromMarkdown() });
  }
}
