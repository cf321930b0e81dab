import { join, resolve } from "node:path";
import { buildSite, siteHost } from "@repydoc/site";
import { type SiteFlags, siteProject } from "../flags.ts";
import { counted, exitCodeFor, printProblems } from "../output.ts";

/** A line on a terminal that counts the pages, once the build has taken a second. */
function createProgress() {
  let next = 1000;
  let isShown = false;
  const write = (text: string) => process.stderr.write(`\r${text}\x1b[K`);
  return {
    show(done: number, total: number): void {
      if (!process.stderr.isTTY || process.env.TERM === "dumb" || performance.now() < next) return;
      next = performance.now() + 100;
      isShown = true;
      write(`Building page ${done} of ${total}`);
    },
    clear(): void {
      if (isShown) write("");
    },
  };
}

export async function build(dir: string | undefined, flags: SiteFlags & { out: string }): Promise<void> {
  const project = await siteProject(dir, flags, { ...siteHost, keepsResults: "in the cache" });
  const progress = createProgress();
  const building = buildSite(project, resolve(flags.out), progress.show);
  const { pages, written, problems } = await building.finally(progress.clear);
  const shown = printProblems(problems);
  const errors = shown.filter((problem) => problem.severity === "error").length;
  const warned = shown.filter((problem) => problem.severity === "warning").length;
  const warnings = warned > 0 ? `, with ${counted(warned, "warning")}` : "";
  if (written) console.log(`Built ${counted(pages, "page")}${warnings}. Open ${join(flags.out, "index.html")}`);
  else console.log(`Found ${counted(errors, "error")}${warnings}. Nothing was written.`);
  process.exitCode = exitCodeFor(shown, project.config.strict);
}
