export { type MarkdownExtensions, readExtensions, unknownExtensions } from "./extensions.ts";
export { mermaidScript } from "./libraries.ts";
export { annotate } from "./nodes/annotations.ts";
export * from "./nodes/build.ts";
export { keys } from "./nodes/keys.ts";
export { framed, type Listing, readFenceInfo, readListing } from "./nodes/listing.ts";
export { shortcodeNode } from "./nodes/shortcodes.ts";
export type * from "./nodes/types.ts";
export { readBoxOpening, readTabOpening, type TabOpening } from "./openings.ts";
export { type MkdocsOptions, remarkMkdocs, snippetsOf } from "./plugin.ts";
export { mkdocsSlug, mkdocsSlugger } from "./slugs.ts";

/** The options that read boxes and tabs, and change nothing else of CommonMark. */
export const boxesAndTabs = {
  extensions: ["admonition", "pymdownx.details", "pymdownx.tabbed"],
  commonmark: true,
} as const;
