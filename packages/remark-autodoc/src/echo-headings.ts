import { anchor, headingId, headingSlugs, headingTitle, mdastSpots } from "@repydoc/autorefs";
import type { Heading, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

/** The heading below which remark-toc and its like put their list. */
const contentsTitle = /^(table[ -]of[ -])?contents?$|^toc$/i;

export const asksForContents = (tree: Root): boolean =>
  tree.children.some((node) => node.type === "heading" && contentsTitle.test(headingTitle(node)));

/**
 * A plugin that makes a table of contents sees only the headings at the top of the tree, takes all between two of them
 * for its old list, and slugs an id again. So on a page that asks for one, each heading within an object is repeated
 * at the top, under an id that slugging keeps, and the real one gets an anchor of that id.
 */
export function echoHeadings(tree: Root): void {
  const { headings, ids } = mdastSpots(tree);
  const slug = headingSlugs([...ids, ...headings.map(({ id, title }) => id ?? headingSlugs([])(title))]);

  function echoOf(heading: Heading): Heading {
    const id = slug((headingId(heading) ?? headingTitle(heading)).replace(/[^\p{L}\p{N}_]+/gu, "-"));
    const label = heading.data?.hProperties?.dataTocLabel;
    const children = [{ type: "inlineCode" as const, value: label ? String(label) : headingTitle(heading) }];
    heading.children.unshift(anchor(id));
    // In HTML it is a placeholder with no text and no target, of which the final pass leaves nothing.
    const data = { isEcho: true, hName: "autoref", hProperties: { id, optional: "" }, hChildren: [] };
    return { type: "heading", depth: heading.depth, children, data };
  }

  tree.children = tree.children.flatMap((node): RootContent[] => {
    const echoes: Heading[] = [];
    if (node.type === "apiObject") visit(node, "heading", (heading) => void echoes.push(echoOf(heading)));
    return [...echoes, node];
  });
}
