import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "@repydoc/sources";
import { readInventory } from "../formats/read.ts";
import type { Inventory } from "../formats/types.ts";

export interface CachedInventory {
  etag?: string;
  saved: Date;
  inventory: Inventory;
}

/** The last good copy of one remote inventory: a line with its ETag, then its bytes. A broken cache is no cache. */
export function inventoryCache(folder: string, url: string) {
  const path = join(folder, "inventories", createHash("sha256").update(url).digest("hex").slice(0, 32));
  return {
    read(): CachedInventory | undefined {
      try {
        const bytes = readFileSync(path);
        const split = bytes.indexOf("\n");
        const inventory = readInventory(bytes.subarray(split + 1));
        return { etag: bytes.toString("latin1", 0, split) || undefined, saved: statSync(path).mtime, inventory };
      } catch {
        return undefined;
      }
    },
    write(bytes: Uint8Array, etag = ""): void {
      try {
        writeWhole(path, Buffer.concat([Buffer.from(`${etag}\n`, "latin1"), bytes]));
      } catch {
        // The next build fetches it again.
      }
    },
  };
}
