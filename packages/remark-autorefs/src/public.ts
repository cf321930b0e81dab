export type { Anchor, Autoref } from "@repydoc/autorefs";
export { remarkAutorefs as default } from "./plugin.ts";
