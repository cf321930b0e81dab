import { dirname, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  createProblemLog,
  digest,
  isWithin,
  type MkdocsPage,
  openSite,
  type Page,
  type Problem,
  type ProjectOptions,
  pagePath,
  problemsOf,
  syncFolder,
} from "@repydoc/host";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { openContentCache } from "./cache.ts";
import { layoutMatter, plainPages, starlightEntries } from "./generated.ts";
import { astroSlugger, createParser, siteSyntax } from "./grammar.ts";
import type { Setup } from "./host-types.ts";
import { afterLocale, localesOf, markLocalLinks } from "./locales.ts";
import { isStandIn, standInOf, standInText, starlightForms, starlightMatter } from "./mkdocs.ts";
import { baseOf, type EntryUrl, findPages, hasStarlight, urlOf } from "./pages.ts";
import { markForSearch } from "./search.ts";
import { dropTitle } from "./title.ts";

const logLevels = { error: "error", warning: "warn", note: "info" } as const;

const unusedLayout: Problem = {
  ruleId: "unknown-option",
  severity: "warning",
  message: "`layout` is not used: Starlight lays out its own pages",
};

export interface Options extends ProjectOptions {
  /** Without Starlight, the layout of the pages that `api` generates: a path from the site's folder, or an alias. */
  layout?: string;
  /** Where the site shows the entries of its collections. @default `COLLECTION/ID`, and for Starlight's `ID` */
  url?: EntryUrl;
}

export type Session = Awaited<ReturnType<typeof openSession>>;

export async function openSession(setup: Setup, { layout, url, ...options }: Options) {
  const { config, command, logger } = setup;
  const [root, source] = [fileURLToPath(config.root), fileURLToPath(config.srcDir)];
  const [base, isStarlight] = [baseOf(config), hasStarlight(config)];
  const docs = join(source, isStarlight ? "content/docs" : "pages");
  const locales = localesOf(config);
  const site = await openSite(
    { ...options, cwd: resolve(root, options.cwd ?? ".") },
    {
      configure: (own) => ({ docs, ...own }),
      parser: async (ours) => createParser([...(await siteSyntax(config)), ...ours]),
      slugger: astroSlugger(config),
      pageFiles: "routes",
      keepsTrees: true,
      followsEdits: command === "dev",
      assetUrl: (path) => base + path,
      mkdocs: { ...(isStarlight ? starlightForms : { showsTitle: false }), withDrafts: command === "dev" },
    },
  );
  const log = createProblemLog((line, severity) => logger[logLevels[severity]](line));
  const { mkdocs } = site;
  /** Whether the MkDocs pages lie where Astro does not look, so that each needs a file that stands in for it. */
  const isApart = Boolean(mkdocs && !isWithin(source, site.project.config.docs ?? docs));
  /** The paths of those pages, by the paths of those files. */
  const sourceOf = new Map<string, string>();
  const isStarlightPage = (path = "") => isStarlight && (isWithin(docs, path) || Boolean(mkdocs?.holds(path)));
  const cache = openContentCache(setup);
  let pages: Page[] = [];
  /** Of the pages that every language has: what follows the locale in their URLs, by their own URLs. */
  const shared = new Map<string, string>();

  function writeApiPages(): void {
    // Apart, they are among the MkDocs pages.
    const generated = isApart ? [] : site.project.apiPages().pages;
    const route = posix.join(locales.main, site.apiFolder);
    const folder = join(docs, route);
    const files = isStarlight ? starlightEntries(generated, route) : plainPages(generated, folder, root, layout);
    // They were there before the site had languages.
    if (locales.main) syncFolder(join(docs, "api"), new Map());
    // A page of the user's own, or one that they have edited, stays without a word.
    syncFolder(folder, new Map(files));
  }

  const standIn = (page: MkdocsPage) => posix.join(locales.main, standInOf(page, isStarlight));

  /** All the site's pages, with the MkDocs pages in place of the files that stand in for them. */
  function listPages(): Page[] {
    const found = findPages(config, command === "dev", url, pages);
    const own = found.filter(({ path, value }) => !mkdocs?.excludes(path) && !isStandIn(String(value)));
    sourceOf.clear();
    const moved = (isApart ? (mkdocs?.pages() ?? []) : []).map((page) => {
      sourceOf.set(join(docs, standIn(page)), page.path);
      return {
        path: page.path,
        value: page.value,
        url: urlOf(posix.join(locales.main, page.route, "index"), config, true),
      };
    });
    return [...own, ...moved];
  }

  function writeStandIns(): Problem[] {
    const files = (isApart ? (mkdocs?.pages() ?? []) : []).map((page): [string, string] => {
      const path = join(docs, standIn(page));
      const matter = isStarlight ? starlightMatter(page, locales.main) : layoutMatter(layout, dirname(path), root);
      return [standIn(page), standInText(page, site.stamp(page.path), matter)];
    });
    return syncFolder(docs, new Map(files));
  }

  const pathOf = (file: VFile) => file.path && site.pathOf(pagePath(file));

  /** The MkDocs page that a file is, or stands in for. */
  function mkdocsPath(file: VFile): string | undefined {
    const path = sourceOf.get(pathOf(file)) ?? pathOf(file);
    return mkdocs?.holds(path) ? path : undefined;
  }

  function adapt(tree: Root, path: string): undefined {
    if (shared.size > 0) markLocalLinks(tree, shared);
    if (!isStarlightPage(path)) return;
    dropTitle(tree);
    markForSearch(tree);
  }

  return {
    ...{ mkdocsPath, site, log, cache, base, locales, shared, isStarlightPage },
    pages: () => pages,
    /** The URLs of the other languages, as `/docs/fr`. */
    localeRoots: locales.others.map((locale) => base + locale),
    isRoute: (path: string) => isWithin(join(source, "pages"), path),
    cacheKey: () =>
      cache.key(
        digest(JSON.stringify(pages.flatMap(({ path }) => (site.stamp(path) ? [path, site.stamp(path)] : [])))),
      ),

    /** The pipeline, and then what Starlight needs. */
    run(tree: Root, file: VFile): undefined {
      if (mkdocsPath(file)) return;
      site.run(tree, file);
      // A page's problems are known from the scan, with the lines that Astro has since taken off with the front matter.
      if (!site.project.registry.page(pathOf(file))) log.add(problemsOf(file));
      adapt(tree, pathOf(file));
    },

    /** The same for a MkDocs page, whose tree it replaces. */
    runMkdocs(tree: Root, file: VFile): undefined {
      const path = mkdocsPath(file);
      if (!path || !mkdocs) return;
      tree.children = mkdocs.render(path).tree.children;
      adapt(tree, path);
    },

    /** Takes in what has changed on the disk. Returns the pages to which we now add something else. */
    update(): string[] {
      site.refresh();
      writeApiPages();
      pages = listPages();
      shared.clear();
      for (const page of locales.others.length > 0 ? pages : []) {
        const rest = isStarlightPage(page.path) && afterLocale(page.url, locales, config);
        if (typeof rest === "string") shared.set(page.url, rest);
      }
      const stale = site.update(pages);
      log.set([...(isStarlight && layout ? [unusedLayout] : []), ...writeStandIns(), ...site.problems()]);
      // Astro sees for itself that a stand-in has changed.
      return stale.filter((path) => !(isApart && mkdocs?.holds(path)));
    },
  };
}
