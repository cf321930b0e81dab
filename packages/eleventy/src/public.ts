export { type Options, repydoc as default } from "./plugin.ts";
