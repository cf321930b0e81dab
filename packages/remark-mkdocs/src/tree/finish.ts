import type { Nodes, Parents, Root, RootContent, Table } from "mdast";
import { visit } from "unist-util-visit";
import type { Settings } from "../extensions.ts";
import { text } from "../nodes/build.ts";
import { isMark } from "../syntax/marks.ts";
import { markAbbreviations } from "./abbreviations.ts";
import { callout } from "./callouts.ts";
import { applyContents } from "./contents.ts";
import { looseMarks, looseReferences } from "./loose.ts";
import { magicLinks } from "./magic-links.ts";
import { type Page, spanning } from "./page.ts";
import { joinPairs } from "./pairs.ts";
import { replaceText } from "./replace.ts";
import { joinSpans, takeEndAttributes } from "./spans.ts";
import { nameTabs } from "./tab-ids.ts";
import { smartPunctuation, smartSymbols } from "./typography.ts";

const holdsBlocks =
  /^(root|admonition|blockquote|listItem|footnoteDefinition|containerDirective|mdxJsxFlowElement|mkdocsMark)$/;

/** A bar in code needs no escape, but authors who know GitHub give it one. */
function unescapeBars(table: Table): void {
  visit(table, "inlineCode", (code) => {
    code.value = code.value.replaceAll("\\|", "|");
  });
}

function joinMarks(own: RootContent | Root, page: Page, parent?: Parents): RootContent | Root {
  const node = own.type === "paragraph" || own.type === "blockquote" ? callout(own, page) : own;
  if (!("children" in node)) return node;
  const children = node.children.map((child) => joinMarks(child, page, node) as RootContent);
  const join = holdsBlocks.test(node.type) && !isMark(node, "title") ? joinPairs : joinSpans;
  node.children = join(children, page) as typeof node.children;
  // The paragraph of a plain list item has no element of its own.
  const isBare = parent?.type === "listItem" && !parent.spread && parent.children[0] === node;
  if (/^(paragraph|heading|tableCell)$/.test(node.type)) takeEndAttributes(node, page, isBare ? parent : node);
  if (node.type === "table" && page.extensions.has("tables")) unescapeBars(node);
  return node;
}

/** Makes text of escaped spaces and of the attribute lists that belong to nothing, and one node of each run of text. */
function joinText(node: Nodes): void {
  if (!("children" in node)) return;
  const children: RootContent[] = [];
  for (const own of node.children) {
    const child = isMark(own, "attributes") || isMark(own, "space") ? spanning(text(own.mark.source), own) : own;
    const before = children.at(-1);
    if (child.type === "text" && before?.type === "text") spanning(before, before, child).value += child.value;
    else children.push(child);
    joinText(child);
  }
  node.children = children as typeof node.children;
}

/** The extensions that work on the finished tree, in their order. */
const steps: Record<string, (tree: Root, settings: Settings, page: Page) => void> = {
  "pymdownx.magiclink": magicLinks,
  abbr: (tree, _, page) => markAbbreviations(tree, page),
  "pymdownx.smartsymbols": smartSymbols,
  smarty: smartPunctuation,
  nl2br: (tree) => replaceText(tree, /\r?\n/g, () => ({ type: "break" })),
  toc: applyContents,
};

/** Makes ordinary nodes of the marks that the constructs left. */
export function finishTree(tree: Root, page: Page): void {
  joinMarks(tree, page);
  joinText(tree);
  if (!page.isCommonMark) {
    looseMarks(tree);
    looseReferences(tree);
  }
  for (const [name, step] of Object.entries(steps)) {
    const settings = page.extensions.get(name);
    if (settings) step(tree, settings, page);
  }
  if (!page.isCommonMark) nameTabs(tree, page);
}
