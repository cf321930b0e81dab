import { resolve, sep } from "node:path";
import { byName, type FolderEntry, type Sources } from "./sources.ts";

export interface MemorySources extends Sources {
  /** Adds or replaces a file; with no content, removes it. */
  write(path: string, content: string | Uint8Array | undefined): void;
}

/** Files held in memory, by path. A relative path is taken from the root of the file system. */
export function memorySources(initial: Record<string, string | Uint8Array> = {}): MemorySources {
  const files = new Map<string, Uint8Array>();
  const sources: MemorySources = {
    write(path, content) {
      if (content === undefined) files.delete(resolve(sep, path));
      else files.set(resolve(sep, path), typeof content === "string" ? Buffer.from(content) : content);
    },
    read: (path) => files.get(path),
    list(path) {
      const prefix = path.endsWith(sep) ? path : path + sep;
      const entries = new Map<string, FolderEntry>();
      for (const file of files.keys()) {
        if (!file.startsWith(prefix)) continue;
        const [name = "", below] = file.slice(prefix.length).split(sep, 2);
        entries.set(name, { name, kind: below === undefined ? "file" : "folder" });
      }
      return entries.size > 0 ? [...entries.values()].sort(byName) : undefined;
    },
  };
  for (const [path, content] of Object.entries(initial)) sources.write(path, content);
  return sources;
}
