export { type ApiPage, type ApiPages, apiPackages, apiPageText } from "./api/pages.ts";
export { type LoadedConfig, loadConfig } from "./config/load.ts";
export { type Config, configShape } from "./config/shape.ts";
export * from "./host/index.ts";
export {
  createHostProject,
  createProject,
  type Host,
  type HostProject,
  type Project,
  type ProjectOptions,
} from "./project.ts";
export { createPageParser, type Page, type PageParser, type ScannedPage } from "./scan.ts";
