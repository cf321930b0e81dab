export { type BuildResult, buildSite } from "./build.ts";
export type { ServeOptions } from "./serve/server.ts";
export { scanSite } from "./site.ts";

/** The server's code, which a build has no need to load. */
export const loadServer = () => import("./serve/server.ts");
export { siteHost } from "./page/pipeline.ts";
