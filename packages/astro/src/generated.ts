import { type ApiPage, apiPageText, syncFolder } from "@repydoc/host";

/** The generated pages as one group of Starlight's `sidebar`. */
export function apiSidebar(label = "API reference") {
  return { label, autogenerate: { directory: "api" } };
}

/** Writes the generated pages, for Starlight's collection or as pages of their own. */
export function writeApiPages(folder: string, pages: ApiPage[], isStarlight: boolean, layout?: string): void {
  const files = pages.map((page, order): [string, string] => {
    if (!isStarlight) return [page.file, apiPageText(page, layout ? { layout } : {})];
    // A folder's group already has the package's name.
    const isOverview = page.file.endsWith("/index.md") && pages.some((other) => other.parent === page.file);
    const matter = {
      slug: `api/${page.file}`.replace(/(\/index)?\.md$/, ""),
      sidebar: { label: isOverview ? "Overview" : page.label, order },
      editUrl: false,
    };
    // Starlight shows the title itself.
    return [page.file, apiPageText({ ...page, body: page.body.replace(/^# (?!:::).*\n*/, "") }, matter)];
  });
  syncFolder(folder, new Map(files));
}
