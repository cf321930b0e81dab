import type { Registry, Slugger } from "@repydoc/autorefs";
import { type Autodoc, outlinePage, type ScannedOutlines } from "@repydoc/remark-autodoc";
import type { Backlink } from "@repydoc/render";
import { decodeText, type Results } from "@repydoc/sources";
import type { Nodes, Root } from "mdast";
import { backlinksKey, gatherMentions, indexBacklinks, type Mention } from "./backlinks.ts";
import type { Config } from "./config/shape.ts";
import type { ProjectExamples } from "./examples.ts";
import { parseWithinLimit } from "./limits.ts";
import { type Page, type PageParser, type ScannedPage, scanPage } from "./scan.ts";

/** Gives the scans of all pages of a new project, in order. It may have another thread make some of them. */
export type ShareScans = (scan: (index: number) => ScannedPage) => ScannedPage[];

interface Written {
  page: Page;
  markdown: string;
}

interface Kept extends Written {
  scanned: ScannedPage;
}

const mostWaitingTargets = 20_000;
const mostWaitingNodes = 200_000;

const sizeOf = (node: Nodes): number =>
  "children" in node ? (node.children as Nodes[]).reduce((sum, child) => sum + sizeOf(child), 1) : 1;

const factsOf = ({ url, title, targets }: Page) => JSON.stringify([url, title, targets]);

const pathsIn = (keys: Iterable<string>, kind: string) =>
  Array.from(keys).flatMap((key) => (key.startsWith(`${kind}:`) ? key.slice(kind.length + 1) : []));

/** A site's pages, kept in step with the registry. Each change answers with the pages to do again. */
export function createPageSet(
  autodoc: Autodoc,
  registry: Registry,
  results: Results,
  config: Config,
  examples: ProjectExamples,
  { slugs, keepsTrees }: { slugs?: Slugger; keepsTrees?: boolean },
) {
  const { tracker } = autodoc.collector.sources;
  let parse: PageParser;
  const kept = new Map<string, Kept>();
  const mentionsOf = tracker.memo<Mention[]>("mentions");
  let backlinks = new Map<string, Backlink[]>();
  tracker.witness("backlinks", (name) => JSON.stringify(backlinks.get(`backlinks:${name}`) ?? []));

  // A page is mostly rendered right after its scan, so its tree and outlines wait for that. A huge site keeps only its first.
  const outlines = new Map<string, ScannedOutlines>();
  const trees = new Map<string, Root>();
  let [room, treeRoom] = [mostWaitingTargets, mostWaitingNodes];

  function scan(page: Page, markdown: string): ScannedPage {
    const tree = parseWithinLimit(page.path, () => parse(markdown, page), markdown);
    const examplesWith = examples.scan(tree, page, parse);
    const outline = outlinePage(tree, markdown, autodoc);
    room -= outline.targets.length;
    if (room > 0)
      outlines.set(
        page.path,
        outline.parts.map(({ directive, outline }) => ({ directive, outline })),
      );
    const scanned = { ...scanPage(page, tree, outline, slugs), examples: examplesWith(outline) };
    // The results of examples are in the tree by now, and rendering would put them in again.
    if (keepsTrees && !scanned.examples && treeRoom > 0) {
      treeRoom -= sizeOf(tree);
      trees.set(page.path, tree);
    }
    return scanned;
  }

  function scanOrRecall({ page, markdown }: Written): ScannedPage {
    const key = `scan:${page.path}`;
    const result = results<ScannedPage>(key, () => [factsOf(page), markdown]);
    outlines.delete(page.path);
    trees.delete(page.path);
    return result.recall() ?? result.keep(tracker.track(key, () => scan(page, markdown)));
  }

  /** Returns the tracker's keys that the page's new targets make stale. */
  function register({ page, markdown }: Written, scanned: ScannedPage): string[] {
    const isSame = kept.get(page.path)?.scanned === scanned;
    kept.set(page.path, { page, markdown, scanned });
    return isSame ? [] : registry.setPage(scanned);
  }

  function refreshBacklinks(): string[] {
    const pages = [...kept.values()];
    const mentions = (pages.some((it) => it.scanned.wantsBacklinks) ? pages : []).flatMap(
      ({ page, markdown, scanned }) =>
        mentionsOf(page.path, () => {
          tracker.read(`scan:${page.path}`);
          const key = `mentions:${page.path}`;
          const result = results<Mention[]>(key, () => [JSON.stringify(scanned), markdown]);
          const gather = () => {
            const waiting = trees.get(page.path);
            if (waiting) tracker.read(`scan:${page.path}`);
            return gatherMentions(waiting ?? parse(markdown, page), markdown, scanned, autodoc, config);
          };
          return result.recall() ?? result.keep(tracker.track(key, gather));
        }),
    );
    const before = backlinks;
    backlinks = indexBacklinks(mentions, registry);
    const differs = (key: string) => JSON.stringify(before.get(key)) !== JSON.stringify(backlinks.get(key));
    return [...before.keys(), ...backlinks.keys()].filter(differs);
  }

  function settle(scannedAgain: string[], keys: string[]): string[] {
    [room, treeRoom] = [mostWaitingTargets, mostWaitingNodes];
    const stale = [...tracker.invalidate(keys), ...tracker.invalidate(refreshBacklinks())];
    return [...new Set([...scannedAgain, ...pathsIn(stale, "page")])].filter((path) => kept.has(path)).sort();
  }

  return {
    /** Makes these the site's pages. Those that have not changed cost nothing. */
    set(pages: Page[], parser: PageParser, share?: ShareScans): string[] {
      parse = parser;
      const paths = new Set(pages.map((page) => page.path));
      const removed = [...kept.keys()].filter((path) => !paths.has(path));
      const changed = pages
        .map((page) => ({
          page,
          markdown: typeof page.value === "string" ? page.value : decodeText(page.value ?? new Uint8Array()),
        }))
        .filter(({ page, markdown }) => {
          const old = kept.get(page.path);
          return old?.markdown !== markdown || factsOf(old.page) !== factsOf(page);
        });
      const changedPaths = changed.map(({ page }) => page.path);
      tracker.invalidate(
        [...removed, ...changedPaths].flatMap((path) => [`scan:${path}`, `mentions:${path}`, `page:${path}`]),
      );
      for (const path of removed) {
        kept.delete(path);
        outlines.delete(path);
        trees.delete(path);
      }
      const scans = share?.((index) => scanOrRecall(changed[index] as Written));
      const keys = [
        ...removed.flatMap(registry.removePage),
        ...changed.flatMap((it, index) => register(it, scans?.[index] ?? scanOrRecall(it))),
      ];
      return settle(changedPaths, keys);
    },

    /** Scans again the pages that stand on stale keys. */
    refresh(stale: Set<string>): string[] {
      const again = pathsIn(stale, "scan").flatMap((path) => kept.get(path) ?? []);
      const keys = again.flatMap((it) => register(it, scanOrRecall(it)));
      return settle([...pathsIn(stale, "scan"), ...pathsIn(stale, "page")], keys);
    },

    takeOutlines(page: string): ScannedOutlines | undefined {
      const waiting = outlines.get(page);
      if (outlines.delete(page)) tracker.read(`scan:${page}`);
      return waiting;
    },

    takeTree(page: string): Root | undefined {
      const waiting = trees.get(page);
      if (trees.delete(page)) tracker.read(`scan:${page}`);
      return waiting;
    },

    scanned: (): ScannedPage[] => Array.from(kept.values(), (it) => it.scanned),

    backlinks(page: string, id: string): Backlink[] {
      tracker.read(backlinksKey(page, id));
      return backlinks.get(backlinksKey(page, id)) ?? [];
    },
  };
}
