import type { Problem } from "@repydoc/model";
import type { BlockContent, DefinitionContent } from "mdast";

/** A spot in the docstring's text, from 1. `placeInDocstring` gives the spot in the file. */
export interface Spot {
  line: number;
  column: number;
}

/** A dedented piece of the docstring that is still Markdown or reStructuredText, and where it starts. */
export interface Prose extends Spot {
  text: string;
  /** The indentation that was taken off the later lines, when they do not start below the first. */
  indent?: number;
}

/** An entry of a section: a parameter, a returned value, an exception, a related object. */
export interface Item extends Spot {
  /** As written, stars included. `x1, x2 : float` gives one item with both names. */
  names: string[];
  /** As written, without `optional`, the default, roles and backticks. An exception's class is its type. */
  type?: string;
  default?: string;
  /** A listed function or class with its parameters, where the author wrote them: `add(item, count=1)`. */
  signature?: string;
  /** The docstring says that it may be left out. */
  optional?: boolean;
  description: Prose;
}

export type ItemsKind =
  | "parameters"
  | "other parameters"
  | "type parameters"
  | "returns"
  | "yields"
  | "receives"
  | "raises"
  | "warns"
  | "attributes"
  | "functions"
  | "classes"
  | "type aliases"
  | "modules"
  | "see also";

/** `title` is there when the author gave one of their own. */
export type Section = Spot & { title?: string } & (
    | { kind: "text" | "examples" | "notes" | "references"; prose: Prose }
    /** `label` is in lower case: `note`, `warning`, `todo`, or the words of any other titled block. */
    | { kind: "admonition"; label: string; prose: Prose }
    | { kind: "deprecated"; version?: string; prose: Prose }
    | { kind: ItemsKind; items: Item[] }
  );

export type Style = "google" | "numpy" | "sphinx";

export interface ParseOptions {
  /** `auto` finds the style of each section; `null` reads the whole text as prose. A marker in the text wins. */
  style?: Style | "auto" | null;
  /** Griffe's parser options, under its names. */
  options?: Record<string, unknown>;
  /** What the docstring belongs to. */
  owner?: "module" | "class" | "function" | "init" | "property" | "attribute";
  /** The names in the signature, without stars. When given, a documented name that is not among them is a problem. */
  parameters?: { names: string[]; acceptsKeywords: boolean; acceptsPositionals?: boolean };
  /** The parameters that the signature annotates, and `return` if it annotates that. `warn_missing_types` needs it. */
  annotated?: string[];
  /** Starts the ids of footnotes and the names of tab groups, to keep them apart from others on the page. */
  idPrefix?: string;
}

export type Block = BlockContent | DefinitionContent;

/** How a block of code that asks to be run was written. Its lines are the docstring's. */
export interface WrittenExample {
  line: number;
  codeLine: number;
  /** What follows a fence's opening marks. */
  info?: string;
  /** For `.. plot::`, whose `code` may be doctests with prose between them. */
  plot?: { code: string; showsCode: boolean; showsFigures: boolean };
}

declare module "mdast" {
  interface CodeData {
    example?: WrittenExample;
  }
}

export interface ParsedDocstring {
  sections: Section[];
  /** Their lines and columns are spots in the docstring, and they have no file. */
  problems: Problem[];
  /**
   * A piece of this docstring's prose as new mdast, with link definitions and targets from anywhere in the docstring
   * applied. No `html` node is left. A reference is an `autoref` whose line and column are a spot in the docstring;
   * links and images have that spot as their `position`. Headings start at depth 1.
   */
  prose(piece: Prose): Block[];
}
