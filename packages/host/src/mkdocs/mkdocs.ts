import { relative, resolve, sep } from "node:path";
import { isAbsoluteUrl } from "@repydoc/autorefs";
import { type Problem, problemsOf } from "@repydoc/model";
import type { HostProject, Page } from "@repydoc/project";
import { showTitle } from "@repydoc/site";
import type { Root } from "mdast";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import { digest } from "../assets.ts";
import { type Contents, createLister, type MkdocsPage, type SidebarEntry } from "./contents.ts";
import { type HostForms, toHostForms } from "./forms.ts";
import { addressLinks } from "./links.ts";
import { isMkdocsPage } from "./parser.ts";

/** What a host decides about pages in the Markdown of MkDocs. */
export interface MkdocsHost extends HostForms {
  /** Whether the pages of `draft_docs` are shown. @default false */
  withDrafts?: boolean;
  /** With `false`, a page that has no heading of the first level gets its title as one. @default true */
  showsTitle?: boolean;
  /** The last step on a page's tree. It may return problems. */
  finish?(tree: Root): Problem[] | undefined;
}

/** The pages that are in the Markdown of MkDocs. No host's parser reads that, so the host gets their finished trees. */
export interface Mkdocs {
  /** Whether a file is Markdown in the docs folder. MDX, and all outside that folder, stays the host's own. */
  holds(path: string): boolean;
  /** Whether the config leaves that file out. */
  excludes(path: string): boolean;
  /** All those, from the docs folder. */
  excluded(): string[];
  pages(): MkdocsPage[];
  /** With `value`, the folder is listed again if that is not the text that is known. */
  page(path: string, value?: string): MkdocsPage | undefined;
  sidebar(): SidebarEntry[];
  /** A page through the whole pipeline, with no front matter. `value` is its text, if that is not the one that was scanned. */
  render(path: string, value?: string): { tree: Root; problems: Problem[] };
}

/** `publish` takes a page's file along, and returns its URL there. */
export function openMkdocs(
  project: HostProject,
  plugins: PluggableList,
  host: MkdocsHost,
  publish: (file: string, page: string) => string | undefined,
) {
  const { config, registry, parse } = project;
  const list = createLister(project, host.withDrafts ?? false);
  const pipeline = unified()
    .use(remarkParse)
    .use([...project.dialect, ...plugins])
    .freeze();
  /** The text of each page, as the host gave it for the scan. */
  const scanned = new Map<string, string>();
  let listing = "";
  let known: Contents | undefined;
  function contents(): Contents {
    known ??= list();
    return known;
  }
  const fileOf = (path: string) => relative(config.docs ?? project.cwd, path).replaceAll(sep, "/");

  const mkdocs: Mkdocs = {
    holds: (path) => isMkdocsPage(config, path),
    excludes: (path) => contents().excluded.has(fileOf(path)),
    excluded: () => [...contents().excluded],
    pages: () => [...contents().pages.values()],
    page(path, value) {
      const isKnown = value === undefined || contents().pages.get(path)?.value === value.replace(/^\uFEFF/, "");
      if (!isKnown && !mkdocs.excludes(path)) known = undefined;
      return contents().pages.get(path);
    },
    sidebar: () => contents().sidebar,
    render(path, given) {
      const unlisted = { path, file: fileOf(path), route: "", value: "", title: "", data: {}, isGenerated: false };
      const page = mkdocs.page(path) ?? unlisted;
      const file = new VFile({ path, value: given ?? scanned.get(path) ?? page.value, cwd: project.cwd });
      const surroundings = { project, contents: contents(), publish: (it: string) => publish(it, path) };
      // The page depends on the snippets, images and pages that these steps read.
      const [tree, ofLinks] = registry.readingFor(path, () => {
        const parsed = (given === undefined && project.takeTree(path)) || parse(String(file), { path, url: "" });
        return [parsed, addressLinks(parsed, page, surroundings)] as const;
      });
      pipeline.runSync(tree, file);
      tree.children = tree.children.filter(({ type }) => !/^(yaml|toml)$/.test(type));
      if (host.showsTitle === false && page.title) showTitle(tree, page.title, []);
      toHostForms(tree, host);
      const found = [...ofLinks, ...(host.finish?.(tree) ?? [])];
      return { tree, problems: [...found.map((it) => ({ ...it, file: it.file ?? path })), ...problemsOf(file)] };
    },
  };

  return {
    mkdocs,
    problems: () => contents().problems,
    scanned,
    /** A digest of the pages' titles and of the files, as they were at the last scan. */
    listing: () => listing,
    forget(): void {
      known = undefined;
    },
    /** The project's `scan`, in which the host's processor reads only the host's own pages. */
    scan(pages: Page[], processor?: { parse(file: VFile): unknown }): string[] {
      known = undefined;
      scanned.clear();
      for (const { path, value } of pages) {
        if (value !== undefined) scanned.set(resolve(project.cwd, path), String(new VFile({ value })));
      }
      const own = (file: VFile) =>
        mkdocs.holds(file.path) ? parse(String(file), { path: file.path, url: "" }) : processor?.parse(file);
      const stale = project.scan(pages, processor && { parse: own });
      // The tracker does not see the listing, by which any page's links and title may change.
      const titles = mkdocs.pages().map(({ path, title }) => [path, title]);
      const before = listing;
      listing = digest(JSON.stringify([titles, [...contents().files.keys()]]));
      return listing === before ? stale : [...new Set([...stale, ...[...scanned.keys()].filter(mkdocs.holds)])];
    },
    /** The config's `redirects`: the URL that each file leads to. */
    redirects: (): [string, string][] =>
      Array.from(contents().redirects).flatMap(([file, { page, rest }]): [string, string][] => {
        const url = page ? registry.page(page.path)?.url : isAbsoluteUrl(rest) ? "" : undefined;
        return url === undefined ? [] : [[file, url + rest]];
      }),
  };
}
