import { posix } from "node:path";
import type { HostProject, ScannedPage, ShareScans } from "@repydoc/project";
import { digestOf } from "@repydoc/sources";
import { labelFor } from "./navigation/items.ts";
import { buildNavigation, type Navigation } from "./navigation/navigation.ts";
import { createPipeline, type Pipeline } from "./page/pipeline.ts";
import { type Contents, findContents, type SitePage } from "./pages.ts";
import { findRedirects } from "./redirects.ts";
import { missingBrandFiles } from "./shell/brand.ts";

/** All that is known of a site before any page is rendered. */
export interface Site extends Contents {
  project: HostProject;
  pipeline: Pipeline;
  title: string;
  navigation: Navigation;
  titleOf(page: SitePage): string;
  /** A digest of what every page shows of the site around it, which the project does not track. */
  frame(): string;
  /** The files that only lead on, each with its URL: one from the site's root, or a web address. */
  redirects: Map<string, string>;
  /** The paths of the pages that are new, or have changed, since the project's last scan. */
  stale: string[];
}

function pageTitle(page: SitePage, scanned: ScannedPage | undefined): string {
  const name = posix.basename(page.flat, ".html");
  if (scanned?.title || name !== "index")
    return scanned?.title || (scanned?.targets.find((target) => target.domain === "py")?.name ?? labelFor(name));
  return page.flat === "index.html" ? "Home" : labelFor(posix.basename(posix.dirname(page.flat)));
}

function frameOf(title: string, { root }: Navigation, { files }: Contents): string {
  const tree = JSON.stringify(root, (key, value) => (key === "parent" ? undefined : value));
  return digestOf([title, tree, ...files.keys()]);
}

/** Finds and scans the site's pages. */
export const scanSite = (project: HostProject): Site => scanContents(project, findContents(project));

export function scanContents(project: HostProject, contents: Contents, share?: ShareScans): Site {
  const stale = project.scan(contents.pages, undefined, share);
  const scanned = new Map(project.scanned().map((page) => [page.path, page]));
  const ownTitle = (page: SitePage) => pageTitle(page, scanned.get(page.path));
  const { navigation, problems } = buildNavigation(project, contents, ownTitle);
  const titleOf = (page: SitePage) => scanned.get(page.path)?.title || navigation.titles.get(page) || ownTitle(page);
  const redirects = findRedirects(project, contents);
  const title = project.title();
  let frame: string | undefined;
  return {
    ...contents,
    project,
    pipeline: createPipeline(project),
    navigation,
    titleOf,
    stale,
    redirects: redirects.urls,
    title,
    frame() {
      frame ??= frameOf(title, navigation, contents);
      return frame;
    },
    problems: [
      ...project.problems,
      ...project.apiPages().problems,
      ...contents.problems,
      ...problems,
      ...redirects.problems,
      ...missingBrandFiles(project, contents.files),
      ...[...scanned.values()].flatMap((page) => page.problems),
      ...project.notes(),
    ],
  };
}
