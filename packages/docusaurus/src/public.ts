export type { ProjectOptions as Options } from "@repydoc/host";
export { withRepydoc } from "./config.ts";
export { apiSidebar } from "./generated.ts";
