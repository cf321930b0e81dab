export { findPython } from "./find.ts";
export { createPython, type RunPython } from "./run.ts";
