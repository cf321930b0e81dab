import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type ApiPage, apiPageText, plainError } from "@repydoc/host";
import { isOlderThan } from "./installed.ts";

/** The generated pages as one group of Starlight's `sidebar`. */
export function apiSidebar(label = "API reference") {
  const pages = { autogenerate: { directory: "api" } };
  const group = { label, items: [pages] };
  // Each shape is an error in the other's Starlight.
  return (isOlderThan("@astrojs/starlight", [0, 39]) ? { label, ...pages } : group) as typeof group;
}

/** The generated pages as entries of Starlight's collection. `route` is their folder there. */
export function starlightEntries(pages: ApiPage[], route: string): [string, string][] {
  return pages.map((page, order) => {
    // A folder's group already has the package's name.
    const isOverview = page.file.endsWith("/index.md") && pages.some((other) => other.parent === page.file);
    const matter = {
      slug: `${route}/${page.file}`.replace(/(\/index)?\.md$/, ""),
      sidebar: { label: isOverview ? "Overview" : page.label, order },
      editUrl: false,
    };
    // Starlight shows the title itself.
    return [page.file, apiPageText({ ...page, body: page.body.replace(/^# (?!:::).*\n*/, "") }, matter)];
  });
}

/** The generated pages as pages of their own in `folder`. Astro looks for a layout from each page, so each has its own path to it. */
export function plainPages(pages: ApiPage[], folder: string, root: string, layout?: string): [string, string][] {
  const folderOf = (page: ApiPage) => dirname(join(folder, page.file));
  const starts = new Set([root, dirname(folder), folder, ...pages.map(folderOf)]);
  const file = layout && [...starts].map((start) => resolve(start, layout)).find(existsSync);
  if (!file && layout?.startsWith(".")) throw plainError(`The \`layout\` is not there: ${resolve(root, layout)}`);
  return pages.map((page) => [page.file, apiPageText(page, layoutMatter(file ?? layout, folderOf(page), root))]);
}

/** The front matter that gives a page in `folder` a layout: a file, from `root`, or else an alias. */
export function layoutMatter(layout: string | undefined, folder: string, root: string): Record<string, string> {
  if (!layout || !existsSync(resolve(root, layout))) return layout ? { layout } : {};
  return { layout: importPath(folder, resolve(root, layout)) };
}

/** How a module in `folder` imports a file. There is no relative path to another drive. */
export function importPath(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, "/");
  return path.startsWith("../") || isAbsolute(path) ? path : `./${path}`;
}
