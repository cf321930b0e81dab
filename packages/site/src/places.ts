import { pathToUrl } from "@repydoc/autorefs";

/** Where the site's own files are, below its folder. */
export const places = {
  stylesheet: "assets/repydoc.css",
  script: "assets/repydoc.js",
  mermaid: "assets/repydoc-mermaid.js",
  search: "assets/repydoc-search.js",
  contents: "all-pages.html",
  sitemap: "sitemap.xml",
  notFound: "404.html",
  llms: "llms.txt",
  llmsFull: "llms-full.txt",
  twin: (page: string): string => page.replace(/\.html$/, ".md"),
  cards: (page: string): string => `assets/repydoc-cards/${page}.js`,
  /** For a file that lies beside the Python sources. */
  linkedFile: (path: string): string => `assets/repydoc-files/${path}`,
};

/** The way from a file of the site up to its root. Every link is relative, so the site works wherever it is put. */
export const rootFrom = (file: string): string => "../".repeat(file.split("/").length - 1) || "./";

export const urlFrom = (file: string, target: string): string => rootFrom(file) + pathToUrl(target);

/** Data for the browser. It comes as a script, since a page opened from the disk may not fetch. */
export function dataScript(detail: unknown): string {
  const json = JSON.stringify(detail).replaceAll("<", "\\u003c");
  return `document.currentScript.dispatchEvent(new CustomEvent("rp-data",{detail:${json}}));\n`;
}
