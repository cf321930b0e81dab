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
  const placed = sessions().flatMap(({ origin, steps }) =>
    steps.map((step) => ({ ...step, file: step.file ?? origin.file })),
  );
  // A docstring may be shown on several pages.
  const steps = [...new Map(placed.map((step) => [`${step.file} ${step.line} ${step.key}`, step])).values()];
  const faults = steps.flatMap((step) =>
    runner.resultOf(step).problems.map((problem): Problem => ({ ...problem, file: step.file, severity: "error" })),
  );
  const shown = printProblems([...errors, ...faults]);

  const doctests = steps.filter(({ kind }) => kind === "doctest").length;
  const cells = counted(steps.length - doctests, "example");
  const { ran, removed } = runner.counts;
  const found = shown.length > 0 ? ` Found ${counted(shown.length, "error")}.` : "";
  const tidied = removed > 0 ? `, and removed ${counted(removed, "unused result")}` : "";
  const folder = displayPath(runner.folder, process.cwd());
  if (flags.check) console.log(`Checked ${cells}, and the doctests of ${counted(doctests, "docstring")}.${found}`);
  else
    console.log(
      `Ran ${ran} of ${cells}${tidied}.${found || (steps.length > 0 ? ` The results are in ${folder}` : "")}`,
    );
  process.exitCode = exitCodeFor(shown);
}
