import { createContext, Script } from "node:vm";

let runner: { script: Script; context: { work?: () => unknown } } | undefined;

/**
 * The result of some work, or nothing if it takes more than so many milliseconds. This is for the parsers of other
 * libraries, which some inputs make quadratic. Work that is stopped runs no `finally`, so it must change nothing.
 */
export function withinTime<T>(milliseconds: number, work: () => T): { result: T } | undefined {
  runner ??= { script: new Script("work()"), context: createContext({}) };
  const { script, context } = runner;
  for (let timeout = Math.ceil(milliseconds); ; timeout *= 2) {
    const before = process.cpuUsage();
    try {
      context.work = work;
      return { result: script.runInContext(context, { timeout, displayErrors: false }) };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      // On a busy machine the clock runs while the work waits for its turn.
      const { user, system } = process.cpuUsage(before);
      if ((user + system) / 1000 > 0.7 * milliseconds || timeout > 8 * milliseconds) return undefined;
    } finally {
      context.work = undefined;
    }
  }
}
