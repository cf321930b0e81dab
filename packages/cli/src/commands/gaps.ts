import { displayPath } from "@repydoc/model";
import { distinctGaps } from "@repydoc/remark-autodoc";
import { scanSite, siteHost } from "@repydoc/site";
import { type SiteFlags, siteProject } from "../flags.ts";
import { counted, exitCodeFor, printProblems } from "../output.ts";

export async function gaps(dir: string | undefined, flags: SiteFlags): Promise<void> {
  const project = await siteProject(dir, flags, siteHost);
  const errors = scanSite(project).problems.filter(({ severity }) => severity === "error");
  const found = distinctGaps(project.scanned().flatMap((page) => page.gaps));
  for (const { file, line, path, reason } of found)
    console.log([`${displayPath(file, project.cwd)}${line > 0 ? `:${line}` : ""}`, path, reason].join("  "));
  console.log(found.length > 0 ? `${counted(found.length, "gap")}.` : "No gaps.");
  process.exitCode = exitCodeFor(printProblems(errors));
}
