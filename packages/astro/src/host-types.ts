import type { IncomingMessage, ServerResponse } from "node:http";
import type { Data, Heading, Html, Link, Nodes, RootContent } from "mdast";
import type { Pluggable } from "unified";

/** The parts of Astro's types that the adapter uses. */

export interface AstroConfig {
  root: URL;
  srcDir: URL;
  base: string;
  trailingSlash: string;
  build: { format: string };
  integrations: { name: string }[];
  experimental?: { headingIdCompat?: boolean };
  cacheDir: URL;
  markdown: MarkdownOptions & { processor?: MarkdownProcessor };
  i18n?: {
    defaultLocale: string;
    locales: (string | { path: string; codes: string[] })[];
    routing?: { prefixDefaultLocale?: boolean };
  };
}

interface MarkdownOptions {
  gfm?: boolean;
  smartypants?: unknown;
  remarkPlugins?: (Pluggable | string | [string, unknown])[];
  mdastPlugins?: SatteriPlugin[];
  features?: { gfm?: unknown; math?: boolean | object; smartPunctuation?: boolean | { dashes?: boolean } };
}

export interface MarkdownProcessor {
  name: string;
  options: MarkdownOptions;
  createRenderer(shared: object): Promise<{
    render(source: string, options?: { fileURL?: URL; frontmatter?: object }): Promise<unknown>;
  }>;
}

export interface SatteriContext {
  data: { astro: { frontmatter: object } };
  fileURL?: URL;
  replaceNode(node: object, replacement: object): void;
  insertBefore(node: object, nodes: RootContent[]): void;
  removeNode(node: object): void;
  prependChild(node: Nodes, nodes: RootContent[]): void;
  setProperty(node: Nodes, key: "data", value: Data): void;
}

export interface SatteriPlugin {
  name: string;
  options?: { position: boolean };
  cacheKey?: string;
  link?(node: Link, context: SatteriContext): void;
  html?(node: Html, context: SatteriContext): void;
  heading?(node: Heading, context: SatteriContext): void;
  thematicBreak?(node: { data?: { repydoc?: number } }, context: SatteriContext): void;
}

export interface Setup {
  config: AstroConfig;
  command: string;
  logger: Record<"info" | "warn" | "error", (message: string) => void>;
  updateConfig(config: object): unknown;
  injectScript(stage: "page" | "page-ssr", content: string): void;
  addMiddleware(middleware: { entrypoint: string; order: "post" }): void;
  createCodegenDir(): URL;
  addWatchFile(path: string): void;
}

export interface DevServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: "all", listener: (event: string, path: string) => void): unknown;
    emit(event: "change" | "unlink" | "all", ...about: string[]): unknown;
  };
  middlewares: { use(handle: (request: IncomingMessage, response: ServerResponse, next: () => void) => void): unknown };
}

export interface ServerSetup {
  server: DevServer;
  refreshContent?(options: object): Promise<void>;
}

export interface BuildDone {
  dir: URL;
  pages: { pathname: string }[];
}
