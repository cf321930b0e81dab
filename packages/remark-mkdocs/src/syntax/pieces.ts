import type { Nodes } from "mdast";
import type { Extension as FromMarkdownExtension } from "mdast-util-from-markdown";
import { markdownLineEnding } from "micromark-util-character";
import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";
import { characterOf, restOfLine } from "./ahead.ts";

// Each construct here looks ahead, reads what it saw as a string, and then takes that text in pieces.

declare module "micromark-util-types" {
  interface TokenTypeMap {
    mkdocsNode: "mkdocsNode";
    mkdocsMarks: "mkdocsMarks";
  }
  interface Token {
    _mkdocsNode?: Nodes;
  }
}

/** So many characters that are only syntax; so many that are Markdown text; or a node, with its own pieces. */
export type Piece = number | { text: number } | { node: Nodes; pieces: Piece[] };

export const endsLine = (code: Code): boolean => code === null || markdownLineEnding(code);

/** Says whether to look at one more character. */
export type Reach = (next: string, seen: string) => boolean;

const wholeLine: Reach = (next) => next !== "\n";

/**
 * Looks ahead without moving, into the following lines if `reach` says so. `next` is the character that was out of
 * reach, which is empty at the end.
 */
function peek(effects: Effects, then: (seen: string, next: string) => State, reach = wholeLine): State {
  let seen = "";
  let next = "";
  function tokenize(effects: Effects, ok: State): State {
    const inside: State = (code) => {
      next = code === null ? "" : characterOf(code);
      if (!next || !reach(next, seen)) {
        if (seen) effects.exit("mkdocsMarks");
        return ok(code);
      }
      if (!seen) effects.enter("mkdocsMarks");
      seen += next;
      effects.consume(code);
      return inside;
    };
    return inside;
  }
  const after: State = (code) => then(seen, next)(code);
  return effects.check({ partial: true, tokenize }, after, after);
}

function takeLineEnding(effects: Effects, next: State): State {
  return (code) => {
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return next;
  };
}

function takeCharacters(effects: Effects, count: number, type: "chunkText" | "mkdocsMarks", next: State): State {
  let left = count;
  const start: State = (code) => {
    if (left <= 0) return next(code);
    if (markdownLineEnding(code)) {
      left--;
      return takeLineEnding(effects, start)(code);
    }
    effects.enter(type, type === "chunkText" ? { contentType: "text" } : {});
    return inside(code);
  };
  const inside: State = (code) => {
    if (left === 0 || markdownLineEnding(code)) {
      effects.exit(type);
      return start(code);
    }
    left--;
    effects.consume(code);
    return inside;
  };
  return start;
}

export function closeNode(effects: Effects, next: State): State {
  return (code) => {
    effects.exit("mkdocsNode");
    return next(code);
  };
}

export function take(effects: Effects, pieces: Piece[], next: State, index = 0): State {
  return (code) => {
    const piece = pieces[index];
    if (piece === undefined) return next(code);
    const after = take(effects, pieces, next, index + 1);
    if (typeof piece === "number") return takeCharacters(effects, piece, "mkdocsMarks", after)(code);
    if ("text" in piece) return takeCharacters(effects, piece.text, "chunkText", after)(code);
    effects.enter("mkdocsNode", { _mkdocsNode: piece.node });
    return take(effects, piece.pieces, closeNode(effects, after))(code);
  };
}

/** A construct that is all decided by one look ahead. */
export function lookingAhead(
  name: string,
  read: (seen: string, context: TokenizeContext, next: string) => Piece[] | undefined,
  reach?: Reach,
): Construct {
  return {
    name,
    tokenize(effects, ok, nok) {
      const then = (seen: string, next: string) => {
        const pieces = read(seen, this, next);
        return pieces ? take(effects, pieces, ok) : nok;
      };
      return peek(effects, then, reach);
    },
  };
}

/** Takes the following lines of a block for as long as `read` gives their pieces, or until it `isDone`. */
export function takeLines(
  effects: Effects,
  read: (line: string) => Piece[] | undefined,
  next: State,
  isDone = () => false,
): State {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    return takeLineEnding(effects, (code) => {
      // A lazy line is outside the container that the block is in.
      const pieces = this.parser.lazy[this.now().line] ? undefined : read(restOfLine(this));
      return (pieces ? take(effects, pieces, ok) : nok)(code);
    });
  }
  const atEnd: State = (code) =>
    code === null || isDone() ? next(code) : effects.attempt({ partial: true, tokenize }, atEnd, next)(code);
  return atEnd;
}

/** The spaces that micromark has taken before a construct. */
export function indentBefore({ events }: TokenizeContext): number {
  const last = events.at(-1);
  return last?.[1].type === "linePrefix" ? last[2].sliceSerialize(last[1], true).length : 0;
}

/** Puts the pieces' nodes into the tree. */
export const piecesFromMarkdown: FromMarkdownExtension = {
  enter: {
    mkdocsNode(token) {
      this.enter(token._mkdocsNode as Nodes, token);
    },
  },
  exit: {
    mkdocsNode(token) {
      this.exit(token);
    },
  },
};
