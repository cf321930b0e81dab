import type { Code, InlineCode, Nodes, Parents, Root, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { mathToMarkdown } from "mdast-util-math";
import { defaultHandlers, type Handle, type Info, type Options, type State } from "mdast-util-to-markdown";
import type { Dialect } from "./dialect.ts";
import { isTabs, paragraph } from "./nodes/build.ts";
import type { Admonition, BlockElement, DefinitionList, InlineElement } from "./nodes/types.ts";

const indented = (text: string) => text.replace(/^(?=.)/gm, "    ");

const classesOf = ({ data }: Nodes) => [data?.hProperties?.className ?? []].flat().map(String);

function blocks(children: RootContent[], state: State, info: Info): string {
  return state.containerFlow({ type: "root", children }, info);
}

function line(node: Nodes | undefined, state: State, info: Info): string {
  const children = node && "children" in node ? node.children : [];
  const words = state.containerPhrasing(paragraph(children as []), { ...info, before: " ", after: " " });
  return words.replace(/\r?\n/g, " ");
}

function withBody(opening: string, body: RootContent[], state: State, info: Info): string {
  return body.length > 0 ? `${opening}\n\n${indented(blocks(body, state, info))}` : opening;
}

function admonition(node: Admonition, state: State, info: Info): string {
  const [first, ...rest] = node.children;
  const title = first?.type === "blockTitle" ? line(first, state, info) : "";
  const label = node.label.replace(/\s+/g, "-");
  const classes = classesOf(node).filter((name) => !name.startsWith("rp-"));
  const marks = node.data.hName !== "details" ? "!!!" : node.data.hProperties.open ? "???+" : "???";
  const isPlain = title === label.charAt(0).toUpperCase() + label.slice(1) && classes.length === 0;
  const opening = [marks, label, ...classes, ...(isPlain ? [] : [`"${title}"`])].join(" ");
  return withBody(opening, first?.type === "blockTitle" ? rest : node.children, state, info);
}

function tabs(node: BlockElement, parent: Parents | undefined, state: State, info: Info): string {
  const followsTabs = isTabs(parent?.children[(state.indexStack.at(-1) ?? 0) - 1]);
  const each = (node.children as BlockElement[]).map(({ children: [title, body], data }, index) => {
    const flag = index === 0 ? followsTabs && "!" : data.hProperties.open && "+";
    const opening = `===${flag || ""} "${line(title, state, info)}"`;
    return withBody(opening, (body as BlockElement).children, state, info);
  });
  return each.join("\n\n");
}

function definitionList({ children }: DefinitionList, state: State, info: Info): string {
  const each = children.map((child, index) => {
    if (child.type === "definitionTerm") {
      const gap = index === 0 ? "" : children[index - 1]?.type === child.type ? "\n" : "\n\n";
      return gap + line(child, state, info) + attributesOf(child, " ");
    }
    return `\n\n:${indented(blocks(child.children, state, info)).slice(1)}`;
  });
  return each.join("");
}

const attributesOf = ({ data }: Nodes, gap = "") => (data?.attributeList ? gap + data.attributeList : "");

/** The opening tag of an element that a `///` block made. */
function tagOf({ data }: BlockElement, mode: "span" | "block"): string {
  const attributes = Object.entries(data.hProperties).map(([name, value]) => {
    const text = [value]
      .flat()
      .filter((it) => it !== "rp-markdown")
      .join(" ")
      .replaceAll("&", "&amp;")
      .replaceAll('"', "&quot;");
    return ` ${name === "className" ? "class" : name}="${text}"`;
  });
  return `<${data.hName}${attributes.join("")} markdown="${mode}">`;
}

const withinLine = /^(text|emphasis|strong|delete|break|autoref|anchor|footnoteReference)$|^(inline|link|image)/;

function blockElement(node: BlockElement, parent: Parents | undefined, state: State, info: Info): string {
  if (isTabs(node)) return tabs(node, parent, state, info);
  const code = classesOf(node).includes("rp-fence") && node.children.at(-1);
  if (code) return state.handle(code, parent, state, info);
  const isLine = node.children.some(({ type }) => withinLine.test(type));
  const { hName, tag = tagOf(node, isLine ? "span" : "block") } = node.data;
  if (isLine) return `${tag}${line(node, state, info)}</${hName}>`;
  return [tag, blocks(node.children, state, info), `</${hName}>`].filter(Boolean).join("\n\n");
}

function inlineElement(node: InlineElement, { spans }: Dialect, state: State, info: Info): string {
  const { hName, written } = node.data;
  if (written) return written;
  const marks = [...spans].find(([, element]) => element === hName)?.[0];
  const content = state.containerPhrasing(node, { ...info, before: marks ?? ">", after: marks ?? "<" });
  if (hName === "abbr" || hName === "span") return content;
  if (!marks) return `<${hName}>${content}</${hName}>`;
  return marks + (marks.length === 1 ? content.replaceAll(" ", "\\ ") : content) + marks;
}

const code: Handle = (node: Code, parent, state, info) => {
  const { written } = node.data ?? {};
  if (!written) return defaultHandlers.code(node, parent, state, info);
  const [lang, ...meta] = written.info.split(" ");
  return defaultHandlers.code({ ...node, lang, meta: meta.join(" "), value: written.value }, parent, state, info);
};

const inlineCode: Handle = (node: InlineCode, parent, state) => {
  const value = node.lang ? `#!${node.lang} ${node.value}` : node.value;
  return defaultHandlers.inlineCode({ ...node, value }, parent, state);
};

const root: Handle = (node: Root, parent, state, info) => {
  addAttributeLists(state);
  const lines = node.data?.abbreviations?.join("\n");
  return defaultHandlers.root(node, parent, state, info) + (lines ? `\n\n${lines}` : "");
};

/** Any plugin's node may have an attribute list, so this goes around whichever handler writes it. */
function addAttributeLists(state: State): void {
  const { handlers } = state;
  for (const [type, own] of Object.entries(handlers) as [keyof typeof handlers, Handle & { peek?: Handle }][]) {
    const gap = type === "paragraph" ? "\n" : /^(heading|tableCell)$/.test(type) ? " " : "";
    const handle: Handle = (node, parent, state, info) => {
      // Another handler would write the id a second time.
      const bare = type === "heading" && node.data?.attributeList ? { ...node, data: undefined } : node;
      // A plain list item's attributes stand below its first paragraph.
      const isFirstInItem = parent?.type === "listItem" && parent.children[0] === node;
      return (
        own(bare, parent, state, info) + attributesOf(isFirstInItem && !node.data?.attributeList ? parent : node, gap)
      );
    };
    if (type !== "listItem") handlers[type] = Object.assign(handle, { peek: own.peek });
  }
}

/** Writes a tree in MkDocs' Markdown. Snippets are written out, since the tree has only their content. */
export function mkdocsToMarkdown(dialect: Dialect): Options {
  const { extensions, isCommonMark, spans } = dialect;
  const handlers = {
    root,
    yaml: (node) => `---\n${node.value}\n---`,
    code,
    inlineCode: Object.assign(inlineCode, { peek: () => "`" }),
    list: (node, ...rest) => node.data?.marker ?? defaultHandlers.list(node, ...rest),
    admonition: (node, _, state, info) => admonition(node, state, info),
    blockElement,
    definitionList: (node, _, state, info) => definitionList(node, state, info),
    inlineElement: (node, _, state, info) => inlineElement(node, dialect, state, info),
  } satisfies Options["handlers"];
  const marks = new Set([...spans.keys()].map((run) => run.charAt(0)));
  return {
    extensions: isCommonMark ? [] : [gfmToMarkdown(), mathToMarkdown()],
    handlers,
    ...(!isCommonMark && { listItemIndent: "tab" }),
    unsafe: [
      { atBreak: true, character: "!", after: "!!" },
      { atBreak: true, character: "?", after: "\\?\\?" },
      { atBreak: true, character: "/", after: "//" },
      ...(extensions.has("def_list") ? [{ atBreak: true, character: ":", after: " " }] : []),
      ...(extensions.has("attr_list") ? [{ character: "{", after: "[:.#]| [.#]| ?[\\w-]+=" }] : []),
      ...(extensions.has("pymdownx.keys") ? [{ character: "+", after: "\\+\\w" }] : []),
      ...Array.from(marks, (character) => ({ character, after: character === "=" ? "=\\S" : "\\S" })),
    ],
  };
}
