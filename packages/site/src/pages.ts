import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Problem } from "@repydoc/model";
import { type ApiPage, apiPageText, type HostProject } from "@repydoc/project";
import { decodeText, encodingProblems } from "@repydoc/sources";
import { addressOf, apiFolderOf, isPageFile } from "./addresses.ts";
import { listAssets, listDocs } from "./listing.ts";

export interface SitePage {
  path: string;
  url: string;
  value: string;
  /** Its Markdown file, below the docs folder. */
  file: string;
  /** Where it is written, below the site's folder. */
  output: string;
  /** Where it would be written if addresses were not folders. */
  flat: string;
  /** Whether it is its folder's own page. */
  isFront: boolean;
  /** The generated page that it is, or that it stands in for. */
  api?: ApiPage;
}

export interface Contents {
  pages: SitePage[];
  /** The docs folder's other files: the source of each, by its place in the site. */
  files: Map<string, string>;
  /** The files that the config leaves out. */
  excluded: Set<string>;
  problems: Problem[];
}

/** The docs folder's pages, then the generated ones, and the files that come along. */
export function findContents(project: HostProject, out?: string): Contents {
  const root = project.config.docs ?? project.cwd;
  const { listed, excluded, problems } = listDocs(project, out);
  const names = new Set(listed);
  const pages = new Map<string, SitePage>();
  const files = new Map(listAssets(project));

  const address = (file: string) => addressOf(file, project.config, names.has(posix.join(file, "../index.md")));
  const outputOf = (file: string) => address(file).output;
  function addPage(file: string, value: string, api?: ApiPage): void {
    pages.set(outputOf(file), { path: join(root, file), value, file, api, ...address(file) });
  }
  function isFree(output: string, file: string): boolean {
    const message = `This file is left out, since the page \`${pages.get(output)?.file}\` becomes \`${output}\``;
    if (pages.has(output))
      problems.push({ ruleId: "same-output", severity: "warning", message, file: join(root, file) });
    return !pages.has(output);
  }

  for (const file of listed.filter(isPageFile)) {
    if (!isFree(outputOf(file), file)) continue;
    const bytes = readFileSync(join(root, file));
    problems.push(...encodingProblems(bytes, join(root, file)));
    addPage(file, decodeText(bytes));
  }
  for (const api of project.apiPages().pages) {
    const file = api.isFront ? "index.md" : `${apiFolderOf(project.config)}/${api.file}`;
    // A page that the user wrote wins over a generated one, and takes its place in the order.
    const written = pages.get(outputOf(file));
    pages.delete(outputOf(file));
    addPage(written?.file ?? file, written?.value ?? apiPageText(api), api);
  }
  for (const file of listed) if (!isPageFile(file) && isFree(file, file)) files.set(file, join(root, file));
  return { pages: [...pages.values()], files, excluded, problems };
}
