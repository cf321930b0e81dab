import { resolve } from "node:path";
import type { VFile } from "vfile";
import type { RegisteredPage, Registry } from "./registry.ts";
import type { Target } from "./targets.ts";

declare module "vfile" {
  interface DataMap {
    /** What `remark-autodoc` tells the final pass about a page that no project has scanned. */
    autorefs: { targets: Target[]; version?: string; follow(name: string): Iterable<string> };
  }
}

/** What a file's page is known by in a registry: its absolute path. */
export function pagePath(file: Pick<VFile, "cwd" | "path">): string {
  return file.path ? resolve(file.cwd, file.path) : "";
}

/** Runs work for a page, so that what it reads is noted as that page's. */
export function readingFor<T>(registry: Registry | undefined, path: string, work: (page?: RegisteredPage) => T): T {
  return registry ? registry.tracker.track(`page:${path}`, () => work(registry.page(path))) : work();
}
