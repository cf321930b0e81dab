export { type AdmonitionParts, admonition, definitionList, versionNote } from "./nodes/build.ts";
export { withListings } from "./nodes/listings.ts";
export { proseToMarkdown } from "./nodes/to-markdown.ts";
export type * from "./nodes/types.ts";
export { checkParserOptions, type ParserOption, parserOptions } from "./options.ts";
export { parseDocstring } from "./parse.ts";
export { mayDefineTargets } from "./prose/may-define-targets.ts";
export type * from "./types.ts";
