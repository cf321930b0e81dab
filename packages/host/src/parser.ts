import { type PageParser, plainParser } from "@repydoc/project";
import { addExtensions } from "@repydoc/remark-autorefs";
import type { PluggableList, Processor } from "unified";

const code = /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[\s\S]*?^[ \t>]*\1|(`+)(?:[^\n]|\n(?!\s*\n))+?\2/;

/** Puts spaces in place of what a pattern matches outside code, so that all else keeps its line and column. */
export function blankOut(markdown: string, pattern: RegExp): string {
  return markdown.replace(new RegExp(`${code.source}|${pattern.source}`, "gm"), (text, fence, ticks) =>
    fence || ticks ? text : text.replace(/[^\r\n]/g, " "),
  );
}

// Comments, and the paragraphs that are JavaScript.
const notMarkdown = /<!--[\s\S]*?-->|\{\/\*[\s\S]*?\*\/\}|(?<=^\s*\n|(?<![\s\S]))(?:import|export) .*(?:\r?\n.*\S.*)*/;
const commentId = /^(#{1,6} .*?)(?:\{\/\*|<!--) *#([^\s*]+).*?(?:\*\/\}|-->) *$/gm;
// Brackets in a formula are no reference: `$[A][B]$`.
const bracketsInMath = /(?<=(?:^|[\s(])\$(?=\S)[^$\n]*)\[(?=[^$\n]*\S\$(?![\w$]))|^\$\$\s*$[\s\S]*?^\$\$\s*$/;

/**
 * The scan's parser for hosts that have MDX. It finds the directives, headings and references that MDX will find, and
 * needs no JavaScript parser: a tag is text to it, and no indentation makes code.
 */
export function createDialectParser(
  syntax: PluggableList,
  isMdx: (path: string, markdown: string) => boolean,
): PageParser {
  const plain = plainParser(syntax);
  const mdx = plainParser([
    ...syntax,
    function (this: Processor) {
      addExtensions(this, { micromarkExtensions: { disable: { null: ["codeIndented", "htmlFlow"] } } });
    },
  ]);
  return (written, page) => {
    const named = written.replace(commentId, (line, start, id) => `${start}{#${id}}`.padEnd(line.length));
    const markdown = named.includes("$") ? blankOut(named, bracketsInMath) : named;
    return isMdx(page.path, written) ? mdx(blankOut(markdown, notMarkdown), page) : plain(markdown, page);
  };
}
