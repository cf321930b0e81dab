import type { Slugger } from "@repydoc/autorefs";
import { mkdocsSlugger, readExtensions, remarkMkdocs, snippetsOf, unknownExtensions } from "@repydoc/remark-mkdocs";
import type { Sources } from "@repydoc/sources";
import type { PluggableList } from "unified";
import type { Config } from "./config/shape.ts";
import { remarkForeignDirectives } from "./foreign-directives.ts";

/** The Markdown that a project's pages are written in, where that is not the host's own. */
export interface Dialect {
  /** They read it, and put what is wrong with it on the file. */
  plugins: PluggableList;
  /** Its rule for the ids of headings. */
  slugs?: Slugger;
  /** For docstrings. */
  expandSnippets?: ReturnType<typeof snippetsOf>;
  showsEmoji?: boolean;
}

export function dialectOf({ mkdocs }: Config, sources: Sources): Dialect {
  if (typeof mkdocs !== "object") return { plugins: [] };
  const { extensions, root: cwd } = mkdocs;
  return {
    plugins: [
      [remarkForeignDirectives, unknownExtensions(extensions ?? [])],
      [remarkMkdocs, { extensions, cwd, sources }],
    ],
    slugs: mkdocsSlugger(extensions),
    showsEmoji: readExtensions(extensions).has("pymdownx.emoji"),
    expandSnippets: snippetsOf({ extensions, cwd, sources }),
  };
}
