import { addExtensions } from "@repydoc/remark-autorefs";
import { apiToMarkdown } from "@repydoc/render";
import type { Processor } from "unified";
import { autodocFromMarkdown, autodocSyntax } from "./construct.ts";
import { foreignLines } from "./fences.ts";
import { autodocToMarkdown } from "./to-markdown.ts";

/** Makes a processor read and write directives. `isModule` tells ours from other tools' `::: word` containers. */
export function addAutodocSyntax(processor: Processor, isModule: (name: string) => boolean): void {
  let foreign = new Set<number>();
  const { parser } = processor;
  // A construct sees one line at a time, and a closing fence may be anywhere below.
  if (parser) {
    processor.parser = (markdown, file) => {
      foreign = foreignLines(markdown, isModule);
      return parser(markdown, file);
    };
  }
  addExtensions(processor, {
    micromarkExtensions: autodocSyntax((line) => foreign.has(line), isModule),
    fromMarkdownExtensions: autodocFromMarkdown(),
    toMarkdownExtensions: apiToMarkdown(),
  });
  // The last handler for a node wins, and a plugin that is added now is attached after all the user's.
  processor.use(() => addExtensions(processor, { toMarkdownExtensions: autodocToMarkdown() }));
}
