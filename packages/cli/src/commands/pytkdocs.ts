import { delimiter } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { createCollector } from "@repydoc/collector";
import { causeOf, ProblemError } from "@repydoc/model";
import { loadConfig } from "@repydoc/project";
import { openCollector } from "@repydoc/remark-autodoc";
import { openStore } from "@repydoc/sources";
import type { SourceFlags } from "../flags.ts";
import { exitCodeFor, printProblems } from "../output.ts";
import { answer } from "../pytkdocs/answer.ts";
import { RequestError } from "../pytkdocs/request.ts";

export async function pytkdocs(flags: SourceFlags & { lineByLine?: boolean }): Promise<void> {
  const cwd = process.cwd();
  const { config, problems } = await loadConfig({ paths: flags.search }, cwd, flags.config);
  // Programs that were written for pytkdocs say where the packages are as they would to Python.
  const inherited = process.env.PYTHONPATH?.split(delimiter).filter(Boolean) ?? [];
  const paths = [...inherited, ...(config.paths ?? (await createCollector()).paths)];
  const collector = await openCollector({ ...config, paths, store: openStore(flags.cache && config.cache, cwd) }, cwd);
  process.exitCode = exitCodeFor(printProblems([...problems, ...collector.setupProblems]));
  if (process.exitCode) return;

  if (!flags.lineByLine) {
    try {
      return console.log(JSON.stringify(answer(collector, await text(process.stdin))));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      throw new ProblemError({ ruleId: "bad-request", severity: "error", message: error.message });
    }
  }
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    try {
      console.log(JSON.stringify(answer(collector, line)));
    } catch (error) {
      console.log(JSON.stringify({ error: causeOf(error), traceback: "" }));
    }
  }
}
