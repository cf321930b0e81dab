import { runInNewContext } from "node:vm";
import { ProblemError } from "@repydoc/model";

/** A regular expression as Python writes it, as far as filters use that. */
export function namePattern(source: string): RegExp {
  const [, flags = "", rest = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(source) ?? [];
  const spelt = rest
    .replaceAll("(?P<", "(?<")
    .replace(/(?<!\\)\\A/g, "^")
    .replace(/(?<!\\)\\Z/g, "$");
  return new RegExp(spelt, flags);
}

/** A page is not trusted, and only a script's time limit can stop a pattern that backtracks. */
function withTimeLimit<T>(work: () => T): T {
  try {
    return runInNewContext("work()", { work }, { timeout: 1000 });
  } catch {
    const message = "The filters take more than a second on one object's names; use simpler patterns";
    throw new ProblemError({ ruleId: "limit", severity: "error", message });
  }
}

const mayBacktrack = (filter: string) => /\)[*+{]|([*+?{|].*){4}/.test(filter);

/** The names that the filters keep. The last match decides; with none, a name is kept unless all filters keep. */
export function namesKept(names: string[], filters: string[]): Set<string> {
  const rules = filters.map((filter) => ({
    keeps: !filter.startsWith("!"),
    pattern: namePattern(filter.replace(/^!/, "")),
  }));
  const otherwise = rules.length === 0 || rules.some((rule) => !rule.keeps);
  const kept = () =>
    new Set(names.filter((name) => rules.findLast((rule) => rule.pattern.test(name))?.keeps ?? otherwise));
  return filters.some(mayBacktrack) ? withTimeLimit(kept) : kept();
}
