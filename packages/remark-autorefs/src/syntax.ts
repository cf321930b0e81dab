import { autolink, codeText, htmlText } from "micromark-core-commonmark";
import { markdownLineEnding } from "micromark-util-character";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Code, Construct, Effects, Extension, State, Token, TokenizeContext } from "micromark-util-types";
import { type Brackets, readTail, type Tail } from "./tail.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    autoref: "autoref";
    autorefMarker: "autorefMarker";
    autorefTail: "autorefTail";
  }
  interface Token {
    _autorefTail?: Tail;
  }
}

const [backslash, backtick, lessThan, leftBracket, rightBracket, leftParenthesis] = [..."\\`<[]("].map((text) =>
  text.charCodeAt(0),
);
// These bound the look ahead, which keeps a line full of brackets linear.
const maxDepth = 8;
const maxTitleLength = 1000;
const maxTailLength = 400;

/**
 * `[title][ref]`, `[ref][]`, ``[title](`ref`)`` and `[](){#id}`.
 *
 * The construct looks ahead, and takes the text only when CommonMark would make no link of it. So it needs nothing
 * of micromark's own bracket matching, and cannot disturb it.
 */
export function referenceSyntax(): Extension {
  return { text: { 91: { name: "autoref", tokenize: tokenizeReference } } };
}

/** Reads past the title's brackets and the text after them, and tells what it saw. */
function lookAhead(report: (title: string, titleEnd: number, after: string) => void): Construct {
  return { partial: true, tokenize };

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const start = this.now();
    let title = "";
    let titleEnd = 0;
    let after = "";
    let depth = 0;

    const pass = (code: Code, next: State, type: "data" | "characterEscape" = "data"): State => {
      effects.enter(type);
      effects.consume(code);
      effects.exit(type);
      return next;
    };
    // Code spans, autolinks and HTML bind tighter than brackets.
    const inTitle: State = (code) => {
      if (code === null || this.now().offset - start.offset > maxTitleLength) return nok(code);
      if (code === backtick) return effects.attempt(codeText, inTitle, inBackticks)(code);
      if (code === lessThan) return effects.attempt([autolink, htmlText], inTitle, (code) => pass(code, inTitle))(code);
      if (code === backslash) return pass(code, escaped);
      if (code === leftBracket && ++depth > maxDepth) return nok(code);
      if (code !== rightBracket || --depth > 0) return pass(code, inTitle);
      title = this.sliceSerialize({ start, end: this.now() }).slice(1);
      titleEnd = this.now().offset;
      return pass(code, afterTitle);
    };
    const escaped: State = (code) => (code === null ? nok(code) : pass(code, inTitle, "characterEscape"));
    const inBackticks: State = (code) => (code === backtick ? pass(code, inBackticks) : inTitle(code));
    const afterTitle: State = (code) => {
      if (code !== leftBracket && code !== leftParenthesis) return nok(code);
      effects.enter("data");
      return inTail(code);
    };
    const inTail: State = (code) => {
      if (code === null || markdownLineEnding(code) || after.length >= maxTailLength) {
        effects.exit("data");
        report(title, titleEnd, after);
        return ok(code);
      }
      after += code > 0 ? String.fromCharCode(code) : " ";
      effects.consume(code);
      return inTail;
    };
    return inTitle;
  }
}

function tokenizeReference(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const followsReference = this.events.at(-1)?.[1].type === "autoref";
  const before = this.previous && this.previous > 0 && !followsReference ? String.fromCharCode(this.previous) : "";
  const isDefined: Brackets["isDefined"] = (label) => this.parser.defined.includes(normalizeIdentifier(label));
  let tail: Tail | undefined;
  let titleEnd = 0;
  let remaining = 0;
  let chunk: Token | undefined;

  const ahead = lookAhead((title, end, after) => {
    tail = readTail({ before, title, after, isDefined });
    titleEnd = end;
    remaining = tail?.source.length ?? 0;
  });
  const endsTitle = (code: Code) => code === rightBracket && this.now().offset === titleEnd;

  // > | [a][b]
  //     ^
  const open: State = (code) => {
    if (!tail) return nok(code);
    effects.enter("autoref", { _autorefTail: tail });
    effects.enter("autorefMarker");
    effects.consume(code);
    effects.exit("autorefMarker");
    return atTitleLine;
  };
  // The title is handed back to micromark as text, a chunk for each line.
  const atTitleLine: State = (code) => {
    if (endsTitle(code)) {
      effects.enter("autorefTail");
      effects.consume(code);
      return inTail;
    }
    const next = effects.enter("chunkText", { contentType: "text", previous: chunk, _contentTypeTextTrailing: true });
    if (chunk) chunk.next = next;
    chunk = next;
    return inTitleLine(code);
  };
  const inTitleLine: State = (code) => {
    if (endsTitle(code)) {
      effects.exit("chunkText");
      return atTitleLine(code);
    }
    effects.consume(code);
    if (!markdownLineEnding(code)) return inTitleLine;
    effects.exit("chunkText");
    return atTitleLine;
  };
  // > | [a][b]
  //        ^^^
  const inTail: State = (code) => {
    effects.consume(code);
    if (--remaining > 0) return inTail;
    effects.exit("autorefTail");
    effects.exit("autoref");
    return ok;
  };
  return effects.check(ahead, open, nok);
}
