import { displayPath, type Problem } from "@repydoc/model";
import { scanSite, siteHost } from "@repydoc/site";
import { type SiteFlags, siteProject } from "../flags.ts";
import { counted, exitCodeFor, printProblems, usageError } from "../output.ts";

export async function examples(dir: string | undefined, flags: SiteFlags & { check?: boolean }): Promise<void> {
  const project = await siteProject(dir, flags, { ...siteHost, runsExamples: flags.check ? "check" : "outdated" });
  const { runner, sessions } = project.examples;
  if (!runner)
    throw usageError("Examples run code, so they are off: set `execute: true` in the config, or pass `--execute`");

  const errors = scanSite(project).problems.filter(({ severity }) => severity === "error");
  const steps = new Map(
    sessions().flatMap(({ origin, steps }) =>
      steps.map((step) => [`${origin.file} ${step.line} ${step.key}`, { step, origin }]),
    ),
  );
  const faults = [...steps.values()].flatMap(({ step, origin }) =>
    runner.resultOf(step).problems.map((problem): Problem => ({ ...problem, file: origin.file, severity: "error" })),
  );
  const shown = printProblems([...errors, ...faults]);

  const doctests = [...steps.values()].filter(({ step }) => step.kind === "doctest").length;
  const cells = counted(steps.size - doctests, "example");
  const { ran, removed } = runner.counts;
  const found = shown.length > 0 ? ` Found ${counted(shown.length, "error")}.` : "";
  const tidied = removed > 0 ? `, and removed ${counted(removed, "unused result")}` : "";
  const folder = displayPath(runner.folder, process.cwd());
  if (flags.check) console.log(`Checked ${cells}, and the doctests of ${counted(doctests, "docstring")}.${found}`);
  else
    console.log(`Ran ${ran} of ${cells}${tidied}.${found || (steps.size > 0 ? ` The results are in ${folder}` : "")}`);
  process.exitCode = exitCodeFor(shown);
}
