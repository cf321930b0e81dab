export { diskSources } from "./disk.ts";
export { type MemorySources, memorySources } from "./memory.ts";
export { decodeText, isWithin } from "./paths.ts";
export type { FolderEntry, Sources } from "./sources.ts";
export { type TrackedSources, trackSources } from "./tracked.ts";
export { createTracker, type Tracker } from "./tracker.ts";
export { cacheFolder, writeWhole } from "./write.ts";
