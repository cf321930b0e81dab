import { referenceToMarkdown } from "@repydoc/remark-autorefs";
import { apiToMarkdown } from "@repydoc/render";
import type { Link, Root } from "mdast";
import { defaultHandlers, type Handle, toMarkdown } from "mdast-util-to-markdown";

/** A twin's links lead to twins. A reference's tooltip is for the browser. */
const link: Handle = (node: Link, parent, state, info) => {
  const url = node.data?.isLocal ? node.url.replace(/\.html(?=#|$)/, ".md") : node.url;
  return defaultHandlers.link({ ...node, url, title: node.data?.hProperties ? null : node.title }, parent, state, info);
};

/** A finished tree as plain Markdown, for programs and language models to read. */
export function writeTwin(tree: Root): string {
  return toMarkdown(tree, { bullet: "-", extensions: [apiToMarkdown(), referenceToMarkdown()], handlers: { link } });
}
