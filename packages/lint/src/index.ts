export { applyBaseline, type Baseline, printBaseline, readBaseline, updateBaseline } from "./baseline.ts";
export { type Finding, type LintResult, lintObjects } from "./lint.ts";
export { aboutRule } from "./rules/index.ts";
