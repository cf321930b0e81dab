import { displayPath, formatProblem, type Problem, ProblemError, problemKey } from "@repydoc/model";

/** An error that a host prints as its message alone: our stack would tell the user nothing. */
export function plainError(message: string): Error {
  const error = new Error(message);
  error.stack = message;
  return error;
}

/** Runs work whose `ProblemError`, for a bad config or page, a host would print with its stack. */
export async function withoutStack<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ProblemError ? plainError(error.message) : error;
  }
}

export interface ProblemLog {
  /** Makes these the site's problems. Those that were printed the last time, and are still there, are not repeated. */
  set(problems: Problem[]): void;
  add(problems: Problem[]): void;
  /** Throws if there is an error or, under `strict`, a warning. */
  failIfNeeded(strict: boolean | undefined): void;
}

export function createProblemLog(print: (line: string, severity: Problem["severity"]) => void): ProblemLog {
  let known = new Map<string, Problem>();

  function add(problems: Problem[], printed = known): void {
    for (const problem of problems) {
      const line = formatProblem({ ...problem, file: problem.file && displayPath(problem.file, process.cwd()) });
      const key = problemKey(problem);
      if (!printed.has(key) && !known.has(key)) print(line, problem.severity);
      known.set(key, problem);
    }
  }

  return {
    add,
    set(problems) {
      const printed = known;
      known = new Map();
      add(problems, printed);
    },
    failIfNeeded(strict) {
      const count = (severity: Problem["severity"]) =>
        [...known.values()].filter((it) => it.severity === severity).length;
      const [errors, warnings] = [count("error"), count("warning")];
      const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
      if (errors > 0) throw plainError(`repydoc found ${counted(errors, "error")}, shown above`);
      if (strict && warnings > 0)
        throw plainError(`repydoc found ${counted(warnings, "warning")}, shown above, and \`strict\` is on`);
    },
  };
}
