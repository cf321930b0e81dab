import { addExtensions } from "@repydoc/remark-autorefs";
import { gfmAutolinkLiteralFromMarkdown } from "mdast-util-gfm-autolink-literal";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Construct, Extension } from "micromark-util-types";
import type { Processor } from "unified";
import type { Dialect } from "../dialect.ts";
import { restOfLine } from "./ahead.ts";

const mostLooked = 65;

/** How a bare address starts. What is too long to tell may be one. */
const addressStart = new RegExp(`^(?:https?:|www\\.|[\\w+.-]+@|[\\w+.-]{${mostLooked}})`, "i");

/** GFM's constructs for bare addresses, which by themselves are tried at every word. */
function bareAddresses(): Extension {
  const sparing = (construct: Construct): Construct => ({
    ...construct,
    previous(code) {
      return construct.previous?.call(this, code) !== false && addressStart.test(restOfLine(this, mostLooked));
    },
  });
  const entries = Object.entries(gfmAutolinkLiteral().text ?? {});
  return {
    text: Object.fromEntries(entries.map(([code, constructs = []]) => [code, [constructs].flat().map(sparing)])),
  };
}

/** The extensions whose syntax is GitHub's too, each with the name of one of its constructs. */
const shared = [
  ["footnotes", "gfmFootnoteCall", gfmFootnote, gfmFootnoteFromMarkdown],
  ["pymdownx.tasklist", "tasklistCheck", gfmTaskListItem, gfmTaskListItemFromMarkdown],
  ["pymdownx.magiclink", "protocolAutolink", bareAddresses, gfmAutolinkLiteralFromMarkdown],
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
