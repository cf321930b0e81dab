import { createRequire } from "node:module";
import { type Problem, problemsOf } from "@repydoc/model";
import type { Root } from "mdast";
import { VFile } from "vfile";
import { createHostProject, type Host, type HostProject, type ProjectOptions } from "../project.ts";
import type { Page } from "../scan.ts";
import { type Assets, createAssets, digest } from "./assets.ts";
import { type FinishedPage, finishPage } from "./finish.ts";
import { createDialectParser } from "./parser.ts";
import { pollingSources } from "./watch.ts";

export interface SiteHost extends Pick<Host, "configure" | "version"> {
  isMdx(path: string, markdown: string): boolean;
  /** The URL for a path in the site's output. */
  assetUrl(path: string, kind: "image" | "link"): string;
}

/**
 * A site for a host that caches its pages. Such a host does not call us for a page that it has, so we finish each
 * page once on our own: that finds its problems and its files on every build, and gives a stamp for the cache.
 */
export interface CheckedSite {
  project: HostProject;
  assets: Assets;
  /** Forgets the Python that has changed on the disk. Call it before asking for the generated pages. */
  refresh(): void;
  /** Makes these the site's pages. Returns the paths of those whose stamps have changed. */
  update(pages: Page[]): string[];
  /** A digest of all that we put on a page, which is empty if that is nothing. */
  stamp(path: string): string | undefined;
  problems(): Problem[];
  /** For the host's own tree of a page. */
  finish(tree: Root, file: VFile): FinishedPage;
}

const ownVersion = (): string => createRequire(import.meta.url)("repydoc/package.json").version;
const withoutPlaces = (key: string, value: unknown) => (key === "position" || key === "file" ? undefined : value);

export async function openCheckedSite(options: ProjectOptions, host: SiteHost): Promise<CheckedSite> {
  const sources = pollingSources();
  const project = await createHostProject(options, {
    ...{ sources, configure: host.configure, version: host.version },
    links: "absolute",
    parser: (autodoc) => createDialectParser(autodoc, host.isMdx),
  });
  const parse = createDialectParser(project, host.isMdx);
  const assets = createAssets(project.collector.sources);
  const checked = new Map<string, { stamp: string; problems: Problem[] }>();
  const stale = new Set<string>();
  const finish = (tree: Root, file: VFile) =>
    finishPage(tree, file, project, (path, kind) => host.assetUrl(assets.add(path), kind));

  function check(page: Page) {
    const file = new VFile({ path: page.path, value: page.value, cwd: project.cwd });
    const { objects, links } = finish(parse(String(file), page), file);
    const isPlain = objects.length + links.length === 0;
    const stamp = isPlain ? "" : digest(JSON.stringify([ownVersion(), objects, links], withoutPlaces));
    return { stamp, problems: problemsOf(file) };
  }

  return {
    ...{ project, assets, finish },
    refresh() {
      for (const path of project.invalidate(sources.changed())) stale.add(path);
    },
    update(pages) {
      for (const path of project.scan(pages)) stale.add(path);
      for (const path of checked.keys()) if (!project.registry.page(path)) checked.delete(path);
      const changed = pages.filter((page) => {
        if (page.value === undefined || !stale.has(page.path)) return false;
        const [before, after] = [checked.get(page.path), check(page)];
        checked.set(page.path, after);
        return before?.stamp !== after.stamp;
      });
      stale.clear();
      return changed.map((page) => page.path);
    },
    stamp: (path) => checked.get(path)?.stamp,
    problems: () => [
      ...project.problems,
      ...project.apiPages().problems,
      ...[...checked.values()].flatMap((page) => page.problems),
      ...project.notes(),
    ],
  };
}
