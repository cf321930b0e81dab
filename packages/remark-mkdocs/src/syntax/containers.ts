import type { Construct, Effects, ParseContext, State, TokenizeContext } from "micromark-util-types";
import { readBoxOpening, readTabOpening } from "../openings.ts";
import { restOfLine } from "./ahead.ts";
import { type Mark, markNode, titledLine } from "./marks.ts";
import { indentBefore, type Piece, take } from "./pieces.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    mkdocsIndented: "mkdocsIndented";
  }
  interface ContainerState {
    /** The indentation that keeps a line inside, and how much of a line's is taken away. `marker` is a list item's width. */
    mkdocsIndent?: { least: number; most?: number; marker?: number };
  }
}

/** Python-Markdown nests everything by this many spaces. */
export const step = 4;

export function takeIndent(effects: Effects, most: number, next: State): State {
  let taken = 0;
  const inside: State = (code) => {
    if (taken === most || (code !== 32 && code !== -1 && code !== -2)) {
      if (taken > 0) effects.exit("listItemIndent");
      return next(code);
    }
    if (taken++ === 0) effects.enter("listItemIndent");
    effects.consume(code);
    return inside;
  };
  return inside;
}

/** The line of each document at which a box last ended. */
const boxEnds = new WeakMap<ParseContext, number>();

/** In CommonMark, a paragraph runs on into a line that is outside its container. A box's does not. */
export const afterBox: Construct = {
  name: "mkdocsAfterBox",
  tokenize(_, ok, nok) {
    return this.interrupt && boxEnds.get(this.parser) === this.now().line ? ok : nok;
  },
};

/** Goes on through the lines that are blank, or indented as the container's state asks. */
export function whileIndented(isBox: boolean): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const { least = step, most = least } = this.containerState?.mkdocsIndent ?? {};
    if (!/[^ ]/.test(restOfLine(this, least))) return takeIndent(effects, most, ok);
    if (isBox) boxEnds.set(this.parser, this.now().line);
    return nok;
  }
  return { tokenize };
}

type Opened = { mark: Mark; pieces: Piece[] } | undefined;

function container(name: string, isBox: boolean, read: (line: string) => Opened, mostLooked?: number): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const indent = indentBefore(this);
    const opened = read(restOfLine(this, mostLooked));
    if (!opened) return nok;
    // Where indented code is off, as in MDX, an opening may stand further in than a step.
    if (this.containerState)
      this.containerState.mkdocsIndent = { least: Math.max(step, indent + 1), most: indent + step };
    effects.enter("mkdocsNode", { _container: true, _mkdocsNode: markNode(opened.mark) });
    return take(effects, opened.pieces, ok);
  }
  return { name, tokenize, continuation: whileIndented(isBox), exit: (effects) => void effects.exit("mkdocsNode") };
}

export const box = container("mkdocsBox", true, (line) => {
  const opening = readBoxOpening(line);
  return opening && { mark: { kind: "box", opening }, pieces: titledLine(line, opening.title) };
});

export const tab = container("mkdocsTab", true, (line) => {
  const opening = readTabOpening(line);
  return opening && { mark: { kind: "tab", opening }, pieces: titledLine(line, opening.title) };
});

/** `:   What the term above means.` */
export const definition = container(
  "mkdocsDefinition",
  false,
  (start) => {
    const marker = /^: +(?=\S)/.exec(start)?.[0];
    return marker ? { mark: { kind: "definition" }, pieces: [marker.length] } : undefined;
  },
  2 * step,
);
