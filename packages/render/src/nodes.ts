import type { Autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { Properties } from "hast";
import type { Data, Heading, InlineCode, Literal, Paragraph, Parent, PhrasingContent, Text } from "mdast";

interface HtmlForm extends Parent {
  data: Data & { hName: string; hProperties: Properties };
}

/** All that is shown of one object, its members included. Hosts know by it what a directive has put on a page. */
export interface ApiObject extends HtmlForm {
  type: "apiObject";
  /** The object's kind, or `readme` or `summaries` for what a directive shows in its place. */
  kind: string;
  /** The dotted path that it is shown under. */
  path: string;
  children: Block[];
}

/** A part of an object: a docstring section, its overloads, its source. If it has a title, that is its first child. */
export interface ApiSection extends HtmlForm {
  type: "apiSection";
  kind: string;
  children: Block[];
}

/** A signature, an example or a source listing, coloured and linked. `value` is its plain text. */
export interface ApiCode extends HtmlForm {
  type: "apiCode";
  kind: "signature" | "example" | "source";
  lang: string;
  value: string;
  children: (ApiSpan | ApiToken | Autoref)[];
}

/** A run of code within a line of prose, or of one colour. */
export interface ApiSpan extends HtmlForm {
  type: "apiSpan";
  children: PhrasingContent[];
}

/** Text in code. It is no `text` node, so that nothing trims its spaces or turns it into emoji or curly quotes. */
export interface ApiToken extends Literal {
  type: "apiToken";
}

declare module "mdast" {
  interface BlockContentMap {
    apiCode: ApiCode;
    apiObject: ApiObject;
    apiSection: ApiSection;
  }
  interface PhrasingContentMap {
    apiSpan: ApiSpan;
    apiToken: ApiToken;
  }
  interface RootContentMap {
    apiCode: ApiCode;
    apiObject: ApiObject;
    apiSection: ApiSection;
    apiSpan: ApiSpan;
    apiToken: ApiToken;
  }
}

const classOf = (name: string) => `rp-${/[ _]/.test(name) ? name.replace(/[ _]/g, "-") : name}`;

export function htmlForm(hName: string, ...classes: string[]): HtmlForm["data"] {
  const className = classes.map(classOf);
  return { hName, hProperties: className.length > 0 ? { className } : {} };
}

export const text = (value: string): Text => ({ type: "text", value });
export const token = (value: string): ApiToken => ({ type: "apiToken", value });
export const inlineCode = (value: string): InlineCode => ({ type: "inlineCode", value });

export function paragraph(children: PhrasingContent[], className?: string): Paragraph {
  return className ? { type: "paragraph", children, data: htmlForm("p", className) } : { type: "paragraph", children };
}

export function heading(level: number, children: PhrasingContent[], hProperties: Properties): Heading {
  return { type: "heading", depth: Math.min(level, 6) as Heading["depth"], children, data: { hProperties } } as Heading;
}

export function span(hName: string, className: string | undefined, children: PhrasingContent[]): ApiSpan {
  return { type: "apiSpan", children, data: className ? htmlForm(hName, className) : htmlForm(hName) };
}

/** A word that stands out, such as `async`. Plain Markdown has it in italics. */
export function badge(words: string, kind: string): PhrasingContent {
  return { type: "emphasis", children: [text(words)], data: htmlForm("span", "badge", `badge-${kind}`) };
}

export function section(kind: string, title: string | undefined, children: Block[], folded = false): ApiSection {
  const head: Block[] = title
    ? [{ type: "blockTitle", children: [text(title)], data: htmlForm(folded ? "summary" : "p", "title") }]
    : [];
  const data = htmlForm(folded ? "details" : "div", "section", `section-${kind}`);
  return { type: "apiSection", kind, children: [...head, ...children], data };
}

/** The items with a separator between each two. */
export function joined(items: PhrasingContent[][], separator: string): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  for (const item of items) {
    if (nodes.length > 0 && item.length > 0) nodes.push(text(separator));
    for (const node of item) nodes.push(node);
  }
  return nodes;
}

/** Plain words, in which what stands between backticks is code. */
export function withCode(words: string): PhrasingContent[] {
  return words.split(/`+([^`]+)`+/).flatMap((part, index) => (part ? (index % 2 ? inlineCode : text)(part) : []));
}
