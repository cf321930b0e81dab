// All that only a project that runs its examples has to load.
export { createRunner } from "./runner.ts";
export { showConsole, showOutputs } from "./show/outputs.ts";
