import type { VFile } from "vfile";
import { explain, type Problem } from "./problem.ts";

type Message = VFile["messages"][number] & { problem?: Problem };

/** A path as the user would type it: relative, if it is below `cwd`. */
export function displayPath(file: string, cwd: string): string {
  const folder = cwd.replace(/[\\/]$/, "");
  return (file.startsWith(folder) && /^[\\/](.+)$/s.exec(file.slice(folder.length))?.[1]) || file;
}

/** Puts a problem on a page's file. A problem with no file of its own is the page's. */
export function report(file: VFile, problem: Problem): void {
  const { line, column = 1, ruleId, suggestion } = problem;
  const shown = (path = "") => displayPath(path, file.cwd).replaceAll("\\", "/").replace(/^\.\//, "");
  const other = problem.file && shown(problem.file) !== shown(file.path) && problem.file;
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

/** What other plugins put on a file, as problems. */
export function otherProblemsOf({ messages, path: file }: VFile): Problem[] {
  return messages.flatMap(({ problem, fatal, reason, ruleId = "plugin", line, column }: Message): Problem[] => {
    const severity = fatal ? "error" : fatal === false ? "warning" : "note";
    return problem ? [] : [{ ruleId, severity, message: reason, file, line, column }];
  });
}
