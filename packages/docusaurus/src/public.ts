export type { ProjectOptions as Options } from "@repydoc/project";
export { withRepydoc } from "./config.ts";
export { apiSidebar } from "./generated.ts";
