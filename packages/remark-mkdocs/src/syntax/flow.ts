import type { Token, TokenizeContext } from "micromark-util-types";

// A container is tried before the blocks in it are read. These tell it what the lines above have left open.

/** How far back to look through micromark's events, which keeps many blank lines linear. */
const mostEvents = 64;

export function lastToken({ events }: TokenizeContext, isWanted: (token: Token) => boolean): Token | undefined {
  for (let at = events.length - 1; at >= Math.max(0, events.length - mostEvents); at--) {
    const token = events[at]?.[1];
    if (token && isWanted(token)) return token;
  }
  return undefined;
}

/** The tokenizer that read the line above. */
export const flowOf = (document: TokenizeContext): TokenizeContext | undefined =>
  lastToken(document, ({ type }) => type === "chunkFlow")?._tokenizer;

/** Of micromark's constructs, only that for paragraphs has no name. */
export const isInParagraph = (flow: TokenizeContext | undefined): boolean =>
  flow?.currentConstruct !== undefined && flow.currentConstruct.name === undefined;
