export type { BreakingChange, BreakingKind } from "./change.ts";
export { type CheckOptions, type CheckResult, findBreakingChanges } from "./find.ts";
