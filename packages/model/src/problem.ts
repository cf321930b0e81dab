/** A spot in a file. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** A mistake in the user's input. Packages return these; only the command and the adapters print them. */
export interface Problem extends Place {
  /** Stable and in kebab-case, such as `unresolved-reference`. */
  ruleId: string;
  /** A note is advice, which never fails a build. */
  severity: "error" | "warning" | "note";
  /** One clause that names the cause, with no full stop. */
  message: string;
  /** The name that was probably meant. */
  suggestion?: string;
}

/** The problem's message with its suggestion, as a reader sees it. */
export function explain(problem: Pick<Problem, "message" | "suggestion">): string {
  return problem.suggestion ? `${problem.message}; did you mean \`${problem.suggestion}\`?` : problem.message;
}

/** One line, with the place first so that terminals and editors link it. */
export function formatProblem(problem: Problem): string {
  const place = [problem.file, problem.line, problem.line && problem.column].filter(Boolean).join(":");
  // A note may list all that one cause touches.
  const tooLong = problem.severity === "note" ? /^(.{1800}).{20,}(.{200})$/s : /^(.{400}).{20,}(.{200})$/s;
  const words = explain(problem).replace(tooLong, "$1 … $2");
  const line = [place, problem.severity, words, problem.ruleId].filter(Boolean).join("  ");
  // Messages quote the user's text, which must not steer the terminal.
  return line.replace(/\s*[\r\n]\s*/g, " ").replace(/\p{Cc}/gu, "\uFFFD");
}

/** The same for two problems that need be told only once. Advice is the same wherever it comes up. */
export function problemKey(problem: Problem): string {
  return problem.severity === "note" ? problem.message : formatProblem(problem);
}

/** The problems without repeats: a docstring that is shown twice has its mistakes once. */
export function distinctProblems(problems: Iterable<Problem>): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const problem of problems) if (!distinct.has(problemKey(problem))) distinct.set(problemKey(problem), problem);
  return [...distinct.values()];
}

/** Thrown where work cannot go on at all, such as for a config that cannot be read. */
export class ProblemError extends Error {
  override name = "ProblemError";
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(formatProblem).join("\n"));
    this.problems = problems;
  }
}

/** What a caught value says, for a problem's message. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message} (${error.cause.message})` : error.message;
}
