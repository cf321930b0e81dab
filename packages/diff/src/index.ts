export { type BreakingChange, type Change, code, consequences, isBreaking } from "./change.ts";
export { findBreakingChanges } from "./find.ts";
export { fits } from "./types/fits.ts";
export { readType, type Type } from "./types/read.ts";
export { compareApis } from "./walk.ts";
