import { addExtensions } from "@repydoc/remark-autorefs";
import { mathFromMarkdown } from "mdast-util-math";
import { math } from "micromark-extension-math";
import type { Construct } from "micromark-util-types";
import type { Plugin } from "unified";

const dollar = 36;

/** `$x$` and `$$x$$` in one page. Prices stay text: a lone dollar hugs its formula, and no digit follows the second. */
export function dollarMath(markdown: string): Plugin {
  const formula = /\$\$|\$(?!\s)[^$`]*(?<!\s)\$(?!\d)/y;
  const syntax = math();
  const anyDollars = syntax.text?.[dollar] as Construct;
  const hugging: Construct = {
    ...anyDollars,
    tokenize(effects, ok, nok) {
      formula.lastIndex = this.now().offset;
      return formula.test(markdown) ? anyDollars.tokenize.call(this, effects, ok, nok) : nok;
    },
  };
  return function () {
    addExtensions(this, {
      micromarkExtensions: { ...syntax, text: { [dollar]: hugging } },
      fromMarkdownExtensions: mathFromMarkdown(),
    });
  };
}
