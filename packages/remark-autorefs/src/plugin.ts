import type { Processor } from "unified";
import { referenceFromMarkdown } from "./from-markdown.ts";
import { referenceSyntax } from "./syntax.ts";
import { referenceToMarkdown } from "./to-markdown.ts";

interface MarkdownExtensions {
  micromarkExtensions?: unknown;
  fromMarkdownExtensions?: unknown;
  toMarkdownExtensions?: unknown;
}

/** Teaches a processor's Markdown parser and compiler a syntax. */
export function addExtensions(processor: Processor, extensions: MarkdownExtensions): void {
  const data = processor.data() as Record<string, unknown[] | undefined>;
  for (const [field, extension] of Object.entries(extensions)) data[field] = [...(data[field] ?? []), extension];
}

/** Turns `[title][ref]`, `[ref][]` and ``[](`ref`)`` into placeholders, which `rehype-autorefs` makes links of. */
export function remarkAutorefs(this: unknown): undefined {
  addExtensions(this as Processor, {
    micromarkExtensions: referenceSyntax(),
    fromMarkdownExtensions: referenceFromMarkdown(),
    toMarkdownExtensions: referenceToMarkdown(),
  });
}
