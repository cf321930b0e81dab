import type { Registry } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import { defaultOptions, mergeOptions, type Options, type Surroundings } from "@repydoc/render";
import type { Store, TrackedSources } from "@repydoc/sources";
import { findLinkedFile } from "./linked-files.ts";
import type { ScannedOutlines } from "./page.ts";
import type { AutodocSettings } from "./settings.ts";
import { createSourceLinker } from "./source-links.ts";
import { openCollector } from "./versions.ts";

/** What expands directives, shared by all pages. A project is one. */
export interface Autodoc {
  collector: Collector;
  options: Options;
  /** A project's. Without one, each page stands alone. */
  registry?: Registry;
  surroundings(page: string): Surroundings;
  takeOutlines?(page: string): ScannedOutlines | undefined;
}

export interface AutodocPlaces {
  /** What relative paths start from. */
  cwd: string;
  /** The docs folder. @default each page's own */
  docs?: string;
  sources?: TrackedSources;
  store?: Store;
  /** The one of the `versions` that plain identifiers mean. */
  version?: string;
}

export async function createAutodoc(
  settings: AutodocSettings,
  { cwd, docs, sources, store, version }: AutodocPlaces,
): Promise<Autodoc> {
  const all = await openCollector({ ...settings, store }, cwd, sources);
  const frozen = version === undefined ? undefined : all.within(version);
  const collector = frozen ? { ...frozen, setupProblems: all.setupProblems } : all;
  const sourceUrl =
    settings.source_url === false ? undefined : createSourceLinker(settings.source_url, cwd, collector.sources.tracker);
  return {
    collector,
    options: mergeOptions(defaultOptions(settings.preset), settings.options ?? {}),
    surroundings: (page) => ({
      page: page || undefined,
      handlers: settings.handlers,
      sourceUrl,
      findFile: (url, pythonFile, own = collector) => findLinkedFile(own, { url, pythonFile, page, docs, cwd }),
    }),
  };
}

/** The other paths of a name, which may have a version before it and a parameter after it: `1.6.0/pkg.f(x)`. */
export function* followName(collector: Collector, name: string): Iterable<string> {
  const [, folder, path, suffix = ""] = /^(?:(.+)\/)?([^\s/([]+)([([].*)?$/.exec(name) ?? [];
  const scoped = folder === undefined ? collector : collector.within(folder);
  if (!path || !scoped) return;
  for (const step of scoped.follow(path)) yield (folder === undefined ? "" : `${folder}/`) + step + suffix;
}
