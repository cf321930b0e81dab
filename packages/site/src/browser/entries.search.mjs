// The index as search-index.ts writes it, made ready to be searched.
import { fold, readName, remembered } from "./names.search.mjs";

/** @typedef {import("./names.search.mjs").Name} Name */
/** @typedef {[id: string, title: string, kind: string, lines: (string | number)[], parts: string, weight?: number]} Passage */
/** @typedef {{ pages: [url: string, title: string, Passage[]][], otherNames: Record<string, [string, number][]> }} Index */
/** @typedef {{ names: Name[], cost: number }} Path The names above an object's own, and what it loses for being found so. */
/** @typedef {{ name: Name, above: Path[], cost: number, part?: string, isHeading?: boolean }} Handle One way to name a passage, or a part of it. */
/** @typedef {{ url: string, id: string, page: string, title: string, kind: string, lines: number[], handles: Handle[], weight: number }} Entry */
/** @typedef {(entry: Entry) => { score: number, part?: string, line?: number }} Reading One way to take a query. */

/** @param {Index} index */
export function readIndex({ pages, otherNames }) {
  /** @type {string[]} */
  const texts = [];
  const nameOf = remembered(readName);
  const namesOf = (/** @type {string} */ path) => (path ? path.split(".").map(nameOf) : []);
  const othersOf = (/** @type {string} */ id) => (Object.hasOwn(otherNames, id) && otherNames[id]) || [];
  /** The paths that lead to an object's members: its own, its other names and its heirs. */
  const pathsTo = remembered((/** @type {string} */ path) => [
    { names: namesOf(path), cost: 0 },
    ...othersOf(path).map(([name, steps]) => ({ names: namesOf(name), cost: 3 + Math.min(steps, 8) / 2 })),
  ]);
  const holderOf = (/** @type {string} */ path) => path.slice(0, Math.max(0, path.lastIndexOf(".")));
  /** @type {(path: string, cost: number) => Handle} */
  const handleFor = (path, cost) => ({
    name: nameOf(path.slice(path.lastIndexOf(".") + 1)),
    above: pathsTo(holderOf(path)),
    cost,
  });
  /** @type {Map<string, number>} */
  const sizes = new Map();
  /** @type {Entry[]} */
  const entries = pages.flatMap(([url, page, passages]) =>
    passages.map(([id, written, kind, lines, parts, weight = 0]) => {
      const title = written || id;
      if (kind) sizes.set(holderOf(title), (sizes.get(holderOf(title)) ?? 0) + 1);
      /** @type {Handle[]} */
      const handles = kind
        ? [handleFor(title, 0)]
        : [{ name: nameOf(title), above: [{ names: [nameOf(page)], cost: 0 }], cost: 4, isHeading: true }];
      for (const [name, steps] of kind ? othersOf(id) : []) if (steps === 0) handles.push(handleFor(name, 4));
      for (const part of parts ? parts.split(" ") : []) {
        const name = nameOf(part.replace(/[.()]/g, ""));
        handles.push({ name, above: pathsTo(title), cost: part.startsWith(".") ? 8 : 22, part });
      }
      const numbers = lines.map((line) => (typeof line === "number" ? line : texts.push(line) - 1));
      return { url, id, page, title, kind, lines: numbers, handles, weight };
    }),
  );
  // Of equal fits the likelier is nearer the top of the package, has more to say, and is or is in something large.
  for (const entry of entries) {
    const { title, page, kind, lines } = entry;
    const said = Math.log2(1 + lines.reduce((sum, line) => sum + (texts[line]?.length ?? 0), 0));
    const size = Math.log2(1 + Math.max(sizes.get(title) ?? 0, sizes.get(holderOf(title)) ?? 0));
    const standing = kind === "class" ? 4 : kind === "function" ? 2 : kind === "method" ? 1 : kind === "type" ? -3 : 0;
    const depth = Math.min(title.split(".").length, 5) + (kind === "module" ? 1 : 0);
    entry.weight += kind
      ? standing + said / 3 + size / 3 - 2 * depth - (/\._/.test(title) ? 3 : 0)
      : said / 6 + (title === page ? 5 : -2);
  }
  return { entries, texts, foldedTexts: texts.map(fold) };
}
