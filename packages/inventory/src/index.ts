export { readInventory } from "./formats/read.ts";
export { type Inventory, type InventoryFormat, type InventoryItem, inventoryFormats } from "./formats/types.ts";
export { writeInventory } from "./formats/write.ts";
export { type LoadOptions, loadInventories } from "./load/load.ts";
