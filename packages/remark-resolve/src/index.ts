export { remarkResolve } from "./plugin.ts";
