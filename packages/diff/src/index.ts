export { nextVersion } from "./bump.ts";
export { type BreakingChange, breakingKinds, type Change, code, isBreaking, type Level, levels } from "./change.ts";
export { type CheckResult, findBreakingChanges } from "./find.ts";
export { fits } from "./types/fits.ts";
export { lineageOf, readType, type Type } from "./types/read.ts";
export { compareApis } from "./walk.ts";
