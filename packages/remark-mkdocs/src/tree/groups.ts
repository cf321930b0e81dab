import type { Paragraph, PhrasingContent, RootContent } from "mdast";
import {
  admonition,
  definitionDetails,
  definitionList,
  definitionTerm,
  paragraph,
  tabs,
  text,
} from "../nodes/build.ts";
import type { Block, DefinitionList } from "../nodes/types.ts";
import { isMark, type MarkNode, splitTitle } from "../syntax/marks.ts";
import { listing } from "./fences.ts";
import { nextNumber, type Page, spanning } from "./page.ts";
import { takeEndAttributes } from "./spans.ts";

function box(node: MarkNode<"box">): RootContent {
  const { opening } = node.mark;
  const { title, body } = splitTitle(node, opening.title);
  return spanning(admonition({ ...opening, title, children: body as Block[] }), node);
}

function tabSet(nodes: MarkNode<"tab">[], page: Page): RootContent {
  const entries = nodes.map((node) => {
    const { title = [], body } = splitTitle(node, node.mark.opening.title);
    return { title, children: body as Block[], isSelected: node.mark.opening.isSelected };
  });
  return spanning(tabs(`tabs-${nextNumber(page, "tabs")}`, entries), nodes[0] as MarkNode, nodes.at(-1));
}

function linesOf({ children }: Paragraph): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const child of children) {
    const parts = child.type === "text" ? child.value.split(/\r?\n/).map(text) : [child];
    for (const [index, part] of parts.entries()) {
      if (index > 0 || part.type === "break") lines.push([]);
      if (part.type !== "break" && (part.type !== "text" || part.value)) lines.at(-1)?.push(part);
    }
  }
  return lines;
}

/** Each line of the paragraph above is a term. With no term, the colon is text. */
function addDefinition(node: MarkNode<"definition">, blocks: RootContent[], page: Page): void {
  const details = node.children as Block[];
  // A term may be a tag or a comment alone.
  const last = blocks.at(-1);
  const above = last?.type === "html" && !last.value.includes("\n") ? spanning(paragraph([last]), last) : last;
  if (above?.type !== "paragraph" && above?.type !== "definitionList") {
    const [first] = details;
    if (first?.type === "paragraph") first.children.unshift(text(": "));
    else details.unshift(paragraph([text(":")]));
    for (const block of details) blocks.push(block);
    return;
  }
  const terms = above.type === "paragraph" ? linesOf(above) : [];
  if (above.type === "paragraph") blocks.pop();
  if (blocks.at(-1)?.type !== "definitionList") blocks.push(spanning(definitionList([]), above));
  const list = blocks.at(-1) as DefinitionList;
  for (const term of terms) {
    const made = spanning(definitionTerm(term), above);
    takeEndAttributes(made, page);
    list.children.push(made);
  }
  list.children.push(spanning(definitionDetails(details), node));
  spanning(list, list, node);
}

/** Finishes the blocks that depend on their neighbours: tabs, definitions, and a fence with its annotations. */
export function groupBlocks(siblings: RootContent[], page: Page): RootContent[] {
  const blocks: RootContent[] = [];
  let set: MarkNode<"tab">[] = [];
  for (const [index, node] of siblings.entries()) {
    const next = siblings[index + 1];
    if (isMark(node, "tab")) {
      set.push(node);
      if (isMark(next, "tab") && !next.mark.opening.isFirst) continue;
      blocks.push(tabSet(set, page));
      set = [];
    } else if (isMark(node, "box")) blocks.push(box(node));
    else if (isMark(node, "definition")) addDefinition(node, blocks, page);
    else if (isMark(node, "abbreviation")) page.abbreviations.push(node);
    else blocks.push(node.type === "code" ? listing(node, next, page) : node);
  }
  return blocks;
}
