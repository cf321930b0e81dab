export { applyToHtml } from "./html.ts";
export { type Options, rehypeAutorefs, type SharedOptions } from "./plugin.ts";
