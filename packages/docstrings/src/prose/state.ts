import type { Line } from "../lines.ts";
import type { Block, Prose } from "../types.ts";
import type { Targets } from "./targets.ts";

export interface ProseOptions {
  idPrefix: string;
  trimsDoctests: boolean;
  isExample(piece: Prose): boolean;
  sectionTitles?: Record<string, string>;
}

/** What every reader of one docstring's prose is given. */
export interface State extends ProseOptions {
  /** The markup that the docstring shows signs of. It settles only what the two read differently. */
  flavour: "markdown" | "rest" | "plain";
  /** The piece is an example, where even one line may be code that nothing marks. */
  inExample: boolean;
  targets(): Targets;
  /** Reads the content of a container. */
  blocks(lines: Line[]): Block[];
}

/** What a reader made of some lines, and the index of the line after them. */
export interface Read {
  nodes: Block[];
  end: number;
}

/** Reads the block that starts at `at`, if it is of the reader's kind. */
export type BlockReader = (lines: Line[], at: number, state: State) => Read | undefined;
