export type { Problem } from "@repydoc/model";
export type { Config } from "./config/shape.ts";
export { createProject, type GeneratedPage, type Project, type ProjectOptions } from "./project.ts";
export type { Page } from "./scan.ts";
