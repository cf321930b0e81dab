import { plainError } from "@repydoc/host";
import { expandDirectives, readDirective } from "./directives.ts";
import { markHeadings, takeExplicitIds } from "./headings.ts";
import type { Env, MarkdownIt } from "./host-types.ts";
import { readReference } from "./references.ts";
import { openSource, type Session, type Source } from "./source.ts";

/** Adds our syntax as rules of markdown-it's own, so the site's other plugins go on working and Liquid never sees a docstring. */
export function addRules(md: MarkdownIt, session: Session): void {
  if (!md.block?.ruler)
    throw plainError("repydoc needs markdown-it, and `setLibrary` has set another library for Markdown");
  const sources = new WeakMap<Env, Source>();
  const sourceOf = (env: Env) => sources.get(env) as Source;

  md.core.ruler.before("block", "repydoc_start", ({ env }) => {
    // A library from `setLibrary` may outlive the config that amended it. The page's data has the present session.
    sources.set(env, openSource(typeof env.repydoc === "function" ? env.repydoc() : session, env));
  });
  md.block.ruler.before(
    "table",
    "repydoc_directive",
    (state, start, end, silent) => readDirective(state, start, end, silent, sourceOf(state.env)),
    { alt: ["paragraph", "reference", "blockquote", "list"] },
  );
  md.core.ruler.before("inline", "repydoc_heading_ids", takeExplicitIds);
  md.inline.ruler.before("link", "repydoc_reference", (state, silent) =>
    readReference(state, silent, sourceOf(state.env)),
  );
  md.core.ruler.push("repydoc_expand", (state) => {
    const source = sourceOf(state.env);
    markHeadings(state, expandDirectives(state, source));
  });
}
