import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Setup } from "./host-types.ts";
import { isOlderThan } from "./installed.ts";

/** Astro keeps rendered content between runs, for as long as its config has the same JSON. */
export interface ContentCache {
  /** What to put in the config, for a digest of all that we add to the pages. */
  key(digest: string): string;
  /** Says that the cache no longer holds what its key stands for. */
  spoil(): void;
}

export function openContentCache({ config, command, createCodegenDir }: Setup): ContentCache {
  const isDev = command === "dev";
  // These releases do not look at the config.
  if (isOlderThan("astro", [5, 2], fileURLToPath(config.root)))
    rmSync(new URL("data-store.json", isDev ? new URL(".astro/", config.root) : config.cacheDir), { force: true });
  const file = new URL("last-change", createCodegenDir());
  const lastChange = isDev && existsSync(file) ? readFileSync(file, "utf8") : "";
  return { key: (digest) => digest + lastChange, spoil: () => writeFileSync(file, String(Date.now())) };
}
