import type { Registry } from "@repydoc/inventory";
import type { Autodoc } from "@repydoc/remark-autodoc";
import type { Backlink } from "@repydoc/render";
import { decodeText } from "@repydoc/sources";
import { backlinksKey, gatherMentions, indexBacklinks, type Mention } from "./backlinks.ts";
import { withinNestingLimit } from "./limits.ts";
import { type Page, type PageParser, type ScannedPage, scanPage } from "./scan.ts";

interface Kept {
  page: Page;
  markdown: string;
  scanned: ScannedPage;
  wantsBacklinks: boolean;
}

const pathsIn = (keys: Iterable<string>, kind: string) =>
  Array.from(keys).flatMap((key) => (key.startsWith(`${kind}:`) ? key.slice(kind.length + 1) : []));

/** A site's pages, kept in step with the registry. Each change answers with the pages to do again. */
export function createPageSet(autodoc: Autodoc, registry: Registry, parse: PageParser) {
  const { tracker } = registry;
  const kept = new Map<string, Kept>();
  const mentionsOf = tracker.memo<Mention[]>("mentions");
  let backlinks = new Map<string, Backlink[]>();

  /** Returns the tracker's keys that the page's new targets make stale. */
  function register(page: Page, markdown: string): string[] {
    const { outline, ...scanned } = tracker.track(`scan:${page.path}`, () =>
      withinNestingLimit(page.path, () => scanPage(page, parse(markdown, page), markdown, autodoc)),
    );
    const wantsBacklinks = outline.parts.some(
      ({ outline: { root } }) => root?.options.backlinks || root?.options.member_options.backlinks,
    );
    kept.set(page.path, { page, markdown, scanned, wantsBacklinks });
    return registry.setPage(scanned);
  }

  function refreshBacklinks(): string[] {
    const pages = [...kept.values()];
    const mentions = (pages.some((it) => it.wantsBacklinks) ? pages : []).flatMap(({ page, markdown, scanned }) =>
      mentionsOf(page.path, () => {
        tracker.read(`scan:${page.path}`);
        return gatherMentions(parse(markdown, page), markdown, scanned, autodoc);
      }),
    );
    const before = backlinks;
    backlinks = indexBacklinks(mentions, registry);
    const differs = (key: string) => JSON.stringify(before.get(key)) !== JSON.stringify(backlinks.get(key));
    return [...before.keys(), ...backlinks.keys()].filter(differs);
  }

  function settle(scannedAgain: string[], keys: string[]): string[] {
    const stale = [...tracker.invalidate(keys), ...tracker.invalidate(refreshBacklinks())];
    return [...new Set([...scannedAgain, ...pathsIn(stale, "page")])].filter((path) => kept.has(path)).sort();
  }

  return {
    /** Makes these the site's pages. Those that have not changed cost nothing. */
    set(pages: Page[]): string[] {
      const paths = new Set(pages.map((page) => page.path));
      const removed = [...kept.keys()].filter((path) => !paths.has(path));
      const changed = pages
        .map((page) => ({
          page,
          markdown: typeof page.value === "string" ? page.value : decodeText(page.value ?? new Uint8Array()),
        }))
        .filter(({ page, markdown }) => {
          const old = kept.get(page.path);
          const facts = (it: Page) => JSON.stringify([it.url, it.title, it.targets]);
          return old?.markdown !== markdown || facts(old.page) !== facts(page);
        });
      const changedPaths = changed.map(({ page }) => page.path);
      tracker.invalidate([...removed, ...changedPaths].flatMap((path) => [`scan:${path}`, `page:${path}`]));
      for (const path of removed) kept.delete(path);
      const keys = [
        ...removed.flatMap(registry.removePage),
        ...changed.flatMap(({ page, markdown }) => register(page, markdown)),
      ];
      return settle(changedPaths, keys);
    },

    /** Scans again the pages that stand on stale keys. */
    refresh(stale: Set<string>): string[] {
      const again = pathsIn(stale, "scan").flatMap((path) => kept.get(path) ?? []);
      const keys = again.flatMap(({ page, markdown }) => register(page, markdown));
      return settle([...pathsIn(stale, "scan"), ...pathsIn(stale, "page")], keys);
    },

    scanned: (): ScannedPage[] => Array.from(kept.values(), (it) => it.scanned),

    backlinks(page: string, id: string): Backlink[] {
      tracker.read(backlinksKey(page, id));
      return backlinks.get(backlinksKey(page, id)) ?? [];
    },
  };
}
