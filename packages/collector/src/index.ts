export { createCollector } from "./collector.ts";
export type { Extension, ExtensionOptions, ExtensionSpec, HookContext, Logger } from "./extensions/types.ts";
export { shareReadings } from "./find/shared-readings.ts";
export { findPython } from "./inspect/inspector.ts";
export type { InspectOptions } from "./inspect/options.ts";
export type * from "./types.ts";
