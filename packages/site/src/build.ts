import type { Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { gatheredFiles } from "./gathered-files.ts";
import { openOutput, refuseSources } from "./output.ts";
import { buildPage, type Contribution } from "./page/build-page.ts";
import { findContents, type SitePage } from "./pages.ts";
import { type Site, scanContents } from "./site.ts";
import { type Files, standingFiles } from "./site-files.ts";
import { createPartner, type Partner } from "./threads/partner.ts";

export interface BuildResult {
  pages: number;
  /** False after an error in the config or a directive, which leaves the last site as it was. */
  written: boolean;
  problems: Problem[];
}

type Output = ReturnType<typeof openOutput>;
type OnProgress = (done: number, total: number) => void;

/** Hands every file of the site to the output, if there is one, and gives the pages' problems. */
async function renderSite(site: Site, partner: Partner, output?: Output, onProgress?: OnProgress): Promise<Problem[]> {
  const { pages } = site;
  const writeAll = (files: Files) => {
    for (const [file, content] of files) output?.write(file, content());
  };

  writeAll(standingFiles(site));
  const contributions: Contribution[] = [];
  let done = 0;
  await partner.shareRendering(
    (index) => buildPage(site, pages[index] as SitePage),
    (index, { outputs, contribution }) => {
      for (const [file, content] of Object.entries(outputs)) output?.write(file, content);
      contributions[index] = contribution;
      onProgress?.(++done, pages.length);
    },
  );
  if (output) writeAll(gatheredFiles(site, contributions, output.textOf));
  return contributions.flatMap((it) => it.problems);
}

/** Builds the project's docs folder and generated pages into the folder `out`. */
export async function buildSite(project: HostProject, out: string, onProgress?: OnProgress): Promise<BuildResult> {
  const { docs } = project.config;
  refuseSources(out, [...project.collector.paths, ...(docs ? [docs] : [])]);
  const contents = findContents(project, out);
  const partner = createPartner(project, contents);
  let output: Output | undefined;
  try {
    const site = scanContents(project, contents, partner.shareScans);
    // After an error the pages are still rendered, for their problems.
    const written = !site.problems.some((problem) => problem.severity === "error");
    output = written ? openOutput(out, project.cwd) : undefined;
    const ofPages = await renderSite(site, partner, output, onProgress);
    const ofOutput = (await output?.finish()) ?? [];
    return { pages: site.pages.length, written, problems: [...site.problems, ...ofPages, ...ofOutput] };
  } finally {
    partner.close();
    output?.close();
  }
}
