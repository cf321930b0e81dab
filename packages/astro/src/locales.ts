import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import type { AstroConfig } from "./host-types.ts";
import { baseOf, hasStarlight, urlOf } from "./pages.ts";

/** A Starlight site's languages, by their folders. The default one has none where it is the root locale. */
export interface Locales {
  main: string;
  others: string[];
}

/** Starlight's `locales` become Astro's `i18n`. */
export function localesOf(config: AstroConfig): Locales {
  const { i18n } = config;
  if (!i18n || !hasStarlight(config)) return { main: "", others: [] };
  const all = i18n.locales.map((it) => (typeof it === "string" ? { path: it, codes: [it] } : it));
  const main =
    all.find((it) => it.path === i18n.defaultLocale) ?? all.find((it) => it.codes.includes(i18n.defaultLocale));
  return {
    main: i18n.routing?.prefixDefaultLocale ? (main?.path ?? "") : "",
    others: all.filter((it) => it !== main).map((it) => it.path),
  };
}

/** What follows the locale in the URLs of a page of the main language, such as `/guide/`. Any other page has none. */
export function afterLocale(url: string, { main, others }: Locales, config: AstroConfig): string | undefined {
  const base = baseOf(config);
  const [, top = "", rest] = /^([^/.]*)(.*)/.exec(url.slice(base.length)) ?? [];
  if (main) return top === main ? rest : undefined;
  if (others.includes(top)) return undefined;
  return url === base ? urlOf("fr", config, false).slice(`${base}fr`.length) : url.slice(base.length - 1);
}

/** Marks the references to pages that every language has. `shared` has their `afterLocale`, by their URLs. */
export function markLocalLinks(tree: Root, shared: Map<string, string>): void {
  visit(tree, "link", ({ url, data }) => {
    const [page = ""] = url.split("#");
    const rest = shared.get(page);
    if (rest !== undefined && String(data?.hProperties?.className).includes("rp-ref"))
      Object.assign(data?.hProperties ?? {}, { "data-rp-local": rest + url.slice(page.length) });
  });
}

/** `roots` are the URLs of the other languages, as `/docs/fr`. It runs in the site from its source text, so it stands alone. */
function createMiddleware(roots: string[]) {
  return async ({ url }: { url: URL }, next: () => Promise<Response>) => {
    const response = await next();
    const root = roots.find((it) => `${url.pathname.replace(/\.html$/, "")}/`.startsWith(`${it}/`));
    if (!root || !response.body || !response.headers.get("content-type")?.startsWith("text/html")) return response;
    const html = (await response.text()).replace(/<a(?: [\w-]+="[^"]*")+>/g, (tag) => {
      const rest = / data-rp-local="([^"]*)"/.exec(tag)?.[1];
      return rest === undefined ? tag : tag.replace(/ href="[^"]*"/, () => ` href="${root}${rest}"`);
    });
    const localized = new Response(html, response);
    localized.headers.delete("content-length");
    return localized;
  };
}

/** Starlight shows one rendering of an untranslated page in every language, so only a middleware knows the reader's. */
export const middlewareSource = (roots: string[]): string =>
  `export const onRequest = (${createMiddleware})(${JSON.stringify(roots)});\n`;
