import { addExtensions } from "@repydoc/remark-autorefs";
import { mathFromMarkdown } from "mdast-util-math";
import { math } from "micromark-extension-math";
import type { Construct } from "micromark-util-types";
import type { Processor } from "unified";

const dollar = 36;

/** `$x$` and `$$x$$`. Prices stay text: a lone dollar hugs its formula, and no digit follows the second. */
export function remarkDollarMath(this: unknown): undefined {
  const processor = this as Processor;
  const { parser } = processor;
  // A construct sees one character at a time, and this one looks ahead in the page's text.
  let markdown = "";
  processor.parser =
    parser &&
    ((text, file) => {
      markdown = text;
      return parser(text, file);
    });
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
  addExtensions(processor, {
    micromarkExtensions: { ...syntax, text: { [dollar]: hugging } },
    fromMarkdownExtensions: mathFromMarkdown(),
  });
}
