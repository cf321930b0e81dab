import { pathToUrl } from "@repydoc/autorefs";
import type { Contribution } from "./page/build-page.ts";
import { dataScript, places } from "./places.ts";
import type { Site } from "./site.ts";
import { copyOf, type Files } from "./site-files.ts";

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
