import type { Nodes, PhrasingContent, RootContent, Text } from "mdast";
import { text } from "../nodes/build.ts";
import { spanning } from "./page.ts";

/** What stands for a match. Nothing leaves it as it is. */
export type Replacer = (found: RegExpExecArray, within: Text) => PhrasingContent | string | undefined;

/** Keys, icons and the like are written back as they were, so their text is not prose. */
const isProse = (node: Nodes) => !(node.type === "inlineElement" && node.data.written);

export const isOutsideLinks = (node: Nodes): boolean => !/^(link|linkReference|autoref)$/.test(node.type);

function replaced(node: Text, pattern: RegExp, replacer: Replacer): PhrasingContent[] {
  const { value } = node;
  const nodes: PhrasingContent[] = [];
  let [pending, at] = ["", 0];
  for (const found of value.matchAll(pattern)) {
    const made = replacer(found, node) ?? found[0];
    pending += value.slice(at, found.index);
    at = found.index + found[0].length;
    if (typeof made === "string") pending += made;
    else {
      nodes.push(...(pending ? [text(pending)] : []), made);
      pending = "";
    }
  }
  pending += value.slice(at);
  return pending ? [...nodes, text(pending)] : nodes;
}

/** Replaces a pattern in all the text of a tree. `enters` may keep it out of some nodes. */
export function replaceText(node: Nodes, pattern: RegExp, replacer: Replacer, enters = (_: Nodes) => true): void {
  if (!("children" in node) || !isProse(node) || !enters(node)) return;
  const children: RootContent[] = [];
  for (const child of node.children) {
    replaceText(child, pattern, replacer, enters);
    if (child.type !== "text" || child.value.search(pattern) < 0) children.push(child);
    else for (const made of replaced(child, pattern, replacer)) children.push(spanning(made, child));
  }
  node.children = children as typeof node.children;
}
