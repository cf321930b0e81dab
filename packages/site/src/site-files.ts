import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToUrl } from "@repydoc/autorefs";
import type { Contribution } from "./page/build-page.ts";
import { apiFolder, type SitePage } from "./pages.ts";
import { dataScript, places } from "./places.ts";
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

const copyOf = ([file, source]: [string, string]) => [file, () => readFileSync(source)] as const;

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

/** Titles and summaries are text, in Markdown too. */
const escapeMarkdown = (text: string) =>
  text.replace(/\s+/g, " ").replace(/[\\`*[\]<>&]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&");

/** An index of the Markdown twins, as llmstxt.org describes it. */
function llmsText(site: Site, contributions: Contribution[]): string {
  const generated = new Set(site.pages.filter((page) => page.api).map((page) => page.output));
  const section = (title: string, isApi: boolean) => {
    const lines = contributions
      .filter(({ page }) => generated.has(page) === isApi)
      .map(({ page, title, summary }) => {
        const url = pathToUrl(places.twin(page)).replaceAll("(", "%28").replaceAll(")", "%29");
        return `- [${escapeMarkdown(title)}](${url})${summary && `: ${escapeMarkdown(summary)}`}`;
      });
    return lines.length > 0 ? [`## ${title}`, lines.join("\n")] : [];
  };
  const about = contributions[0]?.summary ? [`> ${escapeMarkdown(contributions[0].summary)}`] : [];
  const parts = [
    `# ${escapeMarkdown(site.title)}`,
    ...about,
    ...section("Docs", false),
    ...section("API reference", true),
  ];
  return `${parts.join("\n\n")}\n`;
}

/** The files that are made of what all pages contribute. */
export function gatheredFiles(site: Site, contributions: Contribution[]): Files {
  const placeOf = ({ page }: Contribution) => site.navigation.indexOf.get(`/${pathToUrl(page)}`) ?? 0;
  const ordered = contributions.toSorted((a, b) => placeOf(a) - placeOf(b));
  const index = () => ordered.map(({ page, title, search }) => [pathToUrl(page), title, search]);
  const files: Files = new Map<string, () => string | Uint8Array>([
    [places.search, () => dataScript(index())],
    [places.llms, () => llmsText(site, ordered)],
    ...ordered.flatMap(({ files }) => Object.entries(files).map(copyOf)),
    ...Array.from(site.project.inventories(), ([file, bytes]) => [file, () => bytes] as const),
  ]);
  for (const file of site.files.keys()) files.delete(file);
  return files;
}
