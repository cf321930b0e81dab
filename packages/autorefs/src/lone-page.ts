import type { VFile } from "vfile";
import type { RegistryOptions } from "./registry.ts";
import type { Target } from "./targets.ts";

/** What `remark-autodoc` tells the final pass about a page that no project has scanned. */
export interface LonePage {
  targets: Target[];
  version?: string;
}

declare module "vfile" {
  interface DataMap {
    autorefs: LonePage;
  }
}

/** A file's `data` is plain, so that hosts can copy it. The way to the Python's other names is kept beside it. */
const followers = new WeakMap<LonePage, RegistryOptions["follow"]>();

export function setLonePage(file: VFile, page: LonePage, follow: RegistryOptions["follow"]): void {
  file.data.autorefs = page;
  followers.set(page, follow);
}

export function lonePageOf({ data }: VFile): LonePage & Pick<RegistryOptions, "follow"> {
  return data.autorefs ? { ...data.autorefs, follow: followers.get(data.autorefs) } : { targets: [] };
}
