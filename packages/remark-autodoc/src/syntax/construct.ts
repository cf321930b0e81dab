import type { LeafDirective } from "mdast-util-directive";
import type { Extension as FromMarkdownExtension } from "mdast-util-from-markdown";
import { markdownLineEnding, markdownSpace } from "micromark-util-character";
import type { Code, Construct, Effects, Extension, State, TokenizeContext } from "micromark-util-types";
import { type Opening, readOpening } from "./line.ts";

/** A directive as it was written. `line` is its first line, and `yaml` are those below it, indentation and blank lines kept. */
export type Written = Opening & { line?: string; yaml: string[] };

declare module "micromark-util-types" {
  interface TokenTypeMap {
    autodoc: "autodoc";
    autodocLine: "autodocLine";
  }
  interface Token {
    _autodoc?: Written;
  }
}

declare module "mdast-util-directive" {
  interface LeafDirectiveData {
    autodoc?: Written;
  }
}

const endsLine = (code: Code) => code === null || markdownLineEnding(code);

/** Takes the rest of a line, which may be empty, with tabs as spaces. */
function takeLine(effects: Effects, done: (line: string) => State): State {
  let line = "";
  const inside: State = (code) => {
    if (endsLine(code)) {
      if (line) effects.exit("autodocLine");
      return done(line)(code);
    }
    if (!line) effects.enter("autodocLine");
    line += markdownSpace(code) ? " " : String.fromCharCode(code as number);
    effects.consume(code);
    return inside;
  };
  return inside;
}

/** One more line of options, with any blank lines before it. */
function optionsLine(yaml: string[], indent: number): Construct {
  return { partial: true, tokenize };

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const blanks: string[] = [];
    const atLineEnding: State = (code) => {
      if (code === null) return nok(code);
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return (code) => (this.parser.lazy[this.now().line] ? nok(code) : takeLine(effects, afterLine)(code));
    };
    const afterLine = (line: string): State => {
      if (line.trim() === "") {
        blanks.push("");
        return atLineEnding;
      }
      // After a blank line, indented text is a code block unless it starts as options do.
      const isCode = yaml.length === 0 && blanks.length > 0 && !/^ +(options|handler|members) *:/.test(line);
      if (line.search(/\S/) < indent + 2 || isCode) return nok;
      yaml.push(...blanks, line);
      return ok;
    };
    return atLineEnding;
  }
}

/**
 * `::: pkg.Cart` with its indented options, and `::autodoc[pkg.Cart]{…}`. It has to be a construct: in a parsed tree
 * `__len__` is emphasis already, and the options are code or, in MDX, a syntax error.
 */
export function autodocSyntax(isForeign: (line: number) => boolean, isModule: (name: string) => boolean): Extension {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const before = this.events.at(-1);
    const indent = before?.[1].type === "linePrefix" ? before[2].sliceSerialize(before[1], true).length : 0;
    const yaml: string[] = [];

    // > | ::: pkg.Cart
    //                 ^
    const afterLine: State = (code) => effects.attempt(optionsLine(yaml, indent), afterLine, end)(code);
    const end: State = (code) => {
      effects.exit("autodoc");
      return ok(code);
    };
    return (code) => {
      if (isForeign(this.now().line)) return nok(code);
      const token = effects.enter("autodoc");
      return takeLine(effects, (line) => {
        const opening = readOpening(line, isModule);
        if (!opening) return nok;
        token._autodoc = { ...opening, line, yaml };
        return this.interrupt ? end : afterLine;
      })(code);
    };
  }
  const construct: Construct = { name: "autodoc", tokenize };
  return { flow: { 35: construct, 58: construct } };
}

export function autodocFromMarkdown(): FromMarkdownExtension {
  return {
    enter: {
      autodoc(token) {
        const autodoc = token._autodoc as Written;
        const node: LeafDirective = {
          type: "leafDirective",
          name: "autodoc",
          attributes: autodoc.attributes,
          children: [],
        };
        this.enter({ ...node, children: [{ type: "text", value: autodoc.identifier }], data: { autodoc } }, token);
      },
    },
    exit: {
      autodoc(token) {
        this.exit(token);
      },
    },
  };
}
