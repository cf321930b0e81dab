/** The parts of VitePress', Vite's and markdown-it's types that the adapter uses. */

import type { IncomingMessage, ServerResponse } from "node:http";

export interface SidebarItem {
  text?: string;
  link?: string;
  base?: string;
  collapsed?: boolean;
  items?: SidebarItem[];
}

/** One sidebar, or one for each folder. */
type Sidebar = SidebarItem[] | Record<string, SidebarItem[] | SidebarItem>;

export interface ThemeConfig {
  sidebar?: Sidebar;
  outline?: unknown;
}

export interface UserConfig {
  extends?: unknown;
  srcDir?: string;
  srcExclude?: string[];
  rewrites?: unknown;
  themeConfig?: ThemeConfig;
  markdown?: { config?(md: MarkdownIt): unknown };
  vite?: { plugins?: unknown[] };
}

/** The config as VitePress has resolved it. */
export interface SiteConfig {
  srcDir: string;
  outDir: string;
  configPath?: string;
  /** The Markdown files, from `srcDir`. */
  pages: string[];
  rewrites: { map: Record<string, string | undefined> };
  cleanUrls?: boolean;
  markdown: { cache?: boolean };
  vite?: { resolve?: object };
  site: {
    base: string;
    head: unknown[];
    themeConfig: ThemeConfig;
    locales: Record<string, { themeConfig?: ThemeConfig }>;
  };
  buildEnd?(config: SiteConfig): unknown;
}

export interface DevServer {
  watcher: {
    add(paths: string[]): void;
    emit(event: "change" | "all", ...about: string[]): void;
    on(event: "all", listener: (event: string, path: string) => void): void;
  };
  middlewares: { use(handler: (request: IncomingMessage, response: ServerResponse, next: () => void) => void): void };
}

export interface Token {
  type: string;
  content: string;
  children: Token[] | null;
}

export interface MarkdownIt {
  core: { ruler: { after(name: string, ruleName: string, rule: (state: { tokens: Token[] }) => void): void } };
  renderer: { rules: Record<string, unknown> };
}
