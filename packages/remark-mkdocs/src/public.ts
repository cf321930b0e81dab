export type { MarkdownExtensions } from "./extensions.ts";
export type { Listing } from "./nodes/listing.ts";
export { type MkdocsOptions, remarkMkdocs as default } from "./plugin.ts";
