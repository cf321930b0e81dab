import type { ExpressionTree } from "@repydoc/model";
import { endOfString, quoteString, readString } from "./strings.ts";

/** One or more string literals, as one that has no line break. */
export function stringConstant(text: string): ExpressionTree {
  const string = /\n|["']\s+\w?["']/.test(text) ? readString(text) : undefined;
  const joined =
    string && !string.formatted && (text.includes("\n") || endOfString(text, text.search(/["']/)) < text.length);
  return { type: "constant", kind: "string", text: joined ? quoteString(string.value) : oneLine(text) };
}

/** Python text without its comments and line breaks, meaning the same. */
export function oneLine(text: string): string {
  if (!/[\n#]/.test(text)) return text;
  let line = "";
  const token = /["']|(?:\s|\\\n|#.*)+|[^"'\s\\#]+|./y;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0] === '"' || found[0] === "'") {
      token.lastIndex = Math.max(token.lastIndex, endOfString(text, found.index));
      const literal = text.slice(found.index, token.lastIndex);
      const raw = /\b[bf]?r[bf]?$/i.exec(line.slice(-3));
      if (raw && literal.includes("\n")) {
        line =
          line.slice(0, -raw[0].length) +
          raw[0].replace(/r/i, "") +
          literal.replace(/[\\\n]/g, (char) => (char === "\n" ? "\\n" : "\\\\"));
      } else line += literal.replace(/\\[^\n]|\\?\n/g, (part) => (part === "\n" ? "\\n" : part === "\\\n" ? "" : part));
    } else if (!/^[\s\\#]/.test(found[0])) line += found[0];
    else if (!/[([{]$/.test(line.slice(-1)) && !/[)\]}]/.test(text.charAt(token.lastIndex))) line += " ";
  }
  return line.trim();
}
