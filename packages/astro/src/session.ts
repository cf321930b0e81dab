import { join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  createProblemLog,
  digest,
  isWithin,
  openSite,
  type Page,
  type Problem,
  type ProjectOptions,
  problemsOf,
  syncFolder,
} from "@repydoc/host";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { openContentCache } from "./cache.ts";
import { plainPages, starlightEntries } from "./generated.ts";
import { astroSlugger, createParser, siteSyntax } from "./grammar.ts";
import type { Setup } from "./host-types.ts";
import { afterLocale, localesOf, markLocalLinks } from "./locales.ts";
import { baseOf, type EntryUrl, findPages, hasStarlight } from "./pages.ts";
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
      assetUrl: (path) => base + path,
    },
  );
  const log = createProblemLog((line, severity) => logger[logLevels[severity]](line));
  const isStarlightPage = (path = "") => isStarlight && isWithin(docs, path);
  const cache = openContentCache(setup);
  let pages: Page[] = [];
  /** Of the pages that every language has: what follows the locale in their URLs, by their own URLs. */
  const shared = new Map<string, string>();

  function writeApiPages(): void {
    const generated = site.project.apiPages().pages;
    const route = posix.join(locales.main, "api");
    const folder = join(docs, route);
    const files = isStarlight ? starlightEntries(generated, route) : plainPages(generated, folder, root, layout);
    // They were there before the site had languages.
    if (locales.main) syncFolder(join(docs, "api"), new Map());
    // A page of the user's own, or one that they have edited, stays without a word.
    syncFolder(folder, new Map(files));
  }

  return {
    ...{ site, log, cache, base, locales, shared, isStarlightPage },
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
      site.run(tree, file);
      // A page's problems are known from the scan, with the lines that Astro has since taken off with the front matter.
      if (!site.project.registry.page(file.path)) log.add(problemsOf(file));
      if (shared.size > 0) markLocalLinks(tree, shared);
      if (!isStarlightPage(file.path)) return;
      dropTitle(tree);
      markForSearch(tree);
    },

    /** Takes in what has changed on the disk. Returns the pages to which we now add something else. */
    update(): string[] {
      site.refresh();
      writeApiPages();
      pages = findPages(config, command === "dev", url);
      shared.clear();
      for (const page of locales.others.length > 0 ? pages : []) {
        const rest = isStarlightPage(page.path) && afterLocale(page.url, locales, config);
        if (typeof rest === "string") shared.set(page.url, rest);
      }
      const stale = site.update(pages);
      log.set([...(isStarlight && layout ? [unusedLayout] : []), ...site.problems()]);
      return stale;
    },
  };
}
