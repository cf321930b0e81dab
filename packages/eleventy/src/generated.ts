import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type ApiPage, apiPageText } from "@repydoc/host";
import type { EleventyConfig } from "./host-types.ts";

export interface GeneratedPage {
  title: string;
  text: string;
  /** Its file below the output folder. */
  output: string;
}

/** Adds the pages that `api` asks for as virtual templates, except where the user has a file. Returns them by their paths. */
export function addApiPages(eleventy: EleventyConfig, pages: ApiPage[], layout?: string): Map<string, GeneratedPage> {
  const added = new Map<string, GeneratedPage>();
  for (const [order, page] of pages.entries()) {
    const file = `api/${page.file}`;
    const path = resolve(eleventy.directories.input, file);
    if (existsSync(path)) continue;
    // Left to itself, Eleventy writes `pkg/pkg.md` where it writes `pkg/index.md`.
    const output = file.replace(/(\/index)?\.md$/, "/index.html");
    const text = apiPageText(page);
    eleventy.addTemplate(file, text, {
      ...(layout && { layout }),
      permalink: `/${output}`,
      templateEngineOverride: "md",
      tags: ["apiReference"],
      eleventyNavigation: { key: file, parent: page.parent && `api/${page.parent}`, title: page.label, order },
    });
    added.set(path, { title: page.title, text, output });
  }
  return added;
}
