export { type Options, withRepydoc } from "./config.ts";
export { apiSidebar } from "./sidebar.ts";
