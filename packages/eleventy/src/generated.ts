import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type ApiPage, apiPageText } from "@repydoc/host";
import type { EleventyConfig } from "./host-types.ts";

interface GeneratedPage {
  /** Below the input folder. */
  file: string;
  title: string;
  text: string;
  /** Its file below the output folder. */
  output: string;
}

/** The pages that `api` asks for, by their paths and in the order of a sidebar. */
export type GeneratedPages = Map<string, GeneratedPage>;

/** In a menu, the reference follows the site's own entries, which count from 1. */
const firstOrder = 100;

/** Makes these pages virtual templates in place of the earlier ones, except where the user has a file. */
export function setApiPages(
  eleventy: EleventyConfig,
  generated: GeneratedPages,
  pages: ApiPage[],
  folder: string,
  layout?: string,
): void {
  for (const { file } of generated.values()) delete eleventy.virtualTemplates[file];
  generated.clear();
  for (const [index, page] of pages.entries()) {
    const file = `${folder}/${page.file}`;
    const path = resolve(eleventy.directories.input, file);
    if (existsSync(path)) continue;
    // Left to itself, Eleventy writes `pkg/pkg.md` where it writes `pkg/index.md`.
    const output = file.replace(/(\/index)?\.md$/, "/index.html");
    const text = apiPageText(page);
    const order = firstOrder + index;
    eleventy.addTemplate(file, text, {
      ...(layout && { layout }),
      permalink: `/${output}`,
      templateEngineOverride: "md",
      eleventyNavigation: { key: file, parent: page.parent && `${folder}/${page.parent}`, title: page.label, order },
    });
    generated.set(path, { file, title: page.title, text, output });
  }
}

/** Adds `collections.apiReference`. Sites take the keys of `collections` for their tags, so it is not among those. */
export function addApiCollection(eleventy: EleventyConfig, generated: GeneratedPages): void {
  const name = "apiReference";
  eleventy.addCollection(name, (api) => {
    const items = api.getAll();
    const collections = items[0]?.data.collections;
    if (collections)
      Object.defineProperty(collections, name, { enumerable: false, writable: true, configurable: true });
    const byPath = new Map(items.map((item) => [resolve(item.inputPath), item]));
    const ours = [...generated.keys()].flatMap((path) => byPath.get(path) ?? []);
    return [...new Set([...ours, ...items.filter(({ data }) => data.tags?.includes(name))])];
  });
}
