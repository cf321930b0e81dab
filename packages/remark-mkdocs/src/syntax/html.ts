import type { Html } from "mdast";
import type { Construct } from "micromark-util-types";
import { blockTags, hasMarkdownAttribute, leadingTag, solidNames } from "../html-tags.ts";
import { restOfLine } from "./ahead.ts";
import { marked } from "./marks.ts";
import { isNested } from "./over-indented.ts";
import { closeNode, type Piece, take, takeLines } from "./pieces.ts";

declare module "mdast" {
  interface HtmlData {
    /** Its element goes on after a blank line. */
    isUnclosed?: boolean;
  }
}

/** `<br>` and the like, alone on a line. CommonMark would take the lines below it for HTML too. */
const loneVoidTag = /^<(?:br|hr|img)\b[^<>]*> *$/i;

function textBetween(text: string): Piece[] {
  const words = text.trim();
  if (!words) return [text.length];
  const start = text.indexOf(words);
  const paragraph: Piece = { node: { type: "paragraph", children: [] }, pieces: [{ text: words.length }] };
  return [start, paragraph, text.length - start - words.length];
}

/** A line as its block tags, and the Markdown between them. */
function tagsAndText(line: string): Piece[] {
  let at = 0;
  const pieces = blockTags(line).flatMap(({ name, closes, index, source }) => {
    const before = textBetween(line.slice(at, index));
    at = index + source.length;
    return [...before, marked({ kind: "tag", name, closes, source }, source.length)];
  });
  return [...pieces, ...textBetween(line.slice(at))];
}

/**
 * A block of HTML, which ends with its element and not at a blank line. Only a plain wrapper, such as `div` or
 * `details`, or a cell, pauses at one, so that the Markdown in it is read as on GitHub.
 */
export function htmlBlock(readsMarkdown: boolean): Construct {
  return {
    name: "mkdocsHtml",
    concrete: true,
    tokenize(effects, ok, nok) {
      const first = restOfLine(this);
      const node: Html = { type: "html", value: first };
      if (loneVoidTag.test(first) && !this.interrupt) return take(effects, [{ node, pieces: [first.length] }], ok);
      const root = leadingTag(first);
      if (!root || (this.interrupt && root.name === "svg")) return nok;
      if (this.interrupt) return ok;
      // Python-Markdown sets HTML aside only at the page's margin. Further in, it reads the Markdown within.
      const isOpenToMarkdown = isNested(this) && !solidNames.has(root.name) && root.source.endsWith(">");
      if (root.closes || isOpenToMarkdown || (readsMarkdown && hasMarkdownAttribute(first)))
        return take(effects, tagsAndText(first), ok);

      let [depth, solidDepth] = [0, 0];
      let isInCell = false;
      const count = (line: string) => {
        for (const { name, closes } of blockTags(line)) {
          if (name === root.name) depth += closes ? -1 : 1;
          if (solidNames.has(name)) solidDepth += closes ? -1 : 1;
          isInCell = !closes && /^(td|th|li|dd)$/.test(name);
        }
        return [line.length];
      };
      const more = (line: string) => {
        if ((solidDepth <= 0 || isInCell) && !line.trim()) {
          node.data = { isUnclosed: true };
          return undefined;
        }
        node.value += `\n${line}`;
        return count(line);
      };
      effects.enter("mkdocsNode", { _mkdocsNode: node });
      const rest = takeLines(effects, more, closeNode(effects, ok), () => depth <= 0 && solidDepth <= 0);
      return take(effects, count(first), rest);
    },
  };
}
