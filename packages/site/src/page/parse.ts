import type { HostProject } from "@repydoc/project";
import { addAutodocSyntax } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkParse from "remark-parse";
import { type Processor, unified } from "unified";

/** Whatever may be a table, a strike, a footnote, a task or a bare address. */
const mayBeGfm = /[|~@]|\[\^|\[[ \tx]\]|https?:\/\/|www\.|^[ \t>]*(:-|-+:)/im;

/** Each extension slows the parser down, so a page gets only those that it may use. */
export async function parsePage(markdown: string, { collector }: HostProject): Promise<Root> {
  return unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ["yaml", "toml"])
    .use(mayBeGfm.test(markdown) ? [(await import("remark-gfm")).default] : [])
    .use(markdown.includes("$") ? [(await import("./dollar-math.ts")).dollarMath(markdown)] : [])
    .use(function autodocSyntax(this: Processor) {
      addAutodocSyntax(this, (name) => collector.hasPackage(name));
    })
    .use(remarkAutorefs)
    .parse(markdown);
}
