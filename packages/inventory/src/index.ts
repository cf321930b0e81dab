export * from "./autoref.ts";
