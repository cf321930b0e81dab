import type { InlineCode } from "mdast";
import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import { mathToMarkdown } from "mdast-util-math";
import { defaultHandlers, type Handle, type Options } from "mdast-util-to-markdown";

/**
 * The same formula, with nothing that a reader of Markdown who knows no math would take for a tag, a link or code.
 * Spaces mean nothing to LaTeX.
 */
const inertFormula = (formula: string): string =>
  formula
    .replace(/<(?! )|\](?=[(:])|~(?=~)/g, "$& ")
    .replace(/\\.|`/gs, (found) => (found === "`" ? "\\lq " : found === "\\`" ? "\\grave " : found));

/** A docstring's formula has no position. A page's own stays as its author wrote it. */
function inert(write: Handle): Handle {
  return (node: InlineMath | MathBlock, ...rest) =>
    write(node.position ? node : { ...node, value: inertFormula(node.value) }, ...rest);
}

/** A blank line would end the code, and in a table so would a bar. What follows would then be Markdown. */
const inlineCode: Handle = (node: InlineCode, parent, state) => {
  const value = node.position ? node.value : node.value.replace(/[\r\n]+/g, " ");
  const written = defaultHandlers.inlineCode({ ...node, value }, parent, state);
  // A bar that has a backslash already must not get a second, which would cancel it.
  const escaped = (found: string) => (found === "|" ? "\\|" : found);
  return state.stack.includes("tableCell") ? written.replace(/\\.|\|/gs, escaped) : written;
};

/** Writes formulas and code, which Markdown has no escapes for, so that nothing in them can be taken for markup. */
export function inertToMarkdown(): Options {
  const plain = mathToMarkdown();
  const { math, inlineMath } = plain.handlers as Record<"math" | "inlineMath", Handle>;
  return {
    ...plain,
    handlers: {
      math: inert(math),
      inlineMath: Object.assign(inert(inlineMath), { peek: () => "$" }),
      inlineCode: Object.assign(inlineCode, { peek: () => "`" }),
    },
  };
}
