import { readFileSync } from "node:fs";
import { mermaidScript } from "@repydoc/remark-mkdocs";
import { llmsFullText, llmsText } from "./llms.ts";
import type { Contribution } from "./page/build-page.ts";
import { places } from "./places.ts";
import { searchScript } from "./search-index.ts";
import type { Site } from "./site.ts";
import type { Content, Files } from "./site-files.ts";

/** The files that are made of what all pages contribute. `textOf` gives one of the pages' outputs. */
export function gatheredFiles(site: Site, contributions: Contribution[], textOf: (file: string) => string): Files {
  const urls = new Map(site.pages.map(({ output, url }) => [output, url]));
  const urlOf = (page: string) => urls.get(page) ?? "/";
  const placeOf = ({ page }: Contribution) => site.navigation.indexOf.get(urlOf(page)) ?? urls.size;
  const ordered = contributions.toSorted((a, b) => placeOf(a) - placeOf(b));
  // A package may be in a git ref, and so not on the disk.
  const linkedCopy = ([file, source]: [string, string]) =>
    [file, () => site.project.collector.sources.read(source) ?? readFileSync(source)] as const;
  const files: Files = new Map<string, () => Content>([
    [places.search, () => searchScript(site, ordered, (page) => urlOf(page).slice(1))],
    [places.llms, () => llmsText(site, ordered)],
    [places.llmsFull, () => llmsFullText(site, ordered, textOf)],
    ...ordered.flatMap(({ files }) => Object.entries(files).map(linkedCopy)),
    ...Array.from(site.project.inventories(), ([file, bytes]) => [file, () => bytes] as const),
  ]);
  if (contributions.some(({ hasDiagram }) => hasDiagram))
    files.set(places.mermaid, () => mermaidScript(site.project.cwd));
  for (const file of site.files.keys()) files.delete(file);
  return files;
}
