import type { Collector } from "@repydoc/collector";
import { distinctProblems, nearest, type Problem, ProblemError, type PyObject, pathPattern } from "@repydoc/model";
import { defaultOptions, type Options } from "@repydoc/render";
import { hasDocstring, needsDocstring } from "./coverage.ts";
import { objectsBelow } from "./objects.ts";
import { rules } from "./rules/index.ts";
import { type Mistake, subjectOf } from "./subject.ts";

export interface LintOptions {
  /** How docstrings are read. */
  options?: Options;
  /** The ids of rules to turn off. */
  disable?: string[];
  /** `pkg.beta` leaves objects out, and `parameter-order:pkg.*.run` one rule for them. */
  ignore?: string[];
  private?: boolean;
}

export interface Finding extends Mistake {
  ruleId: string;
  path: string;
}

export interface LintResult {
  /** By place. */
  findings: Finding[];
  /** The number of objects that should have a docstring, and those of them that have none. */
  coverage: { total: number; missing: Finding[] };
  /** What was wrong with the files. */
  problems: Problem[];
}

function knownRule(id: string): string {
  if (Object.hasOwn(rules, id)) return id;
  const suggestion = nearest(id, Object.keys(rules));
  throw new ProblemError({ ruleId: "usage", severity: "error", message: `There is no rule \`${id}\``, suggestion });
}

function rootOf(collector: Collector, name: string): [PyObject, string] {
  const resolution = collector.resolve(name);
  if (resolution.found) return [resolution.object, resolution.path];
  const { message, suggestion } = resolution;
  throw new ProblemError({ ruleId: "unknown-object", severity: "error", message, suggestion });
}

const byPlace = (a: Finding, b: Finding) =>
  a.file < b.file ? -1 : Number(a.file > b.file) || a.line - b.line || a.column - b.column;

/** Checks the docstrings at and below some objects. Throws a `ProblemError` for an unknown object or rule. */
export function lintObjects(collector: Collector, names: string[], settings: LintOptions = {}): LintResult {
  const { options = defaultOptions(), disable = [], ignore = [] } = settings;
  const disabled = new Set(disable.map(knownRule));
  const exceptions = ignore.map((pattern) => {
    const [, rule, path = ""] = /^(?:([a-z]+(?:-[a-z]+)+)(?::|$))?(.*)$/s.exec(pattern) ?? [];
    return { rule: rule && knownRule(rule), matches: pathPattern(path || (rule ? "*" : "")) };
  });
  const findings = new Map<string, Finding>();
  const coverage: LintResult["coverage"] = { total: 0, missing: [] };
  const problems: Problem[] = [];
  const roots = new Map(names.map((name) => rootOf(collector, name)));

  for (const [object, path] of objectsBelow(collector, roots, settings.private ?? false)) {
    const excepted = exceptions.filter(({ matches }) => matches(path) || matches(object.path)).map(({ rule }) => rule);
    // A class's `__init__` is looked at with the class.
    if (excepted.includes(undefined) || (object.name === "__init__" && !roots.has(object))) continue;
    problems.push(...collector.problems(object));
    if (needsDocstring(object)) {
      coverage.total++;
      const place = { file: object.file, line: object.line || 1, column: 1 };
      const message = `The ${object.kind.replace("attribute", "property")} has no docstring`;
      if (!hasDocstring(collector, object))
        coverage.missing.push({ ruleId: "missing-docstring", path, message, ...place });
    }
    const subject = subjectOf(collector, object, options);
    for (const [ruleId, rule] of subject.docs.length > 0 ? Object.entries(rules) : []) {
      if (disabled.has(ruleId) || excepted.includes(ruleId)) continue;
      for (const mistake of rule(subject)) {
        const key = `${mistake.file}:${mistake.line}:${mistake.column} ${mistake.message}`;
        if (!findings.has(key)) findings.set(key, { ruleId, path, ...mistake });
      }
    }
  }
  coverage.missing.sort(byPlace);
  return { findings: [...findings.values()].sort(byPlace), coverage, problems: distinctProblems(problems) };
}
