export type { BreakingChange, BreakingKind, Level } from "./change.ts";
export { type CheckOptions, type CheckResult, findBreakingChanges } from "./find.ts";
