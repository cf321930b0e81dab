import { readFileSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { pathToUrl } from "@repydoc/autorefs";
import { isSourceFile, type Problem } from "@repydoc/model";
import { type ApiPage, apiPageText, type HostProject } from "@repydoc/project";
import { decodeText, isWithin } from "@repydoc/sources";
import { globSync } from "tinyglobby";
import { manifestName } from "./output.ts";

export interface SitePage {
  path: string;
  url: string;
  value: string;
  /** Its Markdown file, below the docs folder. */
  file: string;
  /** Where it is written, below the site's folder. */
  output: string;
  /** The generated page that it is, or that it stands in for. */
  api?: ApiPage;
}

export interface Contents {
  pages: SitePage[];
  /** The docs folder's other files: the source of each, by its place in the site. */
  files: Map<string, string>;
  problems: Problem[];
}

/** The folder of the generated pages. */
export const apiFolder = "api";

export const isPageFile = (file: string): boolean => /\.(md|markdown)$/i.test(file);

const ignore = ["**/node_modules", "**/__pycache__", "**/site-packages", "**/.*/*"];

/** The docs folder, and all within it that may come to hold a page. */
export function docsFolders({ config: { docs } }: HostProject): string[] {
  return docs
    ? [docs, ...globSync("**", { cwd: docs, ignore, onlyDirectories: true }).map((it) => resolve(docs, it))]
    : [];
}

/** Hidden files, dependencies, the config and built sites are no part of the docs, wherever they lie. */
function listDocs({ config, collector, configFile }: HostProject, out: string | undefined): string[] {
  const { docs } = config;
  if (!docs) return [];
  const found = globSync(["**/*", `**/${manifestName}`], { cwd: docs, ignore, expandDirectories: false });
  const sites = found.filter((file) => file.endsWith(`/${manifestName}`)).map((file) => dirname(join(docs, file)));
  const isSource = (path: string) =>
    isSourceFile(path) && collector.paths.some((folder) => isWithin(docs, folder) && isWithin(folder, path));
  return found.sort().filter((file) => {
    const path = join(docs, file);
    const isBuilt = [...sites, ...(out ? [out] : [])].some((site) => isWithin(site, path));
    return !isBuilt && !file.endsWith(manifestName) && path !== configFile && !isSource(path);
  });
}

/** The docs folder's pages, then the generated ones, and the files that come along. */
export function findContents(project: HostProject, out?: string): Contents {
  const root = project.config.docs ?? project.cwd;
  const listed = listDocs(project, out);
  const names = new Set(listed);
  const pages = new Map<string, SitePage>();
  const files = new Map<string, string>();
  const problems: Problem[] = [];

  function outputOf(file: string): string {
    const isFront = /(^|\/)readme\.md$/i.test(file) && !names.has(posix.join(file, "../index.md"));
    return isFront ? posix.join(file, "../index.html") : file.replace(/\.\w+$/, ".html");
  }
  function addPage(file: string, value: string, api?: ApiPage): void {
    const output = outputOf(file);
    pages.set(output, { path: join(root, file), url: `/${pathToUrl(output)}`, value, file, output, api });
  }
  function isFree(output: string, file: string): boolean {
    const message = `This file is left out, since the page \`${pages.get(output)?.file}\` becomes \`${output}\``;
    if (pages.has(output))
      problems.push({ ruleId: "same-output", severity: "warning", message, file: join(root, file) });
    return !pages.has(output);
  }

  for (const file of listed.filter(isPageFile)) {
    if (isFree(outputOf(file), file)) addPage(file, decodeText(readFileSync(join(root, file))));
  }
  for (const api of project.apiPages().pages) {
    const file = `${apiFolder}/${api.file}`;
    // A page that the user wrote wins over a generated one, and takes its place in the order.
    const written = pages.get(outputOf(file));
    pages.delete(outputOf(file));
    addPage(written?.file ?? file, written?.value ?? apiPageText(api), api);
  }
  for (const file of listed) if (!isPageFile(file) && isFree(file, file)) files.set(file, join(root, file));
  return { pages: [...pages.values()], files, problems };
}
