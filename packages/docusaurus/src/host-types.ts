/** The parts of Docusaurus' types that the adapter reads. */

export type Entry = string | false | null | undefined | ((...args: never[]) => unknown) | readonly unknown[];

export interface FrontMatter {
  title?: string;
  description?: string;
  mdx?: { format?: string };
}

interface ParsedFile {
  frontMatter: FrontMatter;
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
  localizationDir: string;
  baseUrl: string;
  siteConfig: SiteConfig;
}

export interface Source {
  /** Starts with `@site/`. */
  source: string;
  permalink: string;
  frontMatter?: FrontMatter;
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
  admonitions?: unknown;
  beforeDefaultRemarkPlugins?: unknown[];
  remarkPlugins?: unknown[];
  rehypePlugins?: unknown[];
}

export interface ContentPlugin {
  kind: string;
  options: ContentOptions;
}

/** The steps by which `@docusaurus/mdx-loader` reads a page. */
export interface MdxLoader {
  preprocess(page: { filePath: string; fileContent: string; markdownConfig: unknown; admonitions: unknown }): string;
  getFormat(page: { filePath: string; frontMatterFormat?: string; markdownConfigFormat?: string }): "md" | "mdx";
  createProcessorUncached(settings: {
    options: ContentOptions;
    format: string;
  }): Promise<{ process(page: { content: string }): Promise<unknown> }>;
}
