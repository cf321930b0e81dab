import { indentedEnd, type Line, runEnd } from "./lines.ts";

const codeDirectives = new Set(
  "code code-block sourcecode doctest testcode testoutput ipython plot jupyter-execute graphviz raw".split(" "),
);

export const isDoctest = (text: string): boolean => /^>>>(?:$|[^>])/.test(text);

/** A line of one repeated punctuation mark, which makes the line above it a title. */
export const isRule = (text: string): boolean => /^[-=~^"'`#*+_]{2}/.test(text) && !text.replaceAll(text.charAt(0), "");

/** Where a doctest ends: at a blank line, as Python's own module has it, or where its block does. */
export function doctestEnd(lines: Line[], start: number): number {
  const { indent } = lines[start] as Line;
  return runEnd(lines, start + 1, (line) => line.indent >= indent);
}

/** The fenced block that opens at `start`: what follows its opening marks, where its code ends and where it ends. */
export function fenceAt(lines: Line[], start: number): { info: string; codeEnd: number; end: number } | undefined {
  const opening = lines[start] as Line;
  const marks = /^(?:`{3,}|~{3,})/.exec(opening.text)?.[0];
  if (!marks) return undefined;
  const info = opening.text.slice(marks.length).trim();
  if (info.includes(marks.charAt(0))) return undefined;
  const above = lines[start - 1]?.text;
  const underlines =
    marks !== "```" && above && !above.endsWith(":") && (above.length <= marks.length || /^~{4}/.test(marks));
  const overlines = marks.length > 3 && lines[start + 2]?.text === marks && marks[0] === "~";
  if (!info && (underlines || overlines)) return undefined;
  for (let at = start + 1; at < lines.length; at++) {
    const { text, indent } = lines[at] as Line;
    const closes = text.startsWith(marks) && isRule(text) && indent < opening.indent + 4;
    if (closes) return { info, codeEnd: at, end: at + 1 };
  }
  // A fence that is never closed must not swallow what follows its own block.
  const end = indentedEnd(lines, start + 1, opening.indent - 1);
  return { info, codeEnd: end, end };
}

function literalEnd(lines: Line[], start: number): number {
  const { text, indent } = lines[start] as Line;
  const directive = /^\.\. +([\w:-]+?) ?::/.exec(text)?.[1];
  const isLiteral = directive ? codeDirectives.has(directive) : text.endsWith("::");
  const marker = /^[-*+] +/.exec(text)?.[0].length ?? 0;
  return isLiteral ? indentedEnd(lines, start + 1, indent + marker) : start + 1;
}

/** The end of a docstring that is quoted in an indented example, whose sections are not this one's. */
function quotedEnd(lines: Line[], start: number): number | undefined {
  const { text, indent } = lines[start] as Line;
  const quotes = indent > 0 ? /^r?("""|''')/.exec(text)?.[1] : undefined;
  if (!quotes || text.includes(quotes, 4)) return undefined;
  for (let at = start + 1; lines[at] && (!lines[at]?.text || (lines[at] as Line).indent >= indent); at++) {
    if (lines[at]?.text.includes(quotes)) return at + 1;
  }
  return undefined;
}

/** For each line, whether it is code or a doctest's output, and so never a section, a target or a marker. */
export function codeLines(lines: Line[]): boolean[] {
  const isCode = new Array<boolean>(lines.length).fill(false);
  for (let at = 0; at < lines.length; ) {
    const fenced = isDoctest((lines[at] as Line).text) ? doctestEnd(lines, at) : fenceAt(lines, at)?.end;
    const end = fenced ?? quotedEnd(lines, at) ?? literalEnd(lines, at);
    isCode.fill(true, fenced ? at : at + 1, end);
    at = end;
  }
  return isCode;
}
