export * from "./autoref.ts";
export * from "./targets.ts";
