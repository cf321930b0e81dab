import { type FinalPassOptions, finalPass, type SharedOptions } from "@repydoc/autorefs";
import { loadInventories } from "@repydoc/inventory";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import { mdastApplier } from "./apply.ts";

/** Turns reference placeholders into Markdown's own links: to this page, to a project's other pages, or into inventories. */
export function remarkResolve(options?: FinalPassOptions | SharedOptions | null): Transformer<Root> {
  return finalPass(mdastApplier, options ?? {}, loadInventories);
}
