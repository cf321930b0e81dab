export * from "./docstring.ts";
export * from "./expression.ts";
export * from "./messages.ts";
export * from "./nearest.ts";
export * from "./objects.ts";
export * from "./print.ts";
export * from "./problem.ts";
export * from "./signature.ts";
