import type { IncomingMessage, ServerResponse } from "node:http";

/** The parts of Astro's types that the adapter uses. */

export interface AstroConfig {
  root: URL;
  srcDir: URL;
  base: string;
  trailingSlash: string;
  build: { format: string };
  integrations: { name: string }[];
  experimental?: { headingIdCompat?: boolean };
}

export interface Setup {
  config: AstroConfig;
  command: string;
  logger: Record<"info" | "warn" | "error", (message: string) => void>;
  updateConfig(config: object): unknown;
  injectScript(stage: "page-ssr", content: string): void;
  addWatchFile(path: string): void;
}

export interface DevServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: "all", listener: (event: string, path: string) => void): unknown;
    emit(event: "change", path: string): unknown;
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
