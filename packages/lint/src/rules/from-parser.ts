import { at, type Rule } from "../subject.ts";

/** A rule that the reading of docstrings applies by itself, for a build's warnings. */
export function fromParser(ruleId: string): Rule {
  return ({ docs: all }) =>
    all.flatMap((docs) =>
      docs.parsed.problems
        .filter((problem) => problem.ruleId === ruleId)
        .map(({ line = 1, column = 1, message, suggestion }) => ({
          ...at(docs, { line, column }),
          message,
          suggestion,
        })),
    );
}
