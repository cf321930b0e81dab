export { remarkExecute as default } from "./plugin.ts";
export type { ExecuteSettings } from "./settings.ts";
