import type { Problem } from "@repydoc/model";
import type { Listing } from "@repydoc/remark-mkdocs";
import type { Code } from "mdast";

/** All that a cell's result depends on, beside what ran before it. It goes into the result's key. */
export interface Run {
  /**
   * Which rules say what is shown: those of an `exec` fence, of a `pycon` one, of a notebook's cell or of `.. plot::`.
   * Or the shell that runs it. A `doctest` is only checked.
   */
  kind: "fence" | "prompts" | "notebook" | "plot" | "sh" | "bash" | "doctest";
  code: string;
  workdir?: string;
  /** The terminal's width, as programs see it. */
  columns?: number;
  returncode?: number;
  /** An exception is its result, and no mistake. */
  mayRaise?: boolean;
  hidesWarnings?: boolean;
  /** Of its figures, in inches. */
  figureWidth?: number;
  figureHeight?: number;
}

export const layouts = ["above", "below", "block", "material-block", "console", "tabbed-left", "tabbed-right"] as const;

/** A block of code that asks to be run, in whichever syntax. */
export interface Cell {
  /** Absent if there is nothing to run. */
  run?: Run;
  /** The cells of a page or a docstring that give the same one share their names. */
  session?: string;
  /** The code as the reader sees it. */
  source: Code;
  /** Where the code stands beside its result. Absent if it is not shown. */
  layout?: (typeof layouts)[number];
  /** What printed text is: Markdown, HTML, or code in a language. */
  printed: "markdown" | "html" | { lang: string };
  hidesResult?: boolean;
  /** What a `markdown` fence shows, which needs no running. */
  literal?: string;
  listing?: Listing;
  tabs?: string[];
  /** The words of a box that the code is folded into. */
  fold?: { summary: string; isOpen: boolean };
  captions?: string[];
  alt?: string;
  id?: string;
  /** Starts the ids of the headings that it prints. */
  idPrefix?: string;
  /** How many lines of options stand above the first line of `run.code`. */
  skipped: number;
  /** What is wrong with its options. They have no place. */
  problems: Problem[];
}

export const badOption = (message: string, suggestion?: string): Problem => ({
  ruleId: "bad-option",
  severity: "warning",
  message,
  suggestion,
});

export const ignoredOption = (name: string): Problem => ({
  ruleId: "ignored-option",
  severity: "note",
  message: `An example's option \`${name}\` has no effect here`,
});

export const hasPrompts = (text: string): boolean => /^\s*>>>( |$)/m.test(text);

/** The code after Python's prompts, each line where it was. */
export function withoutPrompts(text: string): string {
  let isInput = false;
  const lines = text.split("\n").map((line) => {
    const [prompt, mark] = /^\s*(>>>|\.\.\.)(?: |$)/.exec(line) ?? [];
    // In what Python answers, three dots stand for lines that are left out.
    isInput = mark === ">>>" || (isInput && mark === "...");
    return isInput ? line.slice(prompt?.length) : "";
  });
  return lines.join("\n").trimEnd();
}
