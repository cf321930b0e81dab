import { causeOf, type Place, type Problem } from "@repydoc/model";
import { withinTime } from "@repydoc/sources";
import type { Nodes } from "mdast";
import type { Pending } from "./finish.ts";
import { withinLimits } from "./formula-limits.ts";

const plainLanguage = /^(text|txt|plain|plaintext|none|default|output)$/i;

/** The start of a command that sets words, and those words up to the next brace: `\text{top_heat}`. */
const textCommand = /(\\(?:text(?:rm|bf|it|tt|sf|up|normal)?|[hm]box)\s*\{)((?:\$[^$]*\$|[^{}])*)/g;

/** `\big]`. Temml would pair its bracket with a plain one. */
const sizedBracket = /(?<!\\)\\[bB]igg?[()[\]]/g;

/** Authors write for MathJax, which takes some things that LaTeX and Temml do not. */
function fromMathJax(formula: string): string {
  const asWords = (words: string) =>
    words.replace(/\$[^$]*\$|\\.|[_^#&]/gs, (found) =>
      found.length > 1 ? found : found === "^" ? "\\textasciicircum " : `\\${found}`,
    );
  return formula
    .replace(textCommand, (_, command: string, words: string) => command + asWords(words))
    .replace(/\\mbox\b/g, "\\text")
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
    .replace(sizedBracket, "{$&}");
}

/** Some grammars take a time that grows with the square of a word's length. */
function colouredInTime(code: string, colour: (text: string) => string): string | undefined {
  if (code.length < 2000) return colour(code);
  // A grammar is compiled on its first use, which must not be cut short.
  colour("");
  return withinTime(1000 + code.length / 100, () => colour(code))?.result;
}

/** The HTML of a page's code and formulas. Each library takes a while to load, and most pages need neither. */
export async function typeset({ code, math }: Pending, file: string) {
  const html = new Map<Nodes, string>();
  const problems: Problem[] = [];
  const listings = code.filter(({ lang }) => !plainLanguage.test(lang ?? ""));
  if (listings.length > 0) {
    const { default: highlighter } = await import("highlight.js/lib/common");
    for (const node of listings) {
      const language = node.lang?.replace(/^\{\.?|\}$/g, "") ?? "";
      if (!highlighter.getLanguage(language)) continue;
      const coloured = colouredInTime(node.value, (text) => highlighter.highlight(text, { language }).value);
      if (coloured !== undefined) html.set(node, coloured);
      else {
        const message = `A block of \`${language}\` code takes too long to colour, and is shown plain`;
        problems.push({ ruleId: "limit", severity: "note", message, file, line: node.position?.start.line });
      }
    }
  }
  if (math.length > 0) {
    const { default: temml } = await import("temml");
    for (const node of math) {
      const options = { displayMode: node.type !== "inlineMath", annotate: true, throwOnError: true };
      // Sphinx aligns the lines of a formula without being asked.
      const isAligned = options.displayMode && /(?<!\\)&|\\\\/.test(node.value) && !node.value.includes("\\begin");
      try {
        const formula = isAligned ? `\\begin{aligned}${node.value}\n\\end{aligned}` : node.value;
        html.set(
          node,
          withinLimits(formula, (start, macros) =>
            temml.renderToString(start + fromMathJax(formula), { ...options, macros }),
          ),
        );
      } catch (error) {
        const cause = causeOf(error).replace(/ at (position \d+|end of input):.*/s, "");
        const message = `Cannot typeset \`${node.value.slice(0, 40)}\`: ${cause.trim()}`;
        // A docstring's formula knows its place in the Python file.
        const { place = { file, line: node.position?.start.line } } = (node.data ?? {}) as { place?: Place };
        problems.push({ ruleId: "bad-math", severity: "warning", message, ...place });
      }
    }
  }
  return { html, problems };
}
