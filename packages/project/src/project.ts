import { resolve } from "node:path";
import type { Slugger } from "@repydoc/autorefs";
import { createRegistry, type Registry, siteInventory, versionFolders } from "@repydoc/autorefs";
import { loadInventories, writeInventory } from "@repydoc/inventory";
import type { Place, Problem } from "@repydoc/model";
import { type Autodoc, createAutodoc, followName, gapNote } from "@repydoc/remark-autodoc";
import type { Policy, WithExamples } from "@repydoc/remark-execute";
import {
  createTracker,
  digestOf,
  diskSources,
  openStore,
  pagePath,
  type Results,
  type Sources,
  trackSources,
} from "@repydoc/sources";
import type { Root } from "mdast";
import type { PluggableList } from "unified";
import { VFile } from "vfile";
import { type ApiPage, type ApiPages, apiPackages, apiPages } from "./api/pages.ts";
import { type Blueprint, mayBeCopied } from "./blueprint.ts";
import { loadConfig } from "./config/load.ts";
import type { Config } from "./config/shape.ts";
import { dialectOf } from "./dialect.ts";
import { type ProjectExamples, projectExamples } from "./examples.ts";
import { forwardedItems } from "./forwarded.ts";
import { loadHistory } from "./history/history.ts";
import { keptResults } from "./kept-results.ts";
import { createPageSet, type ShareScans } from "./pages.ts";
import { pyprojectNotes } from "./pyproject.ts";
import { type Page, type PageParser, plainParser, type ScannedPage, syntaxFor } from "./scan.ts";

export interface ProjectOptions extends Config {
  /** What relative paths start from. @default the current folder */
  cwd?: string;
  /** A config file that these options add to, or `false` for none. @default `repydoc.config.*` in `cwd`, if it is there */
  config?: string | false;
}

/** A reference page that `api` asks for. */
export interface GeneratedPage extends Pick<ApiPage, "title" | "label"> {
  /** Where its source would be, from the docs folder: `api/shop/index.md`. */
  path: string;
  /** The `path` of the page that it stands below in a sidebar. */
  parent?: string;
  /** Its Markdown, with no front matter. */
  value: string;
}

/** One collector and one registry for all pages of a site. Pass it to `remarkAutodoc` and `rehypeAutorefs`. */
export interface Project extends Autodoc, Pick<WithExamples, "examples"> {
  registry: Registry;
  /** The warnings of the set-up: of the config, the search paths and the inventories. */
  problems: Problem[];
  /**
   * Makes these the site's pages, and registers all that they offer to link to. Returns the absolute paths of the pages
   * to render: at first all, and on a later call those that changed or whose links did. `processor` is the one that
   * will render them: read with its parser, the pages have the very directives, headings and anchors that it will find.
   */
  scan(pages: Page[], processor?: { parse(file: VFile): unknown }): string[];
  /** The pages that `api` generates, below the folder `api`. Scan and render them with your own, each at a `url` of your choice. */
  generatedPages(): GeneratedPage[];
  /** Forgets files that were changed, added or removed. Returns the absolute paths of the pages to render again. */
  invalidate(files: Iterable<string>): string[];
  /** Advice on the pages that were scanned: one note, if the sources do not tell all that those show. */
  notes(): Problem[];
  /**
   * The site's `objects.inv`, and one for each version that path identifiers name, by their paths in the site.
   * `base` is the URL of the folder that they are published in.
   */
  inventories(base?: string): Map<string, Uint8Array>;
}

/** What the adapters and the command may use beyond that. */
export interface HostProject extends Project {
  config: Config;
  configFile?: string;
  /** All the files that the config was read from. */
  configFiles: string[];
  /** Where the config's value at these keys is written. */
  placeInConfig(keys: string[]): Place;
  cwd: string;
  /** For a host that keeps its rendered pages, under the key `page:PATH`. */
  results: Results;
  keepsResults: Host["keepsResults"];
  /** The parser that the host gave for the scan. */
  parse: PageParser;
  /** Hands over, once, the tree that the scan made of a page, if it has kept that. */
  takeTree(path: string): Root | undefined;
  /** The plugins for the config's `mkdocs`. They come before ours, in the parser and in the pipeline. */
  dialect: PluggableList;
  examples: ProjectExamples;
  scan(pages: Page[], processor?: { parse(file: VFile): unknown }, share?: ShareScans): string[];
  /** Nothing if a copy of the project would not do just what this one does. */
  blueprint(): Blueprint | undefined;
  scanned(): ScannedPage[];
  /** The project's name: the config's `title`, or its first package. */
  title(): string;
  apiPages(): ApiPages;
}

/** What a host decides, and a user does not. */
export interface Host {
  links?: "relative" | "absolute";
  sources?: Sources;
  /** Where scans, and what the host keeps in `results`, are carried over: to the next run, or over an edit. */
  keepsResults?: "in the cache" | "in memory";
  /** Another project's, to open in place of the options. */
  blueprint?: Blueprint;
  /** Whether the host asks for `takeTree`. */
  takesTrees?: boolean;
  /** Which examples the scan runs, where `execute` is on. @default "missing" */
  runsExamples?: Policy;
  /** Told how many examples are about to run. */
  onExamples?(count: number): void;
  /** Gives the options that depend on what the config file says. */
  optionsFor?(inFile: Config): Config;
  /** Adds the host's defaults to the user's config. */
  configure?(config: Config): Config;
  /** The one of the config's `versions` that the pages document. */
  version?: string;
  /**
   * Makes the parser that the scan reads pages with, which must be the one that renders them. `syntax` are the plugins
   * that teach it ours.
   * @default CommonMark, with front matter
   */
  parser?(syntax: PluggableList, config: Config): PageParser | Promise<PageParser>;
  /** The host's own rule for the ids of headings. @default none: each heading gets ours */
  slugger?: Slugger;
  /** The URL of an image or a file that a docstring names, on a page. @default its path from the page */
  fileUrl?(file: string, kind: "image" | "link", page: string): string | undefined;
}

/** Throws a `ProblemError` if the config is wrong. */
export async function createHostProject(options: ProjectOptions = {}, host: Host = {}): Promise<HostProject> {
  const { cwd: folder = ".", config: file, ...given } = options;
  const cwd = resolve(folder);
  const { blueprint } = host;
  const loaded = blueprint
    ? { ...blueprint.loaded, placeOf: () => ({}) }
    : await loadConfig(given, cwd, file, host.optionsFor);
  const config = host.configure?.(loaded.config) ?? loaded.config;
  const tracker = createTracker();
  const store = openStore(config.cache, cwd);
  const keepsResults = host.keepsResults === "in the cache" && !store ? undefined : host.keepsResults;
  const sources = trackSources(host.sources ?? diskSources(), tracker, keepsResults !== undefined);
  const [autodoc, external] = await Promise.all([
    createAutodoc(config, { cwd, docs: config.docs, sources, store, version: host.version }),
    blueprint
      ? { inventories: blueprint.inventories, problems: [] }
      : loadInventories(config.inventories ?? [], { cwd, cache: config.cache === true ? undefined : config.cache }),
  ]);
  const { collector } = autodoc;
  const registry = createRegistry({
    tracker,
    aliases: config.aliases,
    rewrite: config.rewrite,
    links: host.links,
    slugger: host.slugger,
    pathOf: pagePath,
    digest: (text) => digestOf([text]),
    inventories: external.inventories,
    follow: (name) => followName(collector, name),
  });
  const setUp = { config, cwd, links: host.links, inventories: external.inventories };
  const results = keptResults(keepsResults, store, setUp, collector);
  const dialect = dialectOf(config, sources);
  const parse = await (host.parser ?? plainParser)([...dialect.plugins, ...syntaxFor(autodoc)], config);
  const examples = await projectExamples(config, {
    ...{ collector, registry, cwd, store, configFile: loaded.file, policy: host.runsExamples, version: host.version },
    onRun: host.onExamples,
    imageUrl: (file, page) => host.fileUrl?.(file, "image", page),
  });
  const pages = examples.follow(
    createPageSet(autodoc, registry, results, config, examples, { slugs: dialect.slugs, keepsTrees: host.takesTrees }),
  );
  const history = await loadHistory(autodoc, config, apiPackages(loaded.api), cwd);
  const generated = tracker.memo<ApiPages>("api");

  const project: HostProject = {
    ...autodoc,
    registry,
    config,
    cwd,
    results,
    keepsResults,
    examples,
    configFile: loaded.file,
    configFiles: loaded.files,
    placeInConfig: loaded.placeOf,
    problems: [
      ...loaded.problems,
      ...collector.setupProblems,
      ...external.problems,
      ...history.problems,
      ...pyprojectNotes(cwd),
    ],
    surroundings: (page) => ({
      ...autodoc.surroundings(page),
      history: history.of,
      showExample: examples.showExample,
      expandSnippets: dialect.expandSnippets,
      showsEmoji: dialect.showsEmoji,
      fileUrl: (file, kind) => host.fileUrl?.(file, kind, page),
      backlinks: (id) => pages.backlinks(page, id),
    }),
    parse,
    dialect: dialect.plugins,
    blueprint() {
      if (!mayBeCopied(config)) return undefined;
      const { placeOf, ...data } = loaded;
      return { cwd, loaded: data, inventories: external.inventories, apiPages: project.apiPages() };
    },
    scan: (list, processor, share) =>
      pages.set(
        list.map((page) => ({ ...page, path: resolve(cwd, page.path) })),
        processor ? (value, { path }) => processor.parse(new VFile({ path, value })) as Root : parse,
        share,
      ),
    generatedPages: () =>
      project.apiPages().pages.map(({ file, parent, title, label, body }) => ({
        ...{ path: `api/${file}`, parent: parent && `api/${parent}` },
        ...{ title, label, value: body },
      })),
    scanned: pages.scanned,
    notes: () => [...gapNote(pages.scanned().flatMap((page) => page.gaps)), ...examples.notes()],
    takeOutlines: pages.takeOutlines,
    takeTree: pages.takeTree,
    invalidate(files) {
      const paths = Array.from(files, (path) => resolve(cwd, path));
      const stale = sources.invalidate(paths);
      // A page's own file is read by the host, which scans it again with its new text.
      for (const key of tracker.invalidate(paths.map((path) => `page:${path}`))) stale.add(key);
      return pages.refresh(stale);
    },
    title() {
      const shown = pages
        .scanned()
        .flatMap((page) => page.targets.find((target) => target.domain === "py")?.name ?? []);
      return config.title || (/[^./]+(?=\.[^/]*$|$)/.exec(shown.sort()[0] ?? "")?.[0] ?? "Documentation");
    },
    apiPages: () =>
      blueprint?.apiPages ??
      generated("", () => {
        const requests = config.api ? loaded.api : [];
        const result = results<ApiPages>("api:pages", () => [JSON.stringify(requests)], true);
        return (
          result.recall() ?? result.keep(tracker.track("api:pages", () => apiPages(autodoc, requests, history, config)))
        );
      }),
    inventories(base) {
      const all = registry.pages();
      const forwards = pages
        .scanned()
        .flatMap((page) => page.forwards)
        .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
      const write = (folder?: string): [string, Uint8Array] => {
        const below = folder ? `${folder}/` : "";
        const start = `${(base ?? "").replace(/\/?$/, "/")}${below}`;
        const inventory = siteInventory(all, {
          project: project.title(),
          version: folder?.replace(/.*\//, ""),
          base: start,
          folder,
        });
        const items = [...inventory.items, ...forwardedItems(inventory.items, forwards, folder)];
        return [`${below}objects.inv`, writeInventory({ ...inventory, items })];
      };
      return new Map([write(), ...versionFolders(all).map((folder) => write(folder))]);
    },
  };
  return project;
}

/** Loads the config, the parser and the inventories. After that, all that a project does is synchronous. */
export async function createProject(options?: ProjectOptions): Promise<Project> {
  const project = await createHostProject(options);
  const { notes } = project;
  const unscanned = (): Problem[] => {
    const paths = project.scanned().map(({ path }) => path.replaceAll("\\", "/"));
    const isScanned = ({ path }: GeneratedPage) => paths.some((it) => it.endsWith(`/${path}`));
    const generated = project.generatedPages();
    if (generated.length === 0 || generated.some(isScanned)) return [];
    const message = "`api` generates pages, and none was scanned; add `project.generatedPages()` to your own";
    return [{ ruleId: "ignored-option", severity: "note", message }];
  };
  project.problems.push(...project.apiPages().problems);
  return { ...project, notes: () => [...unscanned(), ...notes()] };
}
