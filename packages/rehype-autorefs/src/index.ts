export { rehypeAutorefs } from "./plugin.ts";
export { sanitizeSchema } from "./sanitize.ts";
