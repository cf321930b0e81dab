import { aboutRule, type Finding as LintFinding, type LintResult, lintObjects } from "@repydoc/lint";
import { explain, ProblemError } from "@repydoc/model";
import { createAutodoc } from "@repydoc/remark-autodoc";
import { anchor, openStore } from "@repydoc/sources";
import { afterBaseline } from "../guard/baseline.ts";
import type { LintFlags } from "../guard/flags.ts";
import { printFindings } from "../guard/formats.ts";
import type { Finding } from "../guard/report.ts";
import { guard, guardSetup } from "../guard/setup.ts";
import { counted } from "../output.ts";

function findingOf(finding: LintFinding, lineAt: (file: string, line: number) => string[]): Finding {
  const { ruleId, ...rest } = finding;
  const details = lineAt(finding.file, finding.line);
  return {
    ...rest,
    id: ruleId,
    about: aboutRule(ruleId),
    severity: "warning",
    message: explain(finding),
    details,
    data: { rule: ruleId, ...rest },
  };
}

function coverageLine({ total, missing }: LintResult["coverage"], least = 0): { text: string; isEnough: boolean } {
  const documented = total - missing.length;
  const isEnough = documented * 100 >= least * total;
  // Rounded down, so that 100% means all.
  const percent = total > 0 ? Math.floor((documented * 1000) / total) / 10 : 100;
  const text = `${documented} of ${counted(total, "object")} documented (${percent}%${isEnough ? "" : `, below ${least}%`}).`;
  return { text, isEnough };
}

export function lint(names: string[], flags: LintFlags): Promise<void> {
  return guard(async () => {
    const { config, folder, packages, warn } = await guardSetup(names, flags);
    const cwd = process.cwd();
    const { collector, options } = await createAutodoc(config, { cwd, store: openStore(config.cache, cwd) });
    const errors = collector.setupProblems.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new ProblemError(...errors);
    const { select, baseline, disable = [], ignore = [], fail_under } = config.lint ?? {};
    const result = lintObjects(collector, packages, {
      options,
      select: flags.select ?? select,
      disable: [...disable, ...(flags.disable ?? [])],
      ignore: [...ignore, ...(flags.ignore ?? [])],
      private: flags.private ?? config.lint?.private,
    });
    warn([...collector.setupProblems, ...result.problems]);
    const { findings, remark } = afterBaseline(
      result,
      flags.baseline ?? (baseline && anchor(baseline, folder)),
      flags.updateBaseline,
    );

    const lineAt = (file: string, line: number) => {
      const isQuoted = (flags.verbose || flags.format === "verbose") && collector.packageOf(file);
      const text = isQuoted ? new TextDecoder().decode(collector.sources.read(file)) : "";
      return text ? [`> ${text.split(/\r\n?|\n/)[line - 1]?.trim() ?? ""}`] : [];
    };
    const shown = [...findings, ...(flags.coverage ? result.coverage.missing : [])];
    const coverage = coverageLine(result.coverage, flags.failUnder ?? fail_under);
    const isIncomplete = result.unreadable.length > 0;
    const unread = isIncomplete ? `${counted(result.unreadable.length, "file")} could not be read. ` : "";
    const summary = `${unread}${counted(findings.length, "mistake").replace(/^0/, "No")}${remark}. ${coverage.text}`;
    printFindings({ findings: shown.map((finding) => findingOf(finding, lineAt)), summary, isIncomplete }, flags);
    if (isIncomplete) return "usage";
    return findings.length === 0 && coverage.isEnough ? "ok" : "failed";
  });
}
