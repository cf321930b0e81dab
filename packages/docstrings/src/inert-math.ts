import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import { mathToMarkdown } from "mdast-util-math";
import type { Handle, Options } from "mdast-util-to-markdown";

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

export function inertMathToMarkdown(): Options {
  const plain = mathToMarkdown();
  const { math, inlineMath } = plain.handlers as Record<"math" | "inlineMath", Handle>;
  return {
    ...plain,
    handlers: { math: inert(math), inlineMath: Object.assign(inert(inlineMath), { peek: () => "$" }) },
  };
}
