import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { escapeHtml } from "@repydoc/model";
import { places } from "./places.ts";
import { allPages, frontPage, notFound } from "./shell/all-pages.ts";
import { paletteStyle, siteUrl } from "./shell/brand.ts";
import { redirect } from "./shell/redirect.ts";
import type { Site } from "./site.ts";

/** A file's content, whole or in pieces. */
export type Content = string | Uint8Array | Generator<string>;

/** Files by their places in the site. Each is made when it is asked for. */
export type Files = Map<string, () => Content>;

const locate = createRequire(import.meta.url).resolve;

/** The text of our files for the browser whose names end so. */
export function browserFiles(ending: string): string[] {
  const folder = dirname(locate("#site.css"));
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
}

const stylesheet = (site: Site) =>
  [readFileSync(locate("#style.css"), "utf8"), ...browserFiles(".css"), ...paletteStyle(site)].join("\n");

/** Each file stands alone, in a scope of its own. */
const script = () =>
  `"use strict";\n${browserFiles(".js")
    .map((source) => `{\n${source}}\n`)
    .join("")}`;

const copyOf = ([file, source]: [string, string]) => [file, () => readFileSync(source)] as const;

/** The files that need to know where the site is published. */
function publishedFiles(site: Site): [string, () => string][] {
  const base = siteUrl(site);
  if (!base) return [];
  const sitemap = () => {
    const entries = site.pages.map((page) => `<url><loc>${escapeHtml(base + page.url.slice(1))}</loc></url>\n`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
  };
  return [
    [places.sitemap, sitemap],
    [places.notFound, () => notFound(site, base)],
  ];
}

/** The files that need no page rendered. The user's own replace ours. */
export function standingFiles(site: Site): Files {
  const files: Files = new Map<string, () => Content>([
    [places.stylesheet, () => stylesheet(site)],
    [places.script, script],
    [places.contents, () => allPages(site)],
    ["index.html", () => frontPage(site)],
    ...Array.from(site.redirects, ([file, url]) => [file, () => redirect(file, url)] as const),
    ...publishedFiles(site),
    ...Array.from(site.files, copyOf),
  ]);
  for (const page of site.pages) files.delete(page.output);
  return files;
}
