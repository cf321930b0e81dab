export { finishHtml } from "./finish.ts";
export { type Options, repydoc as default, scanner } from "./plugin.ts";
