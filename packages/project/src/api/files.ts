/** Hosts take `index` for a folder's own page, and pass over names that start with an underscore. */
function fileName(name: string): string {
  return name
    .replace(/^index$/i, "$&-page")
    .replace(/^__(.+)__$/, "$1-special")
    .replace(/^_+(.*)/, "$1-private");
}

/** Hands out the files of generated pages. No two differ only in case, which many file systems ignore. */
export function createFileNamer() {
  const taken = new Set<string>();

  /** Whether the file was still free. */
  function take(file: string): boolean {
    const isFree = !taken.has(file.toLowerCase());
    taken.add(file.toLowerCase());
    return isFree;
  }

  return {
    take,
    /** The file for an object's page: `pkg/cart.md`, or `pkg/cart/index.md` if other pages stand below it. A flat one is `pkg.cart.md`. */
    forObject(path: string, { dir = "", isFolder = false, isFlat = false }): string {
      const base = [...(dir ? [dir] : []), ...(isFlat ? [path] : path.split(".")).map(fileName)].join("/");
      for (let count = 1; ; count++) {
        const stem = count > 1 ? `${base}-${count}` : base;
        // `a.md` and `a/index.md` have one address in most hosts.
        const free = [take(`${stem}.md`), take(`${stem}/index.md`)];
        if (!free.includes(false)) return isFolder ? `${stem}/index.md` : `${stem}.md`;
      }
    },
  };
}

export type FileNamer = ReturnType<typeof createFileNamer>;
