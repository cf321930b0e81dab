import { isMapping, listOf } from "@repydoc/model";
import type { PhrasingContent, RootContent } from "mdast";
import { parseDocument } from "yaml";
import type { Attribute } from "../attributes.ts";
import type { SlashKind } from "../dialect.ts";
import type { Settings } from "../extensions.ts";
import { spanNames } from "../html-tags.ts";
import {
  admonition,
  blockElement,
  definitionDetails,
  definitionList,
  definitionTerm,
  inlineElement,
  ownTitle,
  paragraph,
  text,
} from "../nodes/build.ts";
import type { Block, BlockElement, DefinitionList } from "../nodes/types.ts";
import { isMark, type MarkNode, markNode, splitTitle } from "../syntax/marks.ts";
import { groupBlocks } from "./groups.ts";
import { unwrapped } from "./html.ts";
import { addAttributes, nextNumber, type Page, warn } from "./page.ts";

interface SlashBlock {
  name: string;
  argument?: string;
  title?: PhrasingContent[];
  options: Settings;
  /** What the extension's `types` say of this name. */
  type: Settings;
  children: Block[];
  /** The blocks above it. */
  above: RootContent[];
  page: Page;
}

function box(block: SlashBlock, folding?: "open" | "closed") {
  const { name, title, options, type, children } = block;
  const label = String(type.class ?? options.type ?? (/^(admonition|details)$/.test(name) ? "note" : name));
  const plainTitle = name === "details" && !options.type ? "Details" : (type.title as string | undefined);
  return admonition({ label: label.toLowerCase(), title: title ?? plainTitle, children, folding });
}

/** `div.note#first[lang=en]` */
function html({ argument = "div", options, children, page }: SlashBlock) {
  const written = /^[a-z][a-z\d-]*/i.exec(argument)?.[0].toLowerCase() ?? "div";
  const name = /^(script|style|iframe|object|embed|base|meta|link)$/.test(written) ? "div" : written;
  // Indented text in a `pre` has been read as code already.
  if (name === "pre" && children.length === 1 && children[0]?.type === "code") return children[0];
  const isSpan = options.markdown === "inline" || (options.markdown !== "block" && spanNames.has(name));
  const node = blockElement(name, { className: ["rp-markdown"] }, (isSpan ? unwrapped(children) : children) as Block[]);
  const parts = argument.matchAll(/([.#])([\w-]+)|[[ ]([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\] ]+)))?/g);
  const attributeOf = ([, sign, word = "", key = "", a, b, c]: RegExpExecArray): Attribute =>
    sign ? [sign === "." ? "class" : "id", word] : [key, a ?? b ?? c ?? key];
  addAttributes(page, node, Array.from(parts, attributeOf));
  return node;
}

/** Paragraphs are terms, and the items of a list below one are what it means. */
function definitions({ children }: SlashBlock) {
  const list = definitionList([]);
  list.children = children.flatMap((node): DefinitionList["children"] => {
    if (node.type === "paragraph") return [definitionTerm(node.children)];
    const each = node.type === "list" ? node.children.map((item) => item.children) : [[node]];
    return each.map(definitionDetails);
  });
  return list;
}

const captionPrefixes: Record<string, string> = { "figure-caption": "Figure {}.", "table-caption": "Table {}." };

/** Makes a figure of the block above. */
function caption({ name, argument = "", type, children, above, page }: SlashBlock) {
  const { prepend } = page.extensions.get("pymdownx.blocks.caption") ?? {};
  const prefix = String(type.prefix ?? captionPrefixes[name] ?? "");
  const chosen = /(?:^|[ <>])(\d+)(?: |$)/.exec(argument)?.[1];
  if (chosen) page.counts.set(name, Number(chosen) - 1);
  const number = prefix && nextNumber(page, name);
  if (prefix) {
    if (children[0]?.type !== "paragraph") children.unshift(paragraph([]));
    const label = inlineElement("span", { className: ["caption-prefix"] }, [text(prefix.replace("{}", `${number}`))]);
    if (children[0]?.type === "paragraph") children[0].children.unshift(label, text(" "));
  }
  const last = above.at(-1);
  // A figure in a figure would let a row of captions nest without end.
  const isFigure = last?.type === "blockElement" && last.data.hName === "figure";
  const isWhole = last && (last.type !== "mkdocsMark" || isMark(last, "box"));
  const shown = isWhole && !isFigure ? (groupBlocks(above.splice(-1), page) as Block[]) : [];
  const parts = [...shown, blockElement("figcaption", {}, children)];
  const isAbove = argument.startsWith("<") || (prepend === true && !argument.startsWith(">"));
  const id = /#([\w-]+)/.exec(argument)?.[1] ?? (prefix ? `__${name}_${number}` : undefined);
  const className = ["rp-figure", ...(argument.match(/(?<=\.)[a-z][\w-]*/gi) ?? [])];
  return blockElement("figure", { className, ...(id && { id }) }, isAbove ? parts.reverse() : parts);
}

function tab({ argument = "", title, options, children }: SlashBlock): MarkNode {
  const opening = { title: argument, isFirst: options.new === true, isSelected: options.select === true };
  return {
    ...markNode({ kind: "tab", opening }),
    children: [...(title ? [{ ...markNode({ kind: "title" }), children: title }] : []), ...children],
  };
}

const builders: Record<SlashKind, (block: SlashBlock) => Block | BlockElement | MarkNode> = {
  admonition: (block) => box(block),
  details: (block) => box(block, block.options.open ? "open" : "closed"),
  own: (block) => box({ ...block, title: ownTitle(block.name, block.title) }),
  definition: definitions,
  caption,
  html,
  tab,
};

function optionsOf(start: MarkNode<"slashes">, page: Page): Settings {
  if (start.mark.options.length === 0) return {};
  try {
    const document = parseDocument(start.mark.options.join("\n"));
    const options: unknown = document.errors.length === 0 && document.toJS();
    if (isMapping(options)) return options;
  } catch {
    // An alias that is unknown, or that swells, is bad YAML too.
  }
  warn(page, start, "bad-option", "The indented lines below `///` must be options in YAML, such as `open: true`");
  return {};
}

export function slashBlock(start: MarkNode<"slashes">, blocks: RootContent[], above: RootContent[], page: Page) {
  const { name, argument } = start.mark.opening;
  const kind = page.slashBlocks?.(name) ?? "own";
  const types = listOf(page.extensions.get(`pymdownx.blocks.${kind}`)?.types).filter(isMapping);
  const type = types.find((it) => it.name === name) ?? (name === kind ? {} : { class: name });
  const options = optionsOf(start, page);
  const { title } = splitTitle(start, argument);
  const node = builders[kind]({ name, argument, title, options, type, children: blocks as Block[], above, page });
  const attributes = isMapping(options.attrs) ? Object.entries(options.attrs) : [];
  const written = attributes.map(([key, value]): Attribute => [key, String(value)]);
  if (written.length > 0) addAttributes(page, node, written, start);
  return node;
}
