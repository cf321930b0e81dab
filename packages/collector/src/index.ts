export { createCollector } from "./collector.ts";
export type * from "./types.ts";
