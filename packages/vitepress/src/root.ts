import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { plainError } from "@repydoc/host";
import type { UserConfig } from "./host-types.ts";

export const rootAdvice = "give `withRepydoc` the folder that holds `.vitepress` as `root`";

/** VitePress tells a config nothing of where it is. Its command takes the folder as an argument, or else the current one. */
export function findRoot(): string {
  const root = [...process.argv.slice(2), ".", "docs"].find((folder) => existsSync(join(folder, ".vitepress")));
  if (root === undefined) throw plainError(`repydoc cannot find the site; ${rootAdvice}`);
  return resolve(root);
}

/** A config and those that it extends, nearest first. Each may be given as a function or a promise. */
export async function layersOf(given: unknown): Promise<UserConfig[]> {
  const config = (await (typeof given === "function" ? given() : given)) as UserConfig | undefined;
  return config ? [config, ...(await layersOf(config.extends))] : [];
}
