export { apiSidebar } from "./generated.ts";
export { type Options, repydoc as default } from "./integration.ts";
export { mkdocsSidebar } from "./mkdocs.ts";
