import { createRequire } from "node:module";
import { isSourceFile, type Problem, problemsOf, report } from "@repydoc/model";
import {
  createHostProject,
  examplesPlugin,
  type HostProject,
  type Page,
  type Host as ProjectHost,
  type ProjectOptions,
  unexpandedDirectives,
} from "@repydoc/project";
import { remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import { remarkResolve } from "@repydoc/remark-resolve";
import { apiFolderOf } from "@repydoc/site";
import { isEnvironment, isWithin, pagePath } from "@repydoc/sources";
import type { Nodes, Root } from "mdast";
import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import { type Assets, createAssets, digest } from "./assets.ts";
import { formerFiles, redirectFiles } from "./earlier-addresses.ts";
import { type Mkdocs, type MkdocsHost, openMkdocs } from "./mkdocs/mkdocs.ts";
import { settleMkdocs, withMkdocsParser } from "./mkdocs/parser.ts";
import { sitePath } from "./paths.ts";
import { blocksOf, createSpareTrees, isFrontMatter } from "./spare-trees.ts";
import { remarkSyntax } from "./syntax.ts";
import { pollingSources, pythonGlobs, watchedFolders } from "./watch.ts";

/** What a host decides, and a user does not. */
export interface Host extends Pick<ProjectHost, "configure" | "version" | "parser" | "slugger"> {
  /** Whether links between pages start from the page, or from the site's root. @default "absolute" */
  links?: ProjectHost["links"];
  /**
   * The URL, on a page, of a file that a docstring names. `path` is its place among the site's `files`. A file that a
   * MkDocs page names is of the kind `html`: its URL must work in a browser as it is.
   * @default none is published, and a page links to the file where it is
   */
  assetUrl?(path: string, kind: "image" | "link" | "html", page: string): string;
  /**
   * With this, `files` has redirects from the earlier addresses of pages. `flat` says that `a.md` and `a/index.md` have
   * different addresses, and `routes` that they have the same. @default no redirects
   */
  pageFiles?: "flat" | "routes";
  /** How the host shows pages that are in the Markdown of MkDocs. @default with our own boxes and tabs */
  mkdocs?: MkdocsHost;
  /** Whether `update` keeps the trees that it makes, so that `run` need not make them again. @default false */
  keepsTrees?: boolean;
  /** For a dev server: the first `update` takes longer, and later ones skip the pages whose objects are the same. @default false */
  followsEdits?: boolean;
}

/** A project, with all that an adapter asks of it. */
export interface Site {
  project: HostProject;
  /** Those pages, if the config has `mkdocs`. */
  mkdocs?: Mkdocs;
  /** The folder of the generated pages, from the docs folder. */
  apiFolder: string;
  /** The pipeline for the host's Markdown processor: remark-execute, remark-autodoc, remark-autorefs and remark-resolve. */
  plugins: PluggableList;
  /** Runs those on a tree that was parsed with our syntax. Problems go on `file`. A MkDocs page's tree is replaced. */
  run(tree: Root, file: VFile): void;
  /** A path from the host's bundler or watcher, spelled as those of the pages are. That differs on Windows. */
  pathOf(path: string): string;
  /** Forgets the Python that has changed on the disk. Call it before asking for the generated pages. */
  refresh(): void;
  /**
   * Makes these the site's pages, and runs each that is new or stale through the pipeline. A host does not call its
   * plugins for a page that it has in its cache, and this finds that page's problems and files all the same. Returns the
   * paths of the pages whose stamps have changed.
   */
  update(pages: Page[]): string[];
  /** A digest of all that we put on a page, for the host's cache. It is empty if that is nothing. */
  stamp(path: string): string | undefined;
  /** Those of the set-up and of the pages, and then the notes. */
  problems(): Problem[];
  /** What to publish beside the pages, by its path in the site: `objects.inv`, redirects, and the files that pages name. */
  files(base?: string): Map<string, Uint8Array>;
  /** Where the user's Python is, for the host's watcher: as folders, and as globs. `files` are the others that pages read. */
  watched(): { folders: string[]; globs: string[]; files: string[] };
  /** An error for each directive that a finished page's HTML shows as text. */
  checkPublished(file: string, html: string): Problem[];
}

interface Checked {
  stamp: string;
  problems: Problem[];
}

const ownVersion = (): string => createRequire(import.meta.url)("repydoc/package.json").version;
const withoutPlaces = (key: string, value: unknown) => (key === "position" || key === "file" ? undefined : value);

/** The objects, examples and links that the pipeline put into a tree. */
function additionsTo(node: Nodes): Nodes[] {
  if (node.type === "apiObject" || node.data?.isExample) return [node];
  if (node.type === "link" && node.data?.hProperties?.className) return [node];
  const holdsLink = node.type === "html" && node.value.includes('class="rp-ref');
  return holdsLink ? [node] : "children" in node ? node.children.flatMap(additionsTo) : [];
}

/** Loads the config, the parser and the inventories. Throws if the config is wrong. */
export async function openSite(options: ProjectOptions = {}, settings: Host = {}): Promise<Site> {
  const { assetUrl, mkdocs: forms = {}, pageFiles, keepsTrees, followsEdits, ...host } = settings;
  const sources = pollingSources();
  const project = await createHostProject(options, {
    links: "absolute",
    keepsResults: followsEdits ? "in memory" : undefined,
    takesTrees: keepsTrees || followsEdits,
    ...host,
    sources,
    configure: (config) => settleMkdocs(host.configure?.(config) ?? config, options),
    parser: withMkdocsParser(host.parser),
    fileUrl: assetUrl && ((file, kind, page) => assetUrl(assets.add(file), kind, page)),
  });
  const assets: Assets = createAssets(project.collector.sources);
  const plugins: PluggableList = [
    examplesPlugin(project),
    [remarkAutodoc, project],
    remarkAutorefs,
    [remarkResolve, project],
  ];
  const pipeline = unified().use(plugins).freeze();
  const checked = new Map<string, Checked>();
  const stale = new Set<string>();
  const spareTrees = createSpareTrees();
  const version = ownVersion();
  const publish = (file: string, page: string) => assetUrl?.(assets.add(file), "html", page);
  const moved = project.config.mkdocs ? openMkdocs(project, plugins, forms, publish) : undefined;
  const mkdocs = moved?.mkdocs;

  const apiFolder = mkdocs ? apiFolderOf(project.config) : "api";

  function redirects(base = "/") {
    if (!pageFiles) return [];
    const former = formerFiles(project, apiFolder, base, pageFiles === "flat");
    return redirectFiles([...former, ...(moved?.redirects() ?? [])], base);
  }

  const pathOf = (path: string) => sitePath(path, project.cwd);

  function run(tree: Root, file: VFile): undefined {
    const path = file.path && pathOf(pagePath(file));
    if (path && spareTrees.use(path, tree, file)) return;
    if (!path || !mkdocs?.holds(path)) {
      const { value, cwd, data, messages } = file;
      return void pipeline.runSync(
        tree,
        !path || path === pagePath(file) ? file : new VFile({ path, value, cwd, data, messages }),
      );
    }
    const page = mkdocs.render(path, moved?.scanned.get(path) ?? String(file));
    tree.children = [...tree.children.filter(isFrontMatter), ...page.tree.children];
    for (const problem of page.problems) report(file, problem);
  }

  function remarkRepydoc(this: unknown) {
    remarkSyntax.call(this, project.collector.hasPackage);
    return run;
  }

  function examine(page: Page): Checked {
    if (mkdocs?.holds(page.path)) {
      const { tree, problems } = mkdocs.render(page.path);
      return { stamp: digest(JSON.stringify([version, tree], withoutPlaces)), problems };
    }
    const file = new VFile({ path: page.path, value: page.value, cwd: project.cwd });
    const tree = project.takeTree(page.path) ?? project.parse(String(file), page);
    const written = blocksOf(tree);
    const added = additionsTo(pipeline.runSync(tree, file) as Root);
    const json = added.length > 0 ? JSON.stringify([version, added], withoutPlaces) : "";
    const [stamp, problems] = [json && digest(json), problemsOf(file)];
    if (keepsTrees && stamp !== checked.get(page.path)?.stamp)
      spareTrees.keep(page.path, { written, shown: blocksOf(tree), problems, size: json.length });
    return { stamp, problems };
  }

  /** An edit makes stale every page that read its file. Most of those show nothing that has changed. */
  function check(page: Page): Checked {
    const given = () => [page.url, page.value ?? "", moved?.listing() ?? ""];
    const result = project.results<Checked>(`page:${page.path}`, given);
    return result.recall() ?? result.keep(project.registry.readingFor(page.path, () => examine(page)));
  }

  return {
    project: moved ? { ...project, scan: moved.scan } : project,
    mkdocs,
    apiFolder,
    pathOf,
    plugins: mkdocs ? [remarkRepydoc] : plugins,
    run,
    refresh() {
      moved?.forget();
      spareTrees.clear();
      for (const path of project.invalidate(sources.changed())) stale.add(path);
    },
    update(pages) {
      spareTrees.clear();
      for (const path of (moved ?? project).scan(pages)) stale.add(path);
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
      ...(moved?.problems() ?? []),
      ...[...checked.values()].flatMap((page) => page.problems),
      ...project.notes(),
    ],
    files: (base) => new Map([...redirects(base), ...project.inventories(base), ...assets.files]),
    watched() {
      const folders = watchedFolders(project);
      const isWatched = (file: string) => isSourceFile(file) && folders.some((folder) => isWithin(folder, file));
      const files = sources.files().filter((file) => !isEnvironment(file) && !isWatched(file));
      return { folders, globs: pythonGlobs(project), files };
    },
    checkPublished: (file, html) => unexpandedDirectives(file, html, project.collector),
  };
}
