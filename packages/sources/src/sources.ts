export interface FolderEntry {
  name: string;
  kind: "file" | "folder";
}

/** Where files come from. Paths are absolute, in the platform's own spelling. */
export interface Sources {
  /** A file's bytes, or nothing if there is no such file. Throws if it is there and cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** What a folder holds, sorted by name, or nothing if there is no such folder. */
  list(path: string): FolderEntry[] | undefined;
}

export function byName(a: FolderEntry, b: FolderEntry): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
