export { proseToMarkdown } from "./nodes/to-markdown.ts";
export { checkParserOptions } from "./options.ts";
export { parseDocstring } from "./parse.ts";
export type { Item, ParsedDocstring, ParseOptions, Prose, Section, Spot, Style } from "./types.ts";
