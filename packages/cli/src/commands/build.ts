import { join, resolve } from "node:path";
import { buildSite } from "@repydoc/site";
import { type SiteFlags, siteProject } from "../flags.ts";
import { counted, exitCodeFor, printProblems } from "../output.ts";

export async function build(dir: string | undefined, flags: SiteFlags & { out: string }): Promise<void> {
  const project = await siteProject(dir, flags);
  const { pages, written, problems } = buildSite(project, resolve(flags.out));
  const shown = printProblems(problems);
  const errors = shown.filter((problem) => problem.severity === "error").length;
  const warnings = shown.length > errors ? `, with ${counted(shown.length - errors, "warning")}` : "";
  if (written) console.log(`Built ${counted(pages, "page")}${warnings}. Open ${join(flags.out, "index.html")}`);
  else console.log(`Found ${counted(errors, "error")}${warnings}. Nothing was written.`);
  process.exitCode = exitCodeFor(shown, project.config.strict);
}
