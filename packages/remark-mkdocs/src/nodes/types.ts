import type { Properties } from "hast";
import type { BlockContent, Data, DefinitionContent, Parent, PhrasingContent } from "mdast";
import type {} from "mdast-util-to-hast";

export type Block = BlockContent | DefinitionContent;

interface HtmlForm extends Parent {
  data: Data & {
    hName: string;
    hProperties: Properties;
    /** How a page wrote a key combination, an icon or an emoji. */
    written?: string;
    /** The opening tag that a page wrote around Markdown. */
    tag?: string;
  };
}

/** A note, a warning or another titled box. Its first child is its title, unless the author asked for none. */
export interface Admonition extends HtmlForm {
  type: "admonition";
  /** In lower case: `note`, `see also`. */
  label: string;
  children: Block[];
}

/** The title of an admonition, a version note or a tab. */
export interface BlockTitle extends HtmlForm {
  type: "blockTitle";
  children: PhrasingContent[];
}

/** `.. versionadded::` and its kin. Its first child is its title: "Added in version 2.1". */
export interface VersionNote extends HtmlForm {
  type: "versionNote";
  kind: "added" | "changed" | "deprecated" | "removed";
  version: string;
  children: Block[];
}

export interface DefinitionList extends HtmlForm {
  type: "definitionList";
  children: (DefinitionTerm | DefinitionDetails)[];
}

export interface DefinitionTerm extends HtmlForm {
  type: "definitionTerm";
  children: PhrasingContent[];
}

export interface DefinitionDetails extends HtmlForm {
  type: "definitionDetails";
  children: Block[];
}

/** An HTML element that Markdown has no node for: a figure, a tab, a table with blocks in its cells. */
export interface BlockElement extends HtmlForm {
  type: "blockElement";
  children: (Block | PhrasingContent)[];
}

/** The same within a line: `kbd`, `sub`, `abbr`. */
export interface InlineElement extends HtmlForm {
  type: "inlineElement";
  children: PhrasingContent[];
}

declare module "mdast" {
  interface BlockContentMap {
    admonition: Admonition;
    blockElement: BlockElement;
    blockTitle: BlockTitle;
    definitionList: DefinitionList;
    versionNote: VersionNote;
  }
  interface PhrasingContentMap {
    inlineElement: InlineElement;
  }
  interface RootContentMap {
    admonition: Admonition;
    blockElement: BlockElement;
    blockTitle: BlockTitle;
    definitionDetails: DefinitionDetails;
    definitionList: DefinitionList;
    definitionTerm: DefinitionTerm;
    inlineElement: InlineElement;
    versionNote: VersionNote;
  }
}
