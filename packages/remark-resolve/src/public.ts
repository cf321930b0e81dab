export type { FinalPassOptions as Options } from "@repydoc/autorefs";
export { remarkResolve as default } from "./plugin.ts";
