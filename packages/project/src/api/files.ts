import type { PyObject } from "@repydoc/model";

/** Windows takes these for devices, whatever follows a dot. */
const isReservedName = (name: string): boolean => /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?:\.|$)/i.test(name);

/** Hosts take `index` for a folder's own page, and pass over names that start with an underscore. */
function fileName(name: string): string {
  return name
    .replace(/^index$/i, "$&-page")
    .replace(/^__(.+)__$/, "$1-special")
    .replace(/^_+(.*)/, "$1-private");
}

/** A file's or a folder's name that every system can hold. */
const portableName = (name: string): string => (isReservedName(name) ? name.replace(/^[^.]+/, "$&-page") : name);

/** A page's file without its ending, which is the folder of the pages below it. */
export const stemOf = (file: string): string => file.replace(/(?:\/index)?\.md$/, "");

interface Wish {
  kind: PyObject["kind"];
  /** The folder that the path starts from. */
  dir?: string;
  /** Whether other pages stand below it. */
  isFolder?: boolean;
  /** Whether the whole path is one file's name: `pkg.cart.md`. */
  isFlat?: boolean;
}

/** Whether the file was still free. */
const take = (taken: Set<string>, file: string) => taken.size < taken.add(file.toLowerCase()).size;

function firstFree(taken: Set<string>, stemFor: (count: number) => string): string {
  for (let count = 0; ; count++) {
    const stem = stemFor(count);
    // `a.md` and `a/index.md` have one address in most hosts.
    const free = [take(taken, `${stem}.md`), take(taken, `${stem}/index.md`)];
    if (!free.includes(false)) return stem;
  }
}

/** Hands out the files of generated pages. No two, and no two folders, differ only in case, which many file systems ignore. */
export function createFileNamer() {
  const taken = new Set<string>();
  const numbered = new Set<string>();
  const folders = new Map<string, string>();

  /** The file, with each folder spelt as it was at first. */
  function spelt(file: string): string {
    const parts = file.split("/");
    const folder = parts.slice(0, -1).reduce((above, name) => {
      const path = `${above}${name}/`;
      if (!folders.has(path.toLowerCase())) folders.set(path.toLowerCase(), path);
      return folders.get(path.toLowerCase()) as string;
    }, "");
    return folder + parts.at(-1);
  }

  return {
    /** A file that a layout names, and whether it was still free. */
    forLayout(written: string): { file: string; isFree: boolean } {
      const file = spelt(written.split("/").map(portableName).join("/"));
      numbered.add(written.toLowerCase());
      return { file, isFree: take(taken, file) };
    },
    /** The file that release 0.1 gave a page, if that is at another address than `file` and every system can hold it. */
    formerFile(path: string, file: string, { dir = "", isFolder = false }: Omit<Wish, "kind">): string | undefined {
      const base = [...(dir ? [dir] : []), ...path.split(".").map(fileName)].join("/");
      const stem = firstFree(numbered, (count) => (count > 0 ? `${base}-${count + 1}` : base));
      const isOther = stem !== stemOf(file) && !stem.split("/").some(isReservedName);
      return isOther ? `${stem}${isFolder ? "/index" : ""}.md` : undefined;
    },
    /**
     * The file for an object's page: `pkg/cart.md`, or `pkg/cart/index.md` if other pages stand below it. If that is
     * taken, the name says what kind of object it is: `pkg/Cart-class.md`.
     */
    forObject(path: string, { kind, dir = "", isFolder = false, isFlat = false }: Wish): string {
      const names = (isFlat ? [path] : path.split(".")).map(fileName);
      const base = [...(dir ? dir.split("/") : []), ...names].map(portableName).join("/");
      const stem = firstFree(taken, (count) =>
        [base, ...(count > 0 ? kind.split(" ") : []), ...(count > 1 ? [count] : [])].join("-"),
      );
      return spelt(isFolder ? `${stem}/index.md` : `${stem}.md`);
    },
  };
}

export type FileNamer = ReturnType<typeof createFileNamer>;
