import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { apiFolder, type SitePage } from "./pages.ts";
import { places } from "./places.ts";
import { allPages, frontPage } from "./shell/all-pages.ts";
import { redirect } from "./shell/redirect.ts";
import type { Site } from "./site.ts";

/** Files by their places in the site. Each is made when it is asked for. */
export type Files = Map<string, () => string | Uint8Array>;

const locate = createRequire(import.meta.url).resolve;

/** The text of our files for the browser whose names end so. */
export function browserFiles(ending: string): string[] {
  const folder = dirname(locate("#site.css"));
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
}

const stylesheet = () => [readFileSync(locate("#style.css"), "utf8"), ...browserFiles(".css")].join("\n");

/** Each file stands alone, in a scope of its own. */
const script = () =>
  `"use strict";\n${browserFiles(".js")
    .map((source) => `{\n${source}}\n`)
    .join("")}`;

export const copyOf = ([file, source]: [string, string]) => [file, () => readFileSync(source)] as const;

function redirectsTo({ api, output }: SitePage) {
  const file = api?.otherFile && `${apiFolder}/${api.otherFile.replace(/\.md$/, ".html")}`;
  return file ? [[file, () => redirect(file, output)] as const] : [];
}

/** The files that need no page rendered. The user's own replace ours. */
export function standingFiles(site: Site): Files {
  const files: Files = new Map<string, () => string | Uint8Array>([
    [places.stylesheet, stylesheet],
    [places.script, script],
    [places.contents, () => allPages(site)],
    ["index.html", () => frontPage(site)],
    ...site.pages.flatMap(redirectsTo),
    ...Array.from(site.files, copyOf),
  ]);
  for (const page of site.pages) files.delete(page.output);
  return files;
}
