export { type BuildResult, buildSite } from "./build.ts";
