import { causeOf, isMapping, ProblemError } from "@repydoc/model";
import type { Finding, LintResult } from "./lint.ts";

/** The known mistakes of each object, as `RULE` or `RULE NAME`. It has no lines, so that edits elsewhere leave it true. */
export type Baseline = Map<string, string[]>;

const version = 1;

/** The rule, and the first thing that the message quotes: a parameter, an exception, a reference. */
const entryOf = ({ ruleId, message }: Finding) => [ruleId, /`([^`]+)`/.exec(message)?.[1]].filter(Boolean).join(" ");
const ruleOf = (entry: string) => entry.replace(/ .*/s, "");

/** Throws a `ProblemError` if the text is no baseline. */
export function readBaseline(text: string, file: string): Baseline {
  try {
    const data: unknown = JSON.parse(text);
    if (!isMapping(data) || !isMapping(data.mistakes)) throw new Error("it has no `mistakes`");
    if (data.version !== version) throw new Error(`its \`version\` is not ${version}`);
    const baseline: Baseline = new Map();
    for (const [path, entries] of Object.entries(data.mistakes)) {
      if (!Array.isArray(entries) || entries.some((it) => typeof it !== "string"))
        throw new Error(`\`${path}\` has no list of texts`);
      baseline.set(path, entries);
    }
    return baseline;
  } catch (error) {
    const message = `Cannot read the baseline: ${causeOf(error)}`;
    throw new ProblemError({ ruleId: "bad-baseline", severity: "error", message, file });
  }
}

/** Sorted, with a line for each mistake, so that it merges well. */
export function printBaseline(baseline: Baseline): string {
  const sorted = [...baseline.keys()].sort().map((path) => [path, baseline.get(path)?.toSorted()] as const);
  const mistakes = Object.fromEntries(sorted.filter(([, entries]) => entries?.length));
  return `${JSON.stringify({ version, mistakes }, undefined, 2)}\n`;
}

/** The findings that a baseline does not list, and how many of its mistakes are mended. */
export function applyBaseline(baseline: Baseline, result: LintResult): { findings: Finding[]; mended: number } {
  const left = new Map(Array.from(baseline, ([path, entries]) => [path, [...entries]]));
  const findings = result.findings.filter((finding) => {
    const entries = left.get(finding.path) ?? [];
    const index = entries.indexOf(entryOf(finding));
    if (index >= 0) entries.splice(index, 1);
    return index < 0;
  });
  const mended = [...left].flatMap(([path, entries]) => entries.filter((it) => result.wasChecked(ruleOf(it), path)));
  return { findings, mended: mended.length };
}

/** A run's findings, and what the baseline has of the rules and objects that the run did not look at. */
export function updateBaseline(baseline: Baseline, { findings, wasChecked }: LintResult): Baseline {
  const updated: Baseline = new Map();
  for (const [path, entries] of baseline)
    updated.set(
      path,
      entries.filter((it) => !wasChecked(ruleOf(it), path)),
    );
  for (const finding of findings) updated.set(finding.path, [...(updated.get(finding.path) ?? []), entryOf(finding)]);
  return updated;
}
