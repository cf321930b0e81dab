export { findPython } from "@repydoc/python";
export { createCollector, takeSnapshot } from "./collector.ts";
export type { Extension, ExtensionOptions, ExtensionSpec, HookContext, Logger } from "./extensions/types.ts";
export { defaultPaths } from "./find/search-paths.ts";
export { shareReadings } from "./find/shared-readings.ts";
export type { InspectOptions } from "./inspect/options.ts";
export { writesGlobals } from "./names/gaps.ts";
export type * from "./types.ts";
