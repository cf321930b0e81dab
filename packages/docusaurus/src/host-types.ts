/** The parts of Docusaurus' types that the adapter reads. */

export type Entry = string | false | null | undefined | ((...args: never[]) => unknown) | readonly unknown[];

interface ParsedFile {
  frontMatter: Record<string, unknown>;
  content: string;
}

export type ParseFrontMatter = (file: {
  filePath: string;
  fileContent: string;
  defaultParseFrontMatter: ParseFrontMatter;
}) => Promise<ParsedFile>;

export interface SiteConfig {
  presets?: Entry[];
  plugins?: Entry[];
  staticDirectories?: string[];
  trailingSlash?: boolean;
  markdown?: { format?: string; anchors?: { maintainCase?: boolean }; parseFrontMatter?: ParseFrontMatter };
}

export interface LoadContext {
  siteDir: string;
  baseUrl: string;
  siteConfig: SiteConfig;
}

export interface Source {
  /** Starts with `@site/`. */
  source: string;
  permalink: string;
}

export interface LoadedVersion {
  versionName: string;
  /** Its URL. */
  path: string;
  isLast: boolean;
  docs: Source[];
}

/** What each plugin has loaded, by its name and then its id. */
export interface AllContent {
  "docusaurus-plugin-content-docs"?: Record<string, { loadedVersions: LoadedVersion[] }>;
  "docusaurus-plugin-content-blog"?: Record<string, { blogPosts: { metadata: Source }[] } | undefined>;
  "docusaurus-plugin-content-pages"?: Record<string, (Source & { type: string })[] | null>;
}

export interface ContentOptions {
  id?: string;
  path?: string;
  beforeDefaultRemarkPlugins?: unknown[];
  remarkPlugins?: unknown[];
  rehypePlugins?: unknown[];
}
