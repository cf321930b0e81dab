import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import table from "./libraries.json" with { type: "json" };

/**
 * The one file that is needed of each library. The bundle has them compressed, in `dist/libraries`, where they take
 * a fifth of the room that their packages would.
 */
export const libraries = table;

export type Library = keyof typeof libraries;

function locate(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

export function readLibrary(name: Library): Buffer {
  const manifest = locate("repydoc/package.json", import.meta.url);
  const packed = manifest && join(dirname(manifest), "dist", "libraries", `${name}.gz`);
  if (packed && existsSync(packed)) return gunzipSync(readFileSync(packed));
  // This is the source, not the bundle.
  return readFileSync(createRequire(import.meta.url).resolve(libraries[name]));
}

/** Mermaid for a browser: the project's own if it has one, since ours draws no mind maps or architecture diagrams. */
export function mermaidScript(cwd: string): Uint8Array {
  const own = locate("mermaid/dist/mermaid.min.js", join(cwd, "package.json"));
  return own ? readFileSync(own) : readLibrary("mermaid");
}
