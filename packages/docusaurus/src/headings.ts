import { anchor, headingId } from "@repydoc/host";
import { slug } from "github-slugger";
import type { Heading, Root, RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";

type Contents = { id?: string; dataTocLabel?: string; dataTocLevel?: number };
const propertiesOf = (node: RootContent) => (node.data as { hProperties?: Contents } | undefined)?.hProperties ?? {};

/** `/* #id *\/` in an MDX expression, or `<!-- #id -->`. */
const idComment = /^\s*(?:\/\*|<!--)\s*#([^\s*]+?)(?:\s.*?)?(?:\*\/|-->)\s*$/;

/** Makes the id in a comment at a heading's end its own, as Docusaurus will, so that references can name it. */
export function takeCommentIds(tree: Root): undefined {
  visit(tree, "heading", (heading) => {
    const last = heading.children.at(-1);
    const id = last && /^(html|mdxTextExpression)$/.test(last.type) && idComment.exec(textOf(last))?.[1];
    if (!id) return;
    heading.children.pop();
    const before = heading.children.at(-1);
    if (before?.type === "text") before.value = before.value.trimEnd();
    heading.data = { ...heading.data, hProperties: { ...propertiesOf(heading), id } } as Heading["data"];
  });
}

/**
 * Readies headings for Docusaurus' own plugins. They slug an id unless it is written as `{#id}`, drop that of an `h1`,
 * and copy a heading's text into the table of contents. Returns what undoes the changes that were only for the table.
 */
export function pinHeadings(tree: Root): () => void {
  const undo: (() => void)[] = [];
  const pinned = (id: string) => ({ type: "text" as const, value: ` {#${id}}` });
  visit(tree, (node, index = 0, parent) => {
    if (!parent || (node.type !== "heading" && node.type !== "paragraph")) return undefined;
    const siblings = parent.children as RootContent[];
    if (node.type === "paragraph") {
      // An object that has no heading may still ask for an entry.
      const { id, dataTocLabel: value = "", dataTocLevel = 0 } = node.children[0] ? propertiesOf(node.children[0]) : {};
      if (!id || dataTocLevel < 2) return SKIP;
      const depth = Math.min(dataTocLevel, 6) as Heading["depth"];
      const entry: Heading = { type: "heading", depth, children: [{ type: "inlineCode", value }, pinned(id)] };
      siblings.splice(index, 0, entry);
      undo.push(() => siblings.splice(siblings.indexOf(entry), 1));
      return [SKIP, index + 2];
    }
    const id = headingId(node);
    const properties = propertiesOf(node);
    properties.id = undefined;
    if (node.depth === 1) {
      const spots = node.children.filter((child) => child.type === "anchor");
      node.children = node.children.filter((child) => child.type !== "anchor");
      const own = id ?? slug(textOf(node, { includeHtml: false }));
      siblings.splice(index, 0, anchor(own), ...spots);
      return [SKIP, index + spots.length + 2];
    }
    if (!id) return SKIP;
    const { children } = node;
    const label = properties.dataTocLabel;
    node.children = [...(label ? [{ type: "text" as const, value: label }] : children), pinned(id)];
    if (label) undo.push(() => Object.assign(node, { children }));
    return SKIP;
  });
  return () => {
    for (const step of undo) step();
  };
}
