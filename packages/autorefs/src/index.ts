export { type Anchor, anchor } from "./anchor.ts";
export * from "./autoref.ts";
export {
  type Applier,
  type FinalPassOptions,
  finalPass,
  type LoadInventories,
  type SharedOptions,
} from "./final-pass.ts";
export * from "./headings.ts";
export { applyToHtml, createTagRewriter, idsInHtml } from "./html.ts";
export type * from "./inventory.ts";
export { setLonePage } from "./lone-page.ts";
export { candidatesOf, lookUp } from "./lookup.ts";
export { headingId, headingTitle, mdastSpots, setHeadingId } from "./mdast-spots.ts";
export {
  createRegistry,
  type LocalEntry,
  type RegisteredPage,
  type Registry,
  type RegistryOptions,
} from "./registry.ts";
export { type Link, type Resolved, resolveReference } from "./resolve.ts";
export { type Answer, createResolver, type Resolver } from "./resolver.ts";
export { siteInventory, versionFolders } from "./site-inventory.ts";
export * from "./targets.ts";
export {
  decodeUrl,
  encodeUrl,
  isAbsoluteUrl,
  isSafeUrl,
  pathToUrl,
  relativeUrl,
  splitUrl,
  withFragment,
} from "./urls.ts";
