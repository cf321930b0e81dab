import { linkedIds } from "@repydoc/autorefs";
import type { CoreState, Token } from "./host-types.ts";

function headingsOf({ tokens }: CoreState): [open: Token, inline: Token][] {
  return tokens.flatMap((token, index) => (token.type === "heading_open" ? [[token, tokens[index + 1] as Token]] : []));
}

/** Makes the `{#id}` at the end of a heading its id. */
export function takeExplicitIds(state: CoreState): void {
  for (const [open, inline] of headingsOf(state)) {
    const match = /(?<!\]\(\))\\?\{:? *#([^\s{}]+) *\}$/.exec(inline.content);
    if (!match) continue;
    inline.content = inline.content.slice(0, match.index).trimEnd();
    open.attrSet("id", match[1] ?? "");
    inline.meta = match[1];
  }
}

/** Notes on each heading the id that links to it use. Eleventy's own plugin gives ids only once the page is whole. */
export function markHeadings(state: CoreState, taken: string[]): void {
  const headings = headingsOf(state);
  const textOf = ({ children }: Token) =>
    (children ?? []).map(({ type, content }) => (type === "text" || type === "code_inline" ? content : "")).join("");
  const spots = headings.map(([node, inline]) => ({
    node,
    title: textOf(inline),
    id: inline.meta ? String(inline.meta) : undefined,
  }));
  const ids = linkedIds({ headings: spots, ids: taken });
  for (const [index, [open]] of headings.entries()) {
    const [ours, theirs] = [ids[index], open.attrGet("id")];
    if (ours && ours !== theirs) open.attrSet(theirs && taken.includes(theirs) ? "id" : "data-rp-id", ours);
  }
}

/** A marked heading gets our id if it has none by now, and an anchor if it has another. */
export function settleHeadings(html: string): string {
  if (!html.includes(" data-rp-id=")) return html;
  const ids = new Set(Array.from(html.matchAll(/\sid="([^"]*)"/g), (match) => match[1]));
  return html.replace(
    /(<h[1-6]\b[^>]*?) data-rp-id="([^"]*)"([^>]*>)/g,
    (_, start: string, id: string, end: string) => {
      if (ids.has(id)) return start + end;
      ids.add(id);
      return /\sid=/.test(start + end) ? `${start}${end}<a id="${id}"></a>` : `${start} id="${id}"${end}`;
    },
  );
}
