export type { Autoref } from "@repydoc/inventory";
export type { Anchor } from "./anchor.ts";
export { remarkAutorefs as default } from "./plugin.ts";
