import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** Whether the site has a package from before this release. It is looked for from `root`, and then beside repydoc. */
export function isOlderThan(name: string, [major, minor]: [number, number], root = process.cwd()): boolean {
  // Starlight does not export its manifest, so `resolve` would not find it.
  const manifest = [join(root, "package.json"), import.meta.url]
    .flatMap((from) => createRequire(from).resolve.paths(name) ?? [])
    .map((folder) => join(folder, name, "package.json"))
    .find(existsSync);
  if (!manifest) return false;
  const [foundMajor, foundMinor] = JSON.parse(readFileSync(manifest, "utf8")).version.split(".");
  return (Number(foundMajor) - major || Number(foundMinor) - minor) < 0;
}
