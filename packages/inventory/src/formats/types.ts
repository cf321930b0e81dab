export type { Inventory, InventoryItem } from "@repydoc/autorefs";

/** `sphinx` is `objects.inv`, `text` the same uncompressed, and the others are those tools' JSON. */
export const inventoryFormats = ["sphinx", "text", "sphobjinv", "quartodoc"] as const;
export type InventoryFormat = (typeof inventoryFormats)[number];

/** The most bytes of an inventory, before and after it is inflated. The largest real ones have a tenth of this. */
export const maxInventoryBytes = 64 * 1024 * 1024;
export const tooLarge = `it is larger than the limit of ${maxInventoryBytes / 1024 / 1024} MB`;
