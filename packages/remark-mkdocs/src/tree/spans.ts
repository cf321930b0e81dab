import type { Nodes, Parents, PhrasingContent, RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { readAttributeList } from "../attributes.ts";
import { inlineElement, text } from "../nodes/build.ts";
import { shortcodeNode, unknownIcon } from "../nodes/shortcodes.ts";
import { isMark, type MarkNode } from "../syntax/marks.ts";
import { addAttributes, nextNumber, type Page, spanning, tell } from "./page.ts";

declare module "mdast" {
  interface Data {
    /** The attribute list that a page wrote for this node. */
    attributeList?: string;
  }
  interface InlineCode {
    /** From `` `#!python code` ``. */
    lang?: string;
  }
}

const mostSuggestions = 20;

function attach(page: Page, target: Nodes, list: MarkNode<"attributes">): void {
  addAttributes(page, target, readAttributeList(list.mark.source)?.attributes ?? [], list);
  target.data = Object.assign(target.data ?? {}, { attributeList: list.mark.source });
}

/** An attribute list at the end of a block is the block's: on a line of its own in a paragraph, and else after a space. */
export function takeEndAttributes(node: Parents, page: Page, target: Nodes = node): void {
  const [list, before] = [node.children.at(-1), node.children.at(-2)];
  if (!isMark(list, "attributes")) return;
  const gap = before?.type === "text" ? before.value.at(-1) : before?.type === "break" ? "\n" : undefined;
  if (node.type === "paragraph" ? gap !== "\n" : before && gap !== " ") return;
  node.children.pop();
  if (before?.type === "text") before.value = before.value.trimEnd();
  if (before?.type === "break" || (before?.type === "text" && !before.value)) node.children.pop();
  attach(page, target, list);
}

/** `` `#!python print()` `` */
function takeLanguage(node: RootContent): void {
  if (node.type !== "inlineCode") return;
  const [marker, lang] = /^(?:#!|:::)([\w#.+-]+) +(?=\S)/.exec(node.value) ?? [];
  if (!marker) return;
  node.value = node.value.slice(marker.length);
  node.lang = lang;
  node.data = { ...node.data, hProperties: { className: [`language-${lang}`] } };
}

const takesAttributes = (node: RootContent | undefined): node is RootContent =>
  node !== undefined && !/^(text|html|break|mkdocsMark)$/.test(node.type) && !node.data?.attributeList;

function span(element: string, children: PhrasingContent[]): PhrasingContent {
  return element === "del" ? { type: "delete", children } : inlineElement(element, {}, children);
}

/** Finishes what is within a line: paired marks, icons, and the attribute lists that follow an element. */
export function joinSpans(siblings: RootContent[], page: Page): RootContent[] {
  const nodes: RootContent[] = [];
  /** Where in `nodes` each mark that may open a span is. A span does not hold another of its kind. */
  const openers = new Map<string, number>();

  function addDelimiter(node: MarkNode<"delimiter">): void {
    const { source, opens, closes } = node.mark;
    const element = page.spans.get(source);
    const start = openers.get(source) ?? nodes.length;
    openers.delete(source);
    const content = closes ? (nodes.slice(start + 1) as PhrasingContent[]) : [];
    // A superscript or a subscript is one word, but for escaped spaces.
    if (!element || content.length === 0 || (source.length === 1 && /\s/.test(textOf(content)))) {
      if (opens) openers.set(source, nodes.length);
      nodes.push(spanning(text(source), node));
      return;
    }
    for (const [other, at] of openers) if (at > start) openers.delete(other);
    const [opener = node] = nodes.splice(start);
    nodes.push(spanning(span(element, content), opener, node));
  }

  for (const node of siblings) {
    const before = nodes.at(-1);
    if (page.extensions.has("pymdownx.inlinehilite")) takeLanguage(node);
    if (isMark(node, "delimiter")) addDelimiter(node);
    else if (isMark(node, "attributes") && takesAttributes(before)) attach(page, before, node);
    else if (isMark(node, "shortcode")) {
      const { name } = node.mark;
      const made = shortcodeNode(name);
      if (!made) tell(page, node, unknownIcon(name, nextNumber(page, "unknown icons") <= mostSuggestions));
      nodes.push(spanning(made ?? text(`:${name}:`), node));
    } else nodes.push(node);
  }
  return nodes;
}
