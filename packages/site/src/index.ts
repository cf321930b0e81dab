export { type BuildResult, buildSite } from "./build.ts";
export type { ServeOptions } from "./serve/server.ts";
export { scanSite } from "./site.ts";

/** The server's code, which a build has no need to load. */
export const loadServer = () => import("./serve/server.ts");

// What other hosts need to show a MkDocs project's pages.
export { apiFolderOf, isPageFile } from "./addresses.ts";
export { labelFor, type NavItem } from "./navigation/items.ts";
export { buildNavigation } from "./navigation/navigation.ts";
export { showTitle } from "./page/matter.ts";
export { siteHost } from "./page/pipeline.ts";
export { findContents, type SitePage } from "./pages.ts";
export { findRedirects } from "./redirects.ts";
export { redirect } from "./shell/redirect.ts";
