import { idsInHtml, linkedIds, mdastSpots, nameHeadings } from "@repydoc/autorefs";
import type { Heading } from "mdast";
import type { CoreState, Token } from "./host-types.ts";
import type { PageTree } from "./read-tokens.ts";

/** Makes the `{#id}` at the end of a heading its id. */
export function takeExplicitIds({ tokens }: CoreState): void {
  for (const [index, open] of tokens.entries()) {
    const inline = tokens[index + 1] as Token;
    const match = open.type === "heading_open" && /(?<!\]\(\))\\?\{:? *#([^\s{}]+) *\}$/.exec(inline.content);
    if (!match) continue;
    inline.content = inline.content.slice(0, match.index).trimEnd();
    open.attrSet("id", match[1] ?? "");
  }
}

/** The ids that the host's plugins will give the author's headings, found by parsing those alone. */
function hostIds({ headings }: PageTree, parse: (markdown: string) => Token[]): Map<Heading, string> {
  const unnamed = [...headings].filter(([, { open }]) => !open.attrGet("id"));
  const lines = unnamed.map(
    ([{ depth }, { inline }]) => `${"#".repeat(depth)} ${inline.content.replaceAll("\n", " ")}`,
  );
  const opens = parse(lines.join("\n")).filter(({ type }) => type === "heading_open");
  return new Map(unnamed.map(([node], index) => [node, opens[index]?.attrGet("id") ?? ""]));
}

/**
 * Puts the core's names for an expanded page's headings on their tokens. A host may give its own ids as late as in the
 * finished HTML, so ours is only noted, unless the host's would be an object's.
 */
export function markHeadings(page: PageTree, parse: (markdown: string) => Token[]): void {
  const all = mdastSpots(page.tree);
  const spots = { ...all, headings: all.headings.filter(({ node, id }) => id || page.headings.has(node)) };
  const theirs = page.holders.size > 0 ? hostIds(page, parse) : undefined;
  const namings = nameHeadings(
    spots,
    () =>
      ({ node }) =>
        theirs?.get(node as Heading) ?? "",
  );
  const isAnyRenamed = namings.some((naming) => naming && "id" in naming);
  const ours = linkedIds(spots);
  for (const [index, { node, id }] of spots.headings.entries()) {
    const [open, naming, own] = [page.headings.get(node)?.open, namings[index], theirs?.get(node)];
    if (!open || id) continue;
    if (naming && "id" in naming) open.attrSet("id", ours[index] ?? "");
    else {
      // With one heading renamed, the host would number the others anew.
      if (own && isAnyRenamed) open.attrSet("id", own);
      if (naming) open.attrSet("data-rp-id", naming.anchor);
    }
  }
}

/** A marked heading gets our id if it has none by now, and an anchor if it has another. */
export function settleHeadings(html: string): string {
  if (!html.includes(" data-rp-id=")) return html;
  const ids = new Set(idsInHtml(html));
  return html.replace(
    /(<h[1-6]\b[^>]*?) data-rp-id="([^"]*)"([^>]*>)/g,
    (_, start: string, id: string, end: string) => {
      if (ids.has(id)) return start + end;
      ids.add(id);
      // Hosts take the first `a` in a heading for its permalink.
      return /\sid=/.test(start + end) ? `${start}${end}<span id="${id}"></span>` : `${start} id="${id}"${end}`;
    },
  );
}
