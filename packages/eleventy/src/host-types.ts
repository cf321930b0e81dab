/** The parts of Eleventy's types that the adapter uses. */

export interface BuildEnd {
  directories: { output: string };
  runMode: string;
  outputMode: string;
  results: { inputPath: string; outputPath: string | false; content: string }[];
}

export interface CollectionItem {
  inputPath: string;
  data: { tags?: string[]; collections?: object };
}

interface Transformed {
  page: { inputPath: string; outputPath?: string | false };
}

export interface EleventyConfig {
  directories: { input: string };
  /** What `setLibrary` has set. */
  libraryOverrides: { md?: object };
  /** What `addTemplate` has added, by its path. */
  virtualTemplates: Record<string, unknown>;
  addCollection(name: string, select: (api: { getAll(): CollectionItem[] }) => CollectionItem[]): void;
  addTemplate(path: string, content: string, data: object): void;
  addTransform(name: string, transform: (this: Transformed, content: string) => string): void;
  ignores: Set<string>;
  addWatchTarget(glob: string, options: { resetConfig: boolean }): void;
  amendLibrary(name: "md", amend: (library: object) => void): void;
  getFilter(name: "url"): (url: string) => string;
  on(event: "eleventy.before", listener: (build: { incremental: boolean }) => void): void;
  on(event: "eleventy.config", listener: (resolved: { getConfig(): { virtualTemplates: object } }) => void): void;
  on(
    event: "eleventy.contentMap",
    listener: (map: { inputPathToUrl: Record<string, (string | false)[]> }) => void,
  ): void;
  on(event: "eleventy.after", listener: (build: BuildEnd) => void): void;
}
