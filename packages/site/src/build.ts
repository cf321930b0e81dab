import type { Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { gatheredFiles } from "./gathered-files.ts";
import { openOutput } from "./output.ts";
import { type BuiltPage, buildPage, type Contribution, outputsOf } from "./page/build-page.ts";
import { frameOf, scanSite } from "./site.ts";
import { type Files, standingFiles } from "./site-files.ts";

export interface BuildResult {
  pages: number;
  /** False after an error in the config or a directive, which leaves the last site as it was. */
  written: boolean;
  problems: Problem[];
}

type KeptPage = ReturnType<typeof asData>;
const asData = ({ outputs, contribution }: BuiltPage) => ({ outputs: [...outputs], contribution });

/** Builds the project's docs folder and generated pages into the folder `out`. */
export async function buildSite(
  project: HostProject,
  out: string,
  onProgress?: (done: number, total: number) => void,
): Promise<BuildResult> {
  const { docs } = project.config;
  const folder = openOutput(out, [...project.collector.paths, ...(docs ? [docs] : [])]);
  const site = scanSite(project, out);
  const { pages } = site;
  // After an error the pages are still rendered, for their problems.
  const output = site.problems.some((problem) => problem.severity === "error") ? undefined : folder;
  const writeAll = (files: Files) => {
    for (const [file, content] of files) output?.write(file, content());
  };

  const standing = standingFiles(site);
  output?.claim([...standing.keys(), ...pages.flatMap(outputsOf)]);
  writeAll(standing);
  const frame = frameOf(site);
  const contributions: Contribution[] = [];
  for (const page of pages) {
    const result = project.results<KeptPage>(`page:${page.path}`, [frame, page.url, page.value]);
    const { outputs, contribution } = result.recall() ?? result.keep(asData(await buildPage(site, page)));
    for (const [file, content] of outputs) output?.write(file, content);
    contributions.push(contribution);
    onProgress?.(contributions.length, pages.length);
  }
  const gathered = gatheredFiles(site, contributions);
  output?.claim(gathered.keys());
  writeAll(gathered);
  output?.finish();

  const problems = [...site.problems, ...contributions.flatMap((it) => it.problems)];
  return { pages: pages.length, written: output !== undefined, problems };
}
