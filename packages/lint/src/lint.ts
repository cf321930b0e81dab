import type { Collector } from "@repydoc/collector";
import { distinctProblems, nearest, type Problem, ProblemError, type PyObject, pathPattern } from "@repydoc/model";
import { defaultOptions, type Options } from "@repydoc/render";
import { hasDocstring, needsDocstring } from "./coverage.ts";
import { excuses } from "./noqa.ts";
import { objectsBelow, problemsAround } from "./objects.ts";
import { rules } from "./rules/index.ts";
import { type Mistake, subjectOf } from "./subject.ts";

export interface LintOptions {
  /** How docstrings are read. */
  options?: Options;
  /** The ids of the rules to run, `default` or `all`. @default ["default"] */
  select?: string[];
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
  /** The files that could not be read whole. Nothing is known of what they lack. */
  unreadable: string[];
  /** Whether a rule was run on the object at a path. */
  wasChecked(ruleId: string, path: string): boolean;
}

function knownRule(id: string): string {
  if (Object.hasOwn(rules, id)) return id;
  const suggestion = nearest(id, Object.keys(rules));
  throw new ProblemError({ ruleId: "usage", severity: "error", message: `There is no rule \`${id}\``, suggestion });
}

function selected(word: string): string[] {
  if (word !== "all" && word !== "default") return [knownRule(word)];
  return Object.entries(rules).flatMap(([id, { isOptional }]) => (word === "all" || !isOptional ? id : []));
}

function rootOf(collector: Collector, name: string): [PyObject, string] {
  const resolution = collector.resolve(name);
  if (resolution.found) return [resolution.object, resolution.path];
  const { message, suggestion } = resolution;
  throw new ProblemError({ ruleId: "unknown-object", severity: "error", message, suggestion });
}

const failsReading = /^(python-syntax|unreadable-source|source-encoding)$/;

const byPlace = (a: Finding, b: Finding) =>
  a.file < b.file ? -1 : Number(a.file > b.file) || a.line - b.line || a.column - b.column;

/** Checks the docstrings at and below some objects. Throws a `ProblemError` for an unknown object or rule. */
export function lintObjects(collector: Collector, names: string[], settings: LintOptions = {}): LintResult {
  const { options = defaultOptions(), select = ["default"], disable = [], ignore = [] } = settings;
  const chosen = new Set(select.flatMap(selected));
  for (const id of disable) chosen.delete(knownRule(id));
  const exceptions = ignore.map((pattern) => {
    const [, rule, path = ""] = /^(?:([a-z]+(?:-[a-z]+)+)(?::|$))?(.*)$/s.exec(pattern) ?? [];
    return { rule: rule && knownRule(rule), matches: pathPattern(path || (rule ? "*" : "")) };
  });
  const isLeftOut = (path: string) => exceptions.some(({ rule, matches }) => !rule && matches(path));
  const findings = new Map<string, Finding>();
  const coverage: LintResult["coverage"] = { total: 0, missing: [] };
  const problems: Problem[] = [];
  const roots = new Map(names.map((name) => rootOf(collector, name)));

  for (const [object, path] of objectsBelow(collector, roots, settings.private ?? false)) {
    const excepted = exceptions.filter(({ matches }) => matches(path) || matches(object.path)).map(({ rule }) => rule);
    // A class's `__init__` is looked at with the class.
    if (excepted.includes(undefined) || (object.name === "__init__" && !roots.has(object))) continue;
    problems.push(...problemsAround(collector, object, isLeftOut));
    const subject = subjectOf(collector, object, options);
    const isExcused = excuses(subject);
    if (needsDocstring(object) && !isExcused("missing-docstring")) {
      coverage.total++;
      const place = { file: object.file, line: object.line || 1, column: 1 };
      const message = `The ${object.kind.replace("attribute", "property")} has no docstring`;
      if (!hasDocstring(collector, object))
        coverage.missing.push({ ruleId: "missing-docstring", path, message, ...place });
    }
    for (const [ruleId, { find }] of subject.docs.length > 0 ? Object.entries(rules) : []) {
      if (!chosen.has(ruleId) || excepted.includes(ruleId)) continue;
      for (const mistake of find(subject)) {
        const key = `${mistake.file}:${mistake.line}:${mistake.column} ${mistake.message}`;
        if (!findings.has(key) && !isExcused(ruleId, mistake)) findings.set(key, { ruleId, path, ...mistake });
      }
    }
  }
  coverage.missing.sort(byPlace);
  const isBelowRoot = (path: string) => [...roots.values()].some((root) => `${path}.`.startsWith(`${root}.`));
  return {
    findings: [...findings.values()].sort(byPlace),
    coverage,
    problems: distinctProblems(problems).map((it) =>
      failsReading.test(it.ruleId) ? { ...it, severity: "error" } : it,
    ),
    unreadable: [...new Set(problems.flatMap(({ ruleId, file }) => (failsReading.test(ruleId) && file) || []))],
    wasChecked: (ruleId, path) => chosen.has(ruleId) && isBelowRoot(path),
  };
}
