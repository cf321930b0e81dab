import { toLines } from "../lines.ts";
import { paragraph, text as textNode } from "../nodes/build.ts";
import type { Source } from "../sections/source.ts";
import type { Block, Prose } from "../types.ts";
import { readBlocks } from "./blocks/flow.ts";
import { plainParagraphs } from "./blocks/paragraph.ts";
import type { ProseOptions, State } from "./state.ts";
import { findTargets, type Targets } from "./targets.ts";

/** Each level reads its lines again, so the depth is bounded to keep the time linear. */
const deepest = 16;

/** One line of words, in which no reader would find anything. Most descriptions of parameters are so. */
export function isPlainLine(text: string): boolean {
  return (
    /^[a-z]+[ ,][\w ,.;'"()/=?%+-]*[\w.)]$/i.test(text) && !/ {2}|\+\+|www\.|(?<![a-z\d])_|_(?![a-z\d])/i.test(text)
  );
}

function flavourOf(text: string): State["flavour"] {
  if (/^ *(?:```|!!! |\?\?\?\+? |=== ")|\]\((?:http|#)|`\]\[/m.test(text)) return "markdown";
  return /\w:`|^ *\.\. |::$|^ *:[a-z]+[ :]|[^`]``\w|`_|\w\n *---/m.test(text) ? "rest" : "plain";
}

/** The function that turns pieces of one docstring into mdast. Nothing is worked out until it is called. */
export function proseReader(text: string, source: Source, options: ProseOptions): (piece: Prose) => Block[] {
  let targets: Targets | undefined;
  let state: State | undefined;
  let depth = 0;
  const createState = (): State => {
    const created: State = {
      idPrefix: options.idPrefix,
      trimsDoctests: options.trimsDoctests,
      isExample: options.isExample,
      sectionTitles: options.sectionTitles,
      flavour: flavourOf(text),
      inExample: false,
      targets: () => {
        targets ??= findTargets(source, created);
        return targets;
      },
      blocks(lines) {
        if (depth >= deepest) return plainParagraphs(lines);
        depth++;
        const nodes = readBlocks(lines, created);
        depth--;
        return nodes;
      },
    };
    return created;
  };
  return (piece) => {
    const inExample = options.isExample(piece);
    if (!inExample && isPlainLine(piece.text)) return [paragraph([textNode(piece.text)])];
    state ??= createState();
    state.inExample = inExample;
    return state.blocks(toLines(piece));
  };
}
