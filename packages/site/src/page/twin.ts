import { withoutTags } from "@repydoc/model";
import { referenceToMarkdown } from "@repydoc/remark-autorefs";
import { apiToMarkdown } from "@repydoc/render";
import type { Code, InlineCode, Link, Nodes, Paragraph, Root, Text } from "mdast";
import { defaultHandlers, type Handle, type Options, type State, toMarkdown } from "mdast-util-to-markdown";
import type { MemberNode } from "./members.ts";

// The library tries some forty patterns on each piece of text. Most pieces plainly need no escape, and skip that.
const mayBeMarkup = /[\\`*[\]<&~|$#@\r\t]|(?<![a-z\d])_|_(?![a-z\d])|\n(?![a-z])| \n|:\/|www\.|!$/i;

const text: Handle = (node: Text, parent, state, info) => {
  const { value } = node;
  const isPlain =
    !mayBeMarkup.test(value) &&
    (!/[\n\]]$|^$/.test(info.before) || /^[a-z]/i.test(value)) &&
    (!info.after.startsWith("\n") || !value.endsWith(" ")) &&
    (!value.includes("\n") || (parent?.type === "paragraph" && !state.stack.includes("tableCell")));
  return isPlain ? value : withoutTags(defaultHandlers.text(node, parent, state, info));
};

/** Most code needs no care. The rest goes to the handler that knows of tables and line ends. */
function shortenCode(state: State): void {
  const anyCode = state.handlers.inlineCode;
  const write: Handle = (node: InlineCode, ...rest) =>
    /^[^\s`|]([^`|\r\n]*[^\s`|])?$/.test(node.value) ? `\`${node.value}\`` : anyCode(node, ...rest);
  state.handlers.inlineCode = Object.assign(write, { peek: () => "`" });
}

/** `cart.html#total` gives `cart.md#total`, and `cart/` gives `cart/index.md`. */
const twinUrl = (url: string) =>
  url.replace(/^[^#]*/, (path) => (path.endsWith("/") ? `${path}index.md` : path.replace(/\.html$/, ".md")));

/** A twin's links lead to twins. A reference's tooltip is for the browser. */
const writeLink: Handle = (node: Link, parent, state, info) => {
  const isReference = node.data?.hProperties !== undefined;
  const isLocal = node.data?.isLocal || String(node.data?.hProperties?.className) === "rp-ref";
  const url = isLocal ? twinUrl(node.url) : node.url;
  if (!isReference || /[^\w./#:%-]/.test(url))
    return defaultHandlers.link({ ...node, url, title: isReference ? null : node.title }, parent, state, info);
  const exit = state.enter("label");
  const label = state.containerPhrasing(node, { ...info, before: "[", after: "]" });
  exit();
  return `[${label}](${url})`;
};

const writeListing: Handle = (node: Code, parent, state, info) =>
  node.value && !node.meta && /^\w+$/.test(node.lang ?? "") && !node.value.includes("`")
    ? `\`\`\`${node.lang}\n${node.value}\n\`\`\``
    : defaultHandlers.code(node, parent, state, info);

/** A section's title is a line of bold words. */
const writeParagraph: Handle = (node: Paragraph, parent, state, info) => {
  const [first, more] = node.children;
  const [words, others] = first?.type === "strong" && !more ? first.children : [];
  if (words?.type === "text" && !others && /^[a-z][a-z ]*[a-z]$/i.test(words.value)) return `**${words.value}**`;
  return defaultHandlers.paragraph(node, parent, state, info);
};

// The library counts the lines and columns of all that it writes, for handlers that ask. None here does.
const now = { line: 1, column: 1 };
const lineShift = 0;
const untracked = {
  current: () => ({ now, lineShift }),
  move: (value?: string | null) => value ?? "",
  shift: () => undefined,
};

const openings: Record<string, string> = { inlineCode: "`", link: "[", anchor: "<" };

/** A node's first character, if that is plain to see. */
function openingOf(node: Nodes): string | undefined {
  if (node.type === "text") return node.value[0];
  if (node.type !== "apiSpan") return openings[node.type];
  const [first] = node.children;
  return node.data.hName === "code" ? (first?.type === "link" ? "[" : "`") : first && openingOf(first);
}

/** Most of the library's work on a line goes to pairing emphasis. A line with none is its pieces, one after another. */
function shortenLines(state: State): void {
  const anyLine = state.containerPhrasing.bind(state);
  state.containerPhrasing = (line, around) => {
    const starts = line.children.map(openingOf);
    if (starts.includes(undefined)) return anyLine(line, around);
    let written = "";
    let { before } = around;
    line.children.forEach((child, index) => {
      const piece = state.handle(child, line, state, {
        now,
        lineShift,
        before,
        after: starts[index + 1] ?? around.after,
      });
      if (piece) before = piece.charAt(piece.length - 1);
      written += piece;
    });
    return written;
  };
}

/** Outside a tight list, and but for an alert's marker, a blank line stands between any two blocks. */
function shortenBlocks(state: State): void {
  const anyBlocks = state.containerFlow.bind(state);
  const info = { now, lineShift, before: "\n", after: "\n" };
  state.containerFlow = (parent, around) => {
    const { children } = parent;
    if (("spread" in parent && !parent.spread) || children.some((child) => child.type === "html"))
      return anyBlocks(parent, around);
    const depth = state.indexStack.push(-1) - 1;
    const blocks = children.map((child, index) => {
      state.indexStack[depth] = index;
      const block = state.handle(child, parent, state, info);
      if (child.type !== "list") state.bulletLastUsed = undefined;
      return block;
    });
    state.indexStack.pop();
    return blocks.join("\n\n");
  };
}

const root: Handle = (node: Root, parent, state, info) => {
  state.createTracker = () => untracked;
  shortenCode(state);
  shortenLines(state);
  shortenBlocks(state);
  return defaultHandlers.root(node, parent, state, info);
};

/** The writer asks each node for its first character, which without `peek` means writing it twice. */
const handlers = {
  root,
  apiMember: ({ written }: MemberNode) => written?.twin ?? "",
  text,
  code: writeListing,
  paragraph: writeParagraph,
  link: Object.assign(writeLink, { peek: () => "[" }),
};

const extensions = [apiToMarkdown(), referenceToMarkdown()];
const options: Options = { bullet: "-", resourceLink: true, extensions, handlers };

/** A finished tree as plain Markdown, for programs and language models to read. */
export const writeTwin = (tree: Root): string => toMarkdown(tree, options);

// The library ends a document with a line end unless it has one, and a member is no document.
const withLineEnd: Handle = (...given) => `${root(...given)}\n`;
const memberOptions: Options = { ...options, handlers: { ...handlers, root: withLineEnd } };

export const memberTwin = (tree: Root): string => toMarkdown(tree, memberOptions).slice(0, -1);
