import { isAbsolute, relative, resolve } from "node:path";
import type { VFile } from "vfile";
import { explain, type Problem } from "./problem.ts";

type Message = VFile["messages"][number] & { problem?: Problem };

/** A path as the user would type it: relative, if it is below `cwd`. */
export function displayPath(file: string, cwd: string): string {
  const below = isAbsolute(file) ? relative(cwd, file) : file;
  return below && !below.startsWith("..") ? below : file;
}

/** Puts a problem on a page's file. A problem with no file of its own is the page's. */
export function report(file: VFile, problem: Problem): void {
  const { line, column = 1, ruleId, suggestion } = problem;
  const other = problem.file && resolve(file.cwd, problem.file) !== resolve(file.cwd, file.path ?? "") && problem.file;
  // Reporters print a message under the page's name, so one about another file must name that file itself.
  const prefix = other ? `${[displayPath(other, file.cwd), line].filter(Boolean).join(":")}: ` : "";
  const place = line ? { line, column } : undefined;
  const message: Message = file.message(prefix + explain(problem), { place, ruleId, source: "repydoc" });
  message.fatal = problem.severity === "note" ? undefined : problem.severity === "error";
  if (other) message.file = other;
  if (suggestion) message.expected = [suggestion];
  message.problem = { ...problem, file: problem.file ?? file.path };
}

/** The problems that `report` put on a file. */
export function problemsOf(file: Pick<VFile, "messages">): Problem[] {
  return file.messages.flatMap((message: Message) => message.problem ?? []);
}
