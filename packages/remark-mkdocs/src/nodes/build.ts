import type { Properties } from "hast";
import type { InlineCode, Nodes, Paragraph, PhrasingContent, Text } from "mdast";
import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import type {
  Admonition,
  Block,
  BlockElement,
  BlockTitle,
  DefinitionDetails,
  DefinitionList,
  DefinitionTerm,
  InlineElement,
  VersionNote,
} from "./types.ts";

const html = (hName: string, ...className: string[]) => ({
  hName,
  hProperties: (className.length > 0 ? { className } : {}) as Properties,
});

export const text = (value: string): Text => ({ type: "text", value });
export const inlineCode = (value: string): InlineCode => ({ type: "inlineCode", value });
export const paragraph = (children: PhrasingContent[]): Paragraph => ({ type: "paragraph", children });

/** Words as part of a class name or an id. */
export function slug(words: string): string {
  return (words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

export function blockTitle(hName: string, className: string, children: PhrasingContent[]): BlockTitle {
  return { type: "blockTitle", children, data: html(hName, className) };
}

export interface AdmonitionParts {
  label: string;
  /** The label with a capital, if not given. An empty one leaves the title out. */
  title?: string | PhrasingContent[];
  children: Block[];
  /** Makes it a box that the reader can fold, and says how it starts. */
  folding?: "open" | "closed";
  /** More classes for its element. */
  classes?: string[];
}

export function admonition({ label, title, children, folding, classes = [] }: AdmonitionParts): Admonition {
  const words = title ?? label.charAt(0).toUpperCase() + label.slice(1);
  const content = typeof words === "string" ? [text(words)] : words;
  const head = words.length > 0 ? [blockTitle(folding ? "summary" : "p", "rp-admonition-title", content)] : [];
  const data = html(folding ? "details" : "div", "rp-admonition", `rp-admonition-${slug(label)}`, ...classes);
  if (folding === "open") data.hProperties.open = true;
  return { type: "admonition", label, children: [...head, ...children], data };
}

const versionTitles = { added: "Added", changed: "Changed", deprecated: "Deprecated", removed: "Removed" };

export function versionNote(kind: VersionNote["kind"], version: string, children: Block[]): VersionNote {
  const when = version && ` ${kind === "deprecated" ? "since" : "in"} version ${version}`;
  const title = blockTitle("p", "rp-version-title", [text(versionTitles[kind] + when)]);
  const data = html("div", "rp-version", `rp-version-${kind}`);
  return { type: "versionNote", kind, version, children: [title, ...children], data };
}

export function definitionTerm(children: PhrasingContent[]): DefinitionTerm {
  return { type: "definitionTerm", children, data: html("dt") };
}

export function definitionDetails(children: Block[]): DefinitionDetails {
  return { type: "definitionDetails", children, data: html("dd") };
}

export function definitionList(
  entries: { term: PhrasingContent[]; details: Block[] }[],
  className = "rp-definitions",
): DefinitionList {
  const children = entries.flatMap(({ term, details }): DefinitionList["children"] => [
    definitionTerm(term),
    definitionDetails(details),
  ]);
  return { type: "definitionList", children, data: html("dl", className) };
}

export function blockElement(hName: string, hProperties: Properties, children: BlockElement["children"]): BlockElement {
  return { type: "blockElement", children, data: { hName, hProperties } };
}

export function inlineElement(hName: string, hProperties: Properties, children: PhrasingContent[]): InlineElement {
  return { type: "inlineElement", children, data: { hName, hProperties } };
}

export interface Tab {
  title: PhrasingContent[];
  children: Block[];
  /** It is shown at first, in place of the first. */
  isSelected?: boolean;
}

/** Browsers keep one `details` of a name open at a time, so tabs need no script. */
export function tabs(name: string, entries: Tab[]): BlockElement {
  const selected = Math.max(
    0,
    entries.findLastIndex((entry) => entry.isSelected),
  );
  const each = entries.map(({ title, children }, index) =>
    blockElement("details", { className: ["rp-tab"], name, open: index === selected }, [
      blockTitle("summary", "rp-tab-title", title),
      blockElement("div", { className: ["rp-tab-body"] }, children),
    ]),
  );
  return blockElement("div", { className: ["rp-tabs"] }, each);
}

export function isTabs(node: Nodes | undefined): boolean {
  return node?.type === "blockElement" && String(node.data.hProperties.className) === "rp-tabs";
}

export function math(value: string): MathBlock {
  const properties = { className: ["language-math", "math-display"] };
  const code = { type: "element" as const, tagName: "code", properties, children: [{ type: "text" as const, value }] };
  return { type: "math", meta: null, value, data: { hName: "pre", hChildren: [code] } };
}

export function inlineMath(value: string): InlineMath {
  const data = { ...html("code", "language-math", "math-inline"), hChildren: [{ type: "text" as const, value }] };
  return { type: "inlineMath", value, data };
}

/** The title of a project's own kind of box, which completes its name: `/// deprecated-in | v2`. */
export function ownTitle(name: string, words?: PhrasingContent[]): PhrasingContent[] {
  const kind = name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
  return [text(words ? `${kind}: ` : kind), ...(words ?? [])];
}
