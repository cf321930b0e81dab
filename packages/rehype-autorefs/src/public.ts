export type { FinalPassOptions as Options } from "@repydoc/autorefs";
export { rehypeAutorefs as default } from "./plugin.ts";
export { sanitizeSchema } from "./sanitize.ts";
