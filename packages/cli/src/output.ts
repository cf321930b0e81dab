import { causeOf, displayPath, distinctProblems, formatProblem, type Problem, ProblemError } from "@repydoc/model";

export const exitCodes = { ok: 0, failed: 1, usage: 2 } as const;

/** The problems of a call that makes no sense, as opposed to those of its input. */
export function usageError(message: string, file?: string): ProblemError {
  return new ProblemError({ ruleId: "usage", severity: "error", message, file });
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Prints problems to standard error, each once and in the order of their places, notes last. Returns those printed. */
export function printProblems(problems: Problem[]): Problem[] {
  const cwd = process.cwd();
  const shown = distinctProblems(problems.map((it) => ({ ...it, file: it.file && displayPath(it.file, cwd) })));
  const fileOf = (problem: Problem) => problem.file ?? "";
  shown.sort((a, b) => (fileOf(a) < fileOf(b) ? -1 : Number(fileOf(a) > fileOf(b))) || (a.line ?? 0) - (b.line ?? 0));
  shown.sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
  if (shown.length > 0) process.stderr.write(`${shown.map(formatProblem).join("\n")}\n`);
  return shown;
}

export function exitCodeFor(problems: Problem[], strict = false): number {
  if (problems.some(({ ruleId }) => ruleId === "usage" || ruleId === "unsafe-output")) return exitCodes.usage;
  const fails = ({ severity }: Problem) => severity === "error" || (strict && severity === "warning");
  return problems.some(fails) ? exitCodes.failed : exitCodes.ok;
}

/** Prints what was thrown, in a line and with no stack trace unless `REPYDOC_DEBUG` asks. Returns the exit code. */
export function printFailure(error: unknown): number {
  if (error instanceof ProblemError) return exitCodeFor(printProblems(error.problems));
  if (process.env.REPYDOC_DEBUG) console.error(error);
  const isSystem = error instanceof Error && "syscall" in error;
  const message = isSystem
    ? causeOf(error)
    : `${causeOf(error)}; this is a fault in repydoc, and REPYDOC_DEBUG=1 shows where`;
  printProblems([{ ruleId: isSystem ? "file-system" : "internal", severity: "error", message }]);
  return exitCodes.failed;
}
