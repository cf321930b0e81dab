import type { Nodes, Parents, Root, RootContent } from "mdast";
import { text } from "../nodes/build.ts";
import { isMark } from "../syntax/marks.ts";
import { type Page, spanning } from "./page.ts";
import { joinPairs } from "./pairs.ts";
import { joinSpans, takeEndAttributes } from "./spans.ts";

const holdsBlocks = /^(root|blockquote|listItem|footnoteDefinition|containerDirective|mdxJsxFlowElement|mkdocsMark)$/;

function joinMarks(node: Nodes, page: Page, parent?: Parents): void {
  if (!("children" in node)) return;
  for (const child of node.children) joinMarks(child, page, node);
  const join = holdsBlocks.test(node.type) ? joinPairs : joinSpans;
  node.children = join(node.children, page) as typeof node.children;
  // The paragraph of a plain list item has no element of its own.
  const isBare = parent?.type === "listItem" && !parent.spread && parent.children[0] === node;
  if (/^(paragraph|heading|tableCell)$/.test(node.type)) takeEndAttributes(node, page, isBare ? parent : node);
}

/** Makes text of the attribute lists that belong to nothing, and one node of each run of text. */
function joinText(node: Nodes): void {
  if (!("children" in node)) return;
  const children: RootContent[] = [];
  for (const own of node.children) {
    const child = isMark(own, "attributes") ? spanning(text(own.mark.source), own) : own;
    const before = children.at(-1);
    if (child.type === "text" && before?.type === "text") spanning(before, before, child).value += child.value;
    else children.push(child);
    joinText(child);
  }
  node.children = children as typeof node.children;
}

/** Makes ordinary nodes of the marks that the constructs left. */
export function finishTree(tree: Root, page: Page): void {
  joinMarks(tree, page);
  joinText(tree);
}
