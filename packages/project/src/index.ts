export { type ApiPage, type ApiPages, apiPackages, apiPageText } from "./api/pages.ts";
export type { Blueprint } from "./blueprint.ts";
export { findConfigFile, findMkdocsFile } from "./config/file.ts";
export { type LoadedConfig, loadConfig } from "./config/load.ts";
export { type Config, configShape } from "./config/shape.ts";
export type { SiteConfig } from "./config/site.ts";
export { examplesPlugin } from "./examples.ts";
export type { ShareScans } from "./pages.ts";
export {
  createHostProject,
  createProject,
  type Host,
  type HostProject,
  type Project,
  type ProjectOptions,
} from "./project.ts";
export { type Page, type PageParser, plainParser, type ScannedPage } from "./scan.ts";
export { unexpandedDirectives } from "./unexpanded.ts";
