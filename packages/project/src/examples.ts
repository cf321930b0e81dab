import { dirname } from "node:path";
import type { Registry } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import { isSourceFile, type Problem } from "@repydoc/model";
import type { PageOutline } from "@repydoc/remark-autodoc";
import {
  type Examples,
  type ExamplesPlaces,
  offNote,
  openExamples,
  type PageExamples,
  remarkExecute,
  type WithExamples,
} from "@repydoc/remark-execute";
import type { Root } from "mdast";
import type { Pluggable } from "unified";
import type { Config } from "./config/shape.ts";
import type { Page, PageParser, ScannedPage } from "./scan.ts";

interface PageSet {
  set(pages: Page[], parser: PageParser): string[];
  refresh(stale: Set<string>): string[];
  scanned(): ScannedPage[];
}

interface SetUp extends Pick<ExamplesPlaces, "store" | "policy" | "version" | "imageUrl" | "onRun"> {
  collector: Collector;
  registry: Registry;
  cwd: string;
  configFile?: string;
}

export interface ProjectExamples extends Omit<Examples, "findIn"> {
  /** Those of all pages that were scanned. */
  sessions(): PageExamples["sessions"];
  /** Puts the results that there are into a page's tree. The function that it returns adds what its outline shows. */
  scan(tree: Root, page: Page, parser: PageParser): (outline: PageOutline) => PageExamples | undefined;
  /** The same pages, whose every change ends with the examples that it calls for. */
  follow<Pages extends PageSet>(pages: Pages): Pages;
  notes(): Problem[];
}

/** An example may print a directive, whose docstrings have examples in their turn. */
const mostRounds = 4;

/** A project's examples. The scan finds them; those that lack a result then run together, and their pages are scanned again. */
export async function projectExamples(
  config: Config,
  { collector, registry, cwd, configFile, ...places }: SetUp,
): Promise<ProjectExamples> {
  const { paths, sources } = collector;
  const root = configFile ? dirname(configFile) : cwd;
  const examples = await openExamples(config.execute, { ...places, root, paths, sources });
  const { runner } = examples;
  let pages: PageSet | undefined;
  const found = () => pages?.scanned().flatMap((page) => page.examples ?? []) ?? [];
  const sessions = () => found().flatMap((it) => it.sessions);
  const defaultsOf = (path: string) => pages?.scanned().find((page) => page.path === path)?.examples?.defaults;
  const expand: typeof examples.expand = (tree, page) =>
    registry.readingFor(page.path, () => examples.expand(tree, { ...page, defaults: () => defaultsOf(page.path) }));

  function settle(stale: string[], { refresh }: PageSet): string[] {
    const all = new Set(stale);
    for (let round = 0; runner && round < mostRounds; round++) {
      runner.run(sessions());
      const keys = runner.takeStale();
      if (keys.size === 0) break;
      for (const path of refresh(keys)) all.add(path);
    }
    return [...all].sort();
  }

  return {
    runner,
    expand,
    sessions,
    isResult: examples.isResult,
    showExample: examples.showExample,

    scan(tree, page, parser) {
      const own = examples.expand(tree, { path: page.path, parse: (text) => parser(text, page, true), isScan: true });
      return ({ parts }) => {
        // An older version's examples were not written for the Python that is installed.
        const shown = examples.findIn(parts.flatMap(({ outline }) => (outline.version ? [] : (outline.root ?? []))));
        const [all, isWaiting] = [[...own.sessions, ...shown.sessions], own.isWaiting || shown.isWaiting];
        return all.length > 0 || isWaiting || own.defaults
          ? { sessions: all, isWaiting, defaults: own.defaults }
          : undefined;
      };
    },

    follow(plain) {
      pages = plain;
      if (!runner) return plain;
      return {
        ...plain,
        set(list, parser) {
          const stale = settle(plain.set(list, parser), plain);
          const written = list.flatMap(({ path, value }) => (value === undefined ? [] : path));
          if (written.length > 0) runner.removeUnused(written, sessions());
          return stale;
        },
        refresh(keys) {
          const stale = plain.refresh(keys);
          // The edit may be the mend of what made an example fail.
          if (stale.length > 0 && [...keys].some((key) => key.startsWith("file:") && isSourceFile(key)))
            runner.forgive();
          return settle(stale, plain);
        },
      };
    },

    notes: () => (config.execute === undefined && found().some((it) => it.isWaiting) ? [offNote] : []),
  };
}

/** remark-execute for a pipeline that does not parse pages itself. Printed Markdown is read as the scan reads pages. */
export function examplesPlugin({ examples, parse }: WithExamples & { parse: PageParser }): Pluggable {
  return [
    remarkExecute,
    { examples, parser: (markdown: string, path: string) => parse(markdown, { path, url: "" }, true) },
  ];
}
