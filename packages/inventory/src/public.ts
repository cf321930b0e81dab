export { readInventory } from "./formats/read.ts";
export type { Inventory, InventoryFormat, InventoryItem } from "./formats/types.ts";
export { writeInventory } from "./formats/write.ts";
