import { referenceToMarkdown } from "@repydoc/remark-autorefs";
import { apiToMarkdown } from "@repydoc/render";
import type { InlineCode, Link, Nodes, Root, Text } from "mdast";
import { defaultHandlers, type Handle, toMarkdown } from "mdast-util-to-markdown";

// The library tries some forty patterns on each piece of text. Most pieces plainly need no escape, and skip that.
const mayBeMarkup = /[\\`*[\]<&~|$#@\r\t]|(?<![a-z\d])_|_(?![a-z\d])|\n(?![a-z])| \n|:\/|www\.|!$/i;

const text: Handle = (node: Text, parent, state, info) => {
  const { value } = node;
  const isPlain =
    !mayBeMarkup.test(value) &&
    (!/[\n\]]$|^$/.test(info.before) || /^[a-z]/i.test(value)) &&
    (!info.after.startsWith("\n") || !value.endsWith(" ")) &&
    (!value.includes("\n") || (parent?.type === "paragraph" && !state.stack.includes("tableCell")));
  return isPlain ? value : defaultHandlers.text(node, parent, state, info);
};

const writeCode: Handle = (node: InlineCode, parent, state) =>
  /^[^\s`|]([^`|\r\n]*[^\s`|])?$/.test(node.value)
    ? `\`${node.value}\``
    : defaultHandlers.inlineCode(node, parent, state);

/** A twin's links lead to twins. A reference's tooltip is for the browser. */
const writeLink: Handle = (node: Link, parent, state, info) => {
  const url = node.data?.isLocal ? node.url.replace(/\.html(?=#|$)/, ".md") : node.url;
  const isReference = node.data?.hProperties !== undefined;
  if (!isReference || /[^\w./#:%-]/.test(url))
    return defaultHandlers.link({ ...node, url, title: isReference ? null : node.title }, parent, state, info);
  const exit = state.enter("label");
  const label = state.containerPhrasing(node, { ...info, before: "[", after: "]" });
  exit();
  return `[${label}](${url})`;
};

const openings: Record<string, string> = { inlineCode: "`", link: "[", anchor: "<" };

/** A node's first character, if that is plain to see. */
function openingOf(node: Nodes): string | undefined {
  if (node.type === "text") return node.value[0];
  if (node.type !== "apiSpan") return openings[node.type];
  return node.data.hName === "code" ? (node.children[0]?.type === "link" ? "[" : "`") : undefined;
}

/** Most of the library's work on a line goes to pairing emphasis. A line with none is its pieces, one after another. */
const root: Handle = (node: Root, parent, state, info) => {
  const anyLine = state.containerPhrasing.bind(state);
  state.containerPhrasing = (line, around) => {
    const starts = line.children.map(openingOf);
    if (starts.includes(undefined)) return anyLine(line, around);
    const { now, lineShift } = around;
    let written = "";
    for (const [index, child] of line.children.entries()) {
      const [before, after] = [written.at(-1) ?? around.before, starts[index + 1] ?? around.after];
      written += state.handle(child, line, state, { now, lineShift, before, after });
    }
    return written;
  };
  return defaultHandlers.root(node, parent, state, info);
};

/** The writer asks each node for its first character, which without `peek` means writing it twice. */
const handlers = {
  root,
  text,
  inlineCode: Object.assign(writeCode, { peek: () => "`" }),
  link: Object.assign(writeLink, { peek: () => "[" }),
};

/** A finished tree as plain Markdown, for programs and language models to read. */
export function writeTwin(tree: Root): string {
  const extensions = [apiToMarkdown(), referenceToMarkdown()];
  return toMarkdown(tree, { bullet: "-", resourceLink: true, extensions, handlers });
}
