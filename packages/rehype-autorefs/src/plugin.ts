import { type FinalPassOptions, finalPass, type SharedOptions } from "@repydoc/autorefs";
import { loadInventories } from "@repydoc/inventory";
import type { Root } from "hast";
import type { Transformer } from "unified";
import { hastApplier } from "./apply.ts";

/** Turns reference placeholders into links: to this page, to a project's other pages, or into inventories. */
export function rehypeAutorefs(options?: FinalPassOptions | SharedOptions | null): Transformer<Root> {
  return finalPass(hastApplier, options ?? {}, loadInventories);
}
