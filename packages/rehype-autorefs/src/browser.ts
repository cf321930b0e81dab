import { type FinalPassOptions, finalPass, type SharedOptions } from "@repydoc/autorefs";
import type { Root } from "hast";
import type { Transformer } from "unified";
import { hastApplier } from "./apply.ts";

export { sanitizeSchema } from "./sanitize.ts";

/** The plugin outside Node, where it loads nothing: inventories are given as data. */
export default function rehypeAutorefs(options?: FinalPassOptions | SharedOptions | null): Transformer<Root> {
  return finalPass(hastApplier, options ?? {});
}
