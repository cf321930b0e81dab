export * from "./autoref.ts";
export { pagePath, readingFor } from "./file-data.ts";
export { readInventory } from "./formats/read.ts";
export { type Inventory, type InventoryFormat, type InventoryItem, inventoryFormats } from "./formats/types.ts";
export { writeInventory } from "./formats/write.ts";
export { type ExternalInventory, type LoadOptions, loadInventories } from "./load/load.ts";
export type { InventoryConfig } from "./load/locate.ts";
export { candidatesOf, lookUp } from "./lookup.ts";
export { createRegistry, type RegisteredPage, type Registry, type RegistryOptions } from "./registry.ts";
export { type Link, type Resolved, resolveReference } from "./resolve.ts";
export { type SiteInventoryOptions, siteInventory, versionFolders } from "./site-inventory.ts";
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
