import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

/**
 * Pagefind, which is Starlight's search, finds pages, and a page may show hundreds of objects. So while it indexes the
 * built site, each object has a small page of its own there, which gives the object's URL as its own.
 */
const entriesFolder = "_repydoc-search";

/** Pagefind's weights go up to 10. Among objects of one name, a class comes before a function, and that before a member. */
const weights: Record<string, number> = { class: 10, exception: 10, function: 8, module: 5 };
const memberWeight = 4;

export interface ShownObject {
  name: string;
  id?: string;
  role: string;
}

/** Marks each object's first paragraph, and keeps a page that mentions a name often from coming before the object. */
export function markForSearch(tree: Root): void {
  visit(tree, "apiObject", (object) => {
    object.data.hProperties["data-pagefind-weight"] = "0.2";
    const summary = object.children.find((node) => node.type === "paragraph" && !node.data);
    if (summary) summary.data = { hProperties: { "data-rp-summary": object.path } };
  });
}

/** The entries for a built page's objects. Their names are Python's, which need no escapes. */
export function searchEntries(url: string, html: string, objects: ShownObject[]): string[] {
  if (!/<main [^>]*data-pagefind-body/.test(html)) return [];
  const language = /<html[^>]*?( lang="[^"]*")/.exec(html)?.[1] ?? "";
  const marked = html.matchAll(/<p data-rp-summary="([^"]*)">(.*?)<\/p>/gs);
  const summaries = new Map(Array.from(marked, ([, path, summary]) => [path, summary]));
  return objects.map(({ name, id = "", role }) => {
    // Pagefind takes a dotted path for one word, so the last part stands alone too.
    const title = name.includes(".") ? `${name.replace(/.*\./, "")} (${name})` : name;
    return `<html${language}><meta name="robots" content="noindex"><body data-pagefind-body>
      <a data-pagefind-meta="url[href]" href="${url}#${encodeURI(id)}"></a>
      <h1 data-pagefind-weight="${weights[role] ?? memberWeight}">${title}</h1>
      <p data-pagefind-weight="0.5">${summaries.get(id) ?? ""}</p></body></html>`;
  });
}

export function writeSearchEntries(output: string, entries: string[]): void {
  mkdirSync(join(output, entriesFolder), { recursive: true });
  for (const [index, entry] of entries.entries()) writeFileSync(join(output, entriesFolder, `${index}.html`), entry);
}

export function removeSearchEntries(output: string): void {
  rmSync(join(output, entriesFolder), { recursive: true, force: true });
}
