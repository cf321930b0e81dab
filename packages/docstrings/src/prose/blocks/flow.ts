import { type Line, leastIndent, nextFilled } from "../../lines.ts";
import type { Block } from "../../types.ts";
import type { BlockReader, Read, State } from "../state.ts";
import { doctest, fencedCode, indentedBlock, mathBlock } from "./code.ts";
import { alertOrQuote, contentTabs, fencedAdmonition, lineBlock, markdownAdmonition } from "./containers.ts";
import { directive } from "./directive.ts";
import { comment, definition, footnotes, target } from "./explicit.ts";
import { gridTable } from "./grid-table.ts";
import { heading, thematicBreak } from "./heading.ts";
import { htmlReader } from "./html-block.ts";
import { fieldList, list, optionList } from "./list.ts";
import { paragraphOrTerms } from "./paragraph.ts";
import { dashedTable, pipeTable, simpleTable } from "./table.ts";

/** In the order in which they are tried. */
const readers: BlockReader[] = [
  doctest,
  fencedCode,
  mathBlock,
  footnotes,
  target,
  definition,
  directive,
  comment,
  markdownAdmonition,
  contentTabs,
  fencedAdmonition,
  gridTable,
  simpleTable,
  dashedTable,
  heading,
  thematicBreak,
  list,
  fieldList,
  optionList,
  alertOrQuote,
  pipeTable,
  lineBlock,
];

/** Markdown's and reStructuredText's blocks, in any mixture. */
export function readBlocks(block: Line[], state: State): Block[] {
  // The reader of HTML puts back what follows a closing tag.
  const lines = [...block];
  const html = htmlReader();
  const margin = leastIndent(lines);
  const nodes: Block[] = [];
  for (let at = nextFilled(lines, 0); at < lines.length; ) {
    // A single stray space indents nothing.
    let read: Read | undefined =
      (lines[at] as Line).indent > margin + 1 ? indentedBlock(lines, at, margin, state) : undefined;
    read ??= html(lines, at, state);
    for (const reader of readers) read ??= reader(lines, at, state);
    read ??= paragraphOrTerms(lines, at, state);
    for (const node of read.nodes) nodes.push(node);
    at = nextFilled(lines, read.end);
  }
  return nodes;
}
