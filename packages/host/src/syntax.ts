import { addAutodocSyntax } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import type { Processor } from "unified";

/**
 * Our syntax alone, for a processor that is made before its site is, or that serves several. Hand its trees to a site's
 * `run`. `isPackage` tells a directive from another tool's `::: word` block.
 */
export function remarkSyntax(this: unknown, isPackage: (name: string) => boolean): undefined {
  addAutodocSyntax(this as Processor, isPackage);
  remarkAutorefs.call(this);
}
