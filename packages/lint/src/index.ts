export { type Finding, type LintResult, lintObjects } from "./lint.ts";
