import type { Construct, ParseContext, State, Token, TokenizeContext } from "micromark-util-types";
import { hasMarkdownAttribute, leadingTag } from "../html-tags.ts";
import { restOfLine } from "./ahead.ts";
import { takeIndent, whileIndented } from "./containers.ts";
import { flowOf, isInParagraph, lastToken } from "./flow.ts";
import { isMark } from "./marks.ts";
import { indentBefore } from "./pieces.ts";

const isBlock = ({ type }: Token) => !/^(line|listItemIndent)/.test(type);

function isNoCode(text: string, flow: TokenizeContext): boolean {
  if (flow.currentConstruct?.name === "codeIndented") return false;
  if (isInParagraph(flow) && /^(```[^`]*$|````|~~~)/.test(text)) return true;
  const tag = leadingTag(text);
  if (tag?.closes || (isInParagraph(flow) && tag)) return true;
  const above = lastToken(flow, isBlock)?._mkdocsNode;
  if (isMark(above, "tag")) return !above.mark.closes || text.startsWith("<");
  if (above?.type === "html")
    return above.data?.isUnclosed === true || (tag !== undefined && hasMarkdownAttribute(text));
  return false;
}

/** The latest line of each document that was over-indented. */
const lastLines = new WeakMap<ParseContext, number>();

/** The latest that opened this container. micromark asks twice, and has closed the block above in between. */
const firstLines = new WeakMap<ParseContext, number>();

/** Whether the block that starts here is in a box, a list or the like. */
export function isNested(flow: TokenizeContext): boolean {
  const { line, column } = flow.now();
  return column - indentBefore(flow) > 1 && lastLines.get(flow.parser) !== line;
}

/**
 * Takes the indentation off what CommonMark would read as code, or as more of a paragraph, and Python-Markdown does
 * not: a fence right below a line of text, and the content of an HTML element. It leaves no node.
 */
export const overIndented: Construct = {
  name: "mkdocsOverIndented",
  tokenize(effects, ok, nok) {
    const before = indentBefore(this);
    const flow = flowOf(this);
    if (!flow || flow.events.length === 0) return nok;
    const line = restOfLine(this);
    const indent = line.search(/\S/);
    const isDecided = firstLines.get(this.parser) === this.now().line;
    if (indent < 0 || !(isDecided || isNoCode(line.slice(indent), flow))) return nok;
    firstLines.set(this.parser, this.now().line);
    if (this.containerState) this.containerState.mkdocsIndent = { least: before + indent };
    lastLines.set(this.parser, this.now().line);
    effects.enter("mkdocsIndented", { _container: true });
    return takeIndent(effects, indent, ok);
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const inside: State = (code) => {
        lastLines.set(this.parser, this.now().line);
        return ok(code);
      };
      return whileIndented(false).tokenize.call(this, effects, inside, nok);
    },
  },
  exit: (effects) => void effects.exit("mkdocsIndented"),
};
