import type { LinkReference, Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { text } from "../nodes/build.ts";
import { holdsOnlyText, spanning } from "./page.ts";
import { isOutsideLinks, type Replacer, replaceText } from "./replace.ts";

/** How many nodes the text of a link may be. */
const mostNodes = 16;

const normalized = (label: string) => label.trim().replace(/\s+/g, " ").toLowerCase();

/** If some nodes end in `[words]` and then `gap`: the nodes between the brackets, and what cuts all that off. */
function bracketed(nodes: RootContent[], gap: RegExp): { words: PhrasingContent[]; cut(): void } | undefined {
  const last = nodes.at(-1);
  const end = last?.type === "text" ? last.value.lastIndexOf("]") : -1;
  if (last?.type !== "text" || end < 0 || !gap.test(last.value.slice(end + 1))) return undefined;
  const words: PhrasingContent[] = [];
  for (let at = nodes.length - 1; at >= 0 && words.length < mostNodes; at--) {
    const node = (nodes[at] === last ? text(last.value.slice(0, end)) : nodes[at]) as PhrasingContent;
    if (/link|autoref|footnote/i.test(node.type)) return undefined;
    const start = node.type === "text" ? node.value.lastIndexOf("[") : -1;
    const inside = node.type === "text" ? node.value.slice(start + 1) : undefined;
    if (inside?.includes("]")) return undefined;
    if (inside !== "") words.unshift(inside === undefined ? node : text(inside));
    if (start < 0 || node.type !== "text") continue;
    const before = start > 0 ? [spanning(text(node.value.slice(0, start)), nodes[at] as Nodes)] : [];
    return words.length > 0 ? { words, cut: () => void nodes.splice(at, nodes.length, ...before) } : undefined;
  }
  return undefined;
}

/** The links that Python-Markdown reads and CommonMark does not: `[words] [label]`, and `[label][^1]`. */
export function looseReferences(tree: Root): void {
  const labels = new Set<string>();
  visit(tree, (node) => {
    if (node.type === "definition") labels.add(normalized(node.identifier));
    return holdsOnlyText(node) ? SKIP : undefined;
  });
  if (labels.size === 0) return;
  visit(tree, (parent) => {
    if (!("children" in parent)) return;
    const nodes: RootContent[] = [];
    for (const node of parent.children) {
      const isLabel = node.type === "linkReference" && node.referenceType === "shortcut";
      const above = isLabel ? bracketed(nodes, /^\s$/) : node.type === "footnoteReference" && bracketed(nodes, /^$/);
      const label = above ? textOf(above.words) : "";
      if (above && isLabel) {
        above.cut();
        Object.assign(node, { referenceType: "full", children: above.words });
      } else if (above && labels.has(normalized(label))) {
        above.cut();
        const link: LinkReference = {
          type: "linkReference",
          referenceType: "full",
          identifier: normalized(label),
          label,
          children: above.words,
        };
        nodes.push(spanning(link, node));
      }
      nodes.push(node);
    }
    parent.children = nodes as typeof parent.children;
  });
}

/** `![words](a file.png)`, or `**Note:**words`. */
const loosePattern =
  /(!?)\[([^[\]\n]{0,200})\]\(([^\s()]{1,200} [^()\n]{0,200}\.[a-z\d]{2,5}(?:#[\w-]*)?)\)|\*\*([^\s*][^*\n]{0,200}\p{P})\*\*(?=[\p{L}\p{N}])/giu;

/** A space in a link's address, and bold words that end in punctuation right before a letter. */
export function looseMarks(tree: Root): void {
  const replacer: Replacer = ([, bang, words = "", url = "", bold], { value, position }) => {
    // The text is shorter than its source where the author escaped something.
    const length = (position?.end.offset ?? 0) - (position?.start.offset ?? 0);
    if (length !== value.length) return undefined;
    if (bold) return { type: "strong", children: [text(bold)] };
    return bang ? { type: "image", url, alt: words } : { type: "link", url, children: [text(words)] };
  };
  replaceText(tree, loosePattern, replacer, isOutsideLinks);
}
