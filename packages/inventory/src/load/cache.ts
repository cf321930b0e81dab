import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "@repydoc/sources";
import { readInventory } from "../formats/read.ts";
import type { Inventory } from "../formats/types.ts";

export interface CachedInventory {
  etag?: string;
  /** The folder that its redirects led to. */
  folder: string;
  saved: Date;
  inventory: Inventory;
}

/** The last good copy of one remote inventory: a line with its ETag and folder, then its bytes. A broken cache is no cache. */
export function inventoryCache(cacheFolder: string, url: string) {
  // Loaded here, since that takes longer than a run with no remote inventory should pay.
  const name = process.getBuiltinModule("node:crypto").createHash("sha256").update(url).digest("hex");
  const path = join(cacheFolder, "inventories", name.slice(0, 32));
  return {
    read(): CachedInventory | undefined {
      try {
        const bytes = readFileSync(path);
        const split = bytes.indexOf("\n");
        const inventory = readInventory(bytes.subarray(split + 1));
        const [etag, folder = new URL(".", url).href] = bytes.toString("latin1", 0, split).split("\t");
        return { etag, folder, saved: statSync(path).mtime, inventory };
      } catch {
        return undefined;
      }
    },
    write(bytes: Uint8Array, etag: string, folder: string): void {
      try {
        writeWhole(path, Buffer.concat([Buffer.from(`${etag}\t${folder}\n`, "latin1"), bytes]));
      } catch {
        // The next build fetches it again.
      }
    },
  };
}
