import { formatProblem, type Problem } from "@repydoc/model";
import { loadServer, siteHost } from "@repydoc/site";
import { type SiteFlags, siteProject } from "../flags.ts";
import { printProblems, usageError } from "../output.ts";

/** Prints each problem when it comes up, and not again while it lasts. */
function createReporter(): (problems: Problem[]) => void {
  let known = new Set<string>();
  let hadMistakes = false;
  return (problems) => {
    printProblems(problems.filter((problem) => !known.has(formatProblem(problem))));
    const hasMistakes = problems.some(({ severity }) => severity !== "note");
    if (hadMistakes && !hasMistakes) console.log("No problems are left.");
    hadMistakes = hasMistakes;
    known = new Set(problems.map(formatProblem));
  };
}

export async function serve(dir: string | undefined, flags: SiteFlags & { port?: string }): Promise<void> {
  if (flags.port !== undefined && (!/^\d+$/.test(flags.port) || Number(flags.port) > 65535))
    throw usageError(`\`--port\` takes a number from 0 to 65535, not \`${flags.port}\``);
  const { serveSite } = await loadServer();
  const { url } = await serveSite({
    openProject: (host) => siteProject(dir, flags, { ...siteHost, keepsResults: "in memory", ...host }),
    port: flags.port === undefined ? undefined : Number(flags.port),
    onProblems: createReporter(),
  });
  console.log(`Serving ${url} and watching for changes. Press Ctrl+C to stop.`);
}
