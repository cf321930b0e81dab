import type { Line } from "../lines.ts";
import type { Title } from "./titles.ts";

/** A whole docstring. */
export interface Source {
  lines: Line[];
  /** For each line, whether it is code. */
  isCode: boolean[];
  /** It has fields or underlined titles, so that a few words with a colon are a term and no Google title. */
  isRest: boolean;
}

/** A titled section before its body is read. `end` is the index of the line after it. */
export interface Found extends Title {
  body: Line[];
  end: number;
}
