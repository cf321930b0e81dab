import type { Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { gatheredFiles } from "./gathered-files.ts";
import { openOutput, refuseSources } from "./output.ts";
import { buildPage, type Contribution } from "./page/build-page.ts";
import { type Site, scanSite } from "./site.ts";
import { type Files, standingFiles } from "./site-files.ts";

export interface BuildResult {
  pages: number;
  /** False after an error in the config or a directive, which leaves the last site as it was. */
  written: boolean;
  problems: Problem[];
}

type Write = (file: string, content: string | Uint8Array) => void;
type OnProgress = (done: number, total: number) => void;

/** Hands every file of the site to `write`, if there is one, and gives the pages' problems. */
async function renderSite(site: Site, write: Write | undefined, onProgress?: OnProgress): Promise<Problem[]> {
  const { pages } = site;
  const writeAll = (files: Files) => {
    for (const [file, content] of files) write?.(file, content());
  };

  writeAll(standingFiles(site));
  const contributions: Contribution[] = [];
  for (const page of pages) {
    const { outputs, contribution } = await buildPage(site, page);
    for (const [file, content] of Object.entries(outputs)) write?.(file, content);
    contributions.push(contribution);
    onProgress?.(contributions.length, pages.length);
  }
  writeAll(gatheredFiles(site, contributions));
  return contributions.flatMap((it) => it.problems);
}

/** Builds the project's docs folder and generated pages into the folder `out`. */
export async function buildSite(project: HostProject, out: string, onProgress?: OnProgress): Promise<BuildResult> {
  const { docs } = project.config;
  refuseSources(out, [...project.collector.paths, ...(docs ? [docs] : [])]);
  const site = scanSite(project, out);
  // After an error the pages are still rendered, for their problems.
  const written = !site.problems.some((problem) => problem.severity === "error");
  const output = written ? openOutput(out, project.cwd) : undefined;
  try {
    const ofPages = await renderSite(site, output?.write, onProgress);
    const ofOutput = (await output?.finish()) ?? [];
    return { pages: site.pages.length, written, problems: [...site.problems, ...ofPages, ...ofOutput] };
  } finally {
    output?.close();
  }
}
