import { createRequire } from "node:module";
import { basename } from "node:path";
import { digestOf, type Sources } from "@repydoc/sources";

export const digest = (content: string | Uint8Array): string => digestOf([content]).slice(0, 16);

export const stylesheetFile = (): string => createRequire(import.meta.url).resolve("#style.css");

/** Where the stylesheet is in the site of a host that does not bundle it. */
export const stylesheetPath = "assets/repydoc.css";

/** The images and files that docstrings name, by their paths in the site. */
export interface Assets {
  files: Map<string, Uint8Array>;
  /** Takes a file along, and returns its path in the site. That changes with its content, so no cache goes stale. */
  add(file: string): string;
}

export function createAssets(sources: Sources): Assets {
  const files = new Map<string, Uint8Array>();
  return {
    files,
    add(file) {
      const bytes = sources.read(file) ?? new Uint8Array();
      // Hosts pass the name through URLs and import statements, each with its own escapes.
      const path = `assets/repydoc/${digest(bytes)}/${basename(file).replace(/[^\w.-]/g, "-")}`;
      files.set(path, bytes);
      return path;
    },
  };
}
