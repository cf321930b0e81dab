import { hole } from "./values.ts";

/** `%(name)s`, `${name}`, or a `%s` on a line of its own. */
const surePlaceholder = /%\([\w:.]{1,100}\)[sd]|\$\{\w{1,100}\}|(?<=^[ \t]{0,40})%s$/g;
/** `{name}`, but not the LaTeX of `\hat{ab}` and `x_{ij}`, nor the type in `a : {ndarray}`. */
const bracePlaceholder = /(?<![\w\\{}^]| : )\{[A-Za-z_]\w{1,100}\}(?!\})/g;
const holes = new RegExp(`${hole}+`, "g");

/** Makes holes of the placeholders in a template that could not be filled. Those in examples and code stay. */
export function withHoles(template: string, hasBraces = true): string {
  const inProse = (text: string) => {
    const marked = text.replace(surePlaceholder, hole);
    return hasBraces ? marked.replace(bracePlaceholder, hole) : marked;
  };
  const inLine = (line: string) => line.split(/(``?[^`]{1,200}``?)/).map((part, at) => (at % 2 ? part : inProse(part)));
  const lines = template.split("\n").map((line) => (/^\s*(?:>>>|\.\.\.) /.test(line) ? line : inLine(line).join("")));
  return lines.join("\n");
}

/** A line that is only a hole goes, and a hole within a sentence becomes an ellipsis. */
export function withoutHoles(text: string): string {
  if (!text.includes(hole)) return text;
  const lines = text.split("\n").flatMap((line) => {
    if (!line.includes(hole)) return line;
    const rest = line.replace(holes, "").trimEnd();
    if (!rest) return [];
    // What is appended to a whole sentence leaves none unfinished.
    return rest.endsWith(".") && line.startsWith(rest) ? rest : line.replace(holes, "…");
  });
  return lines.join("\n");
}
