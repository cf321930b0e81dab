import type { Problem } from "@repydoc/model";
import type { Project } from "@repydoc/project";
import type { CoreState, Token } from "./host-types.ts";

/** All that expanding a page does to its tokens. */
export interface Expansion {
  /** What takes the place of each directive and example. */
  shown: Token[][];
  /** The attributes of each of the author's headings. */
  headings: Token["attrs"][];
  problems: Problem[];
}

/** The host's rules change the tokens that they are given. */
export function copyToken(token: Token, state: CoreState): Token {
  const { attrs, children } = token;
  return Object.assign(new state.Token("", "", 0), token, {
    attrs: copyAttributes(attrs),
    children: children?.map((child) => copyToken(child, state)) ?? null,
  });
}

export const copyAttributes = (attrs: Token["attrs"]): Token["attrs"] => attrs?.map((pair) => [...pair]) ?? null;

/**
 * A host may render a page several times, as VitePress does for its search, its page data and its bundles. So a scanned
 * page's expansion is kept until the page is stale. `given` is all of the page that `expand` looks at.
 */
export function keepExpansions({ collector, registry }: Project) {
  const memo = collector.sources.tracker.memo<{ given?: string; expansion?: Expansion }>("expansion");
  return (path: string, given: string, expand: () => Expansion): Expansion => {
    if (!registry.page(path)) return expand();
    const kept = memo(path, () => registry.readingFor(path, () => ({})));
    if (!kept.expansion || kept.given !== given) Object.assign(kept, { expansion: expand(), given });
    return kept.expansion as Expansion;
  };
}
