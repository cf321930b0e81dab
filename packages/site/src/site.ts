import { posix } from "node:path";
import type { HostProject, ScannedPage } from "@repydoc/project";
import { digestOf } from "@repydoc/sources";
import { buildNavigation, labelFor, type Navigation } from "./navigation.ts";
import { createPipeline, type Pipeline } from "./page/pipeline.ts";
import { type Contents, findContents, type SitePage } from "./pages.ts";

/** All that is known of a site before any page is rendered. */
export interface Site extends Contents {
  project: HostProject;
  pipeline: Pipeline;
  title: string;
  navigation: Navigation;
  titleOf(page: SitePage): string;
  /** The paths of the pages that are new, or have changed, since the project's last scan. */
  stale: string[];
}

function pageTitle(page: SitePage, scanned: ScannedPage | undefined): string {
  const name = posix.basename(page.output, ".html");
  if (scanned?.title || name !== "index")
    return scanned?.title || (scanned?.targets.find((target) => target.domain === "py")?.name ?? labelFor(name));
  return page.output === "index.html" ? "Home" : labelFor(posix.basename(posix.dirname(page.output)));
}

/** A digest of what every page shows of the site around it, which the project does not track. */
export function frameOf({ title, navigation, files }: Site): string {
  const tree = JSON.stringify(navigation.root, (key, value) => (key === "parent" ? undefined : value));
  return digestOf([title, tree, ...files.keys()]);
}

/** Finds and scans the site's pages. `out` is the folder that the site is written to. */
export function scanSite(project: HostProject, out?: string): Site {
  const contents = findContents(project, out);
  const stale = project.scan(contents.pages);
  const scanned = new Map(project.scanned().map((page) => [page.path, page]));
  const titleOf = (page: SitePage) => pageTitle(page, scanned.get(page.path));
  const { navigation, problems } = buildNavigation(contents.pages, titleOf, project.config.site?.nav ?? []);
  return {
    ...contents,
    project,
    pipeline: createPipeline(project),
    navigation,
    titleOf,
    stale,
    title: project.title(),
    problems: [
      ...project.problems,
      ...project.apiPages().problems,
      ...contents.problems,
      ...problems.map((problem) => ({ ...problem, file: project.configFile })),
      ...[...scanned.values()].flatMap((page) => page.problems),
      ...project.notes(),
    ],
  };
}
