export { isExample } from "./cells/in-page.ts";
export { type Examples, type ExamplesPlaces, offNote, openExamples, type PageExamples } from "./examples.ts";
export { remarkExecute, type WithExamples } from "./plugin.ts";
export type { Policy } from "./runner.ts";
export { type ExecuteSettings, executeShape } from "./settings.ts";
