interface FolderLink {
  path: string;
  /** Where it really leads. */
  target: string;
  /** Where each folder on its path really is. */
  above: string[];
  /** What lies beside it. */
  neighbours: { name: string }[];
}

/** Links can make a few folders look like millions, even where none leads back. */
const mostWays = 16;

/**
 * Decides which symbolic links to folders are followed, so that a walk ends. One that leads to a folder on its own path
 * is not, nor one to a folder that links have led to too often. Either way the folder is there under another name.
 */
export function createLinkGuard() {
  const ways = new Map<string, Set<string>>();
  return ({ path, target, above, neighbours }: FolderLink): boolean => {
    // A repository that is itself the package is put on a search path so: `src/shop` leads to `..`.
    const mayBeTop =
      new Set(above).size === above.length && !neighbours.some(({ name }) => name.startsWith("__init__."));
    if (above.includes(target) && !mayBeTop) return false;
    const known = ways.get(target) ?? new Set();
    if (known.size < mostWays) ways.set(target, known.add(path));
    return known.has(path);
  };
}
