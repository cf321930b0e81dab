import { isMapping } from "@repydoc/model";
import type { Contribution } from "./page/build-page.ts";
import type { Passage } from "./page/passages.ts";
import { dataScript, places } from "./places.ts";
import type { Site } from "./site.ts";
import { browserFiles } from "./site-files.ts";

/** A passage as search needs it. */
export interface SearchEntry extends Pick<Passage, "id" | "title" | "kind" | "lines" | "parts" | "links"> {
  /** What its page adds to its score. */
  boost: number;
}

/** `asked` is the front matter's `search`, which may have Material's `exclude` and `boost`. */
export function searchEntries(passages: Passage[], pageTitle: string, asked?: unknown): SearchEntry[] {
  const { exclude, boost: factor } = isMapping(asked) ? asked : { exclude: asked === false, boost: 1 };
  if (exclude === true) return [];
  const boost = typeof factor === "number" ? 8 * Math.log2(Math.min(Math.max(factor, 0.01), 100)) : 0;
  const entries: SearchEntry[] = [];
  for (const { id, title, kind, lines, parts, links, isInObject, signature } of passages) {
    const above = entries.at(-1);
    // A parameter that has a heading is a part of its function, like one that has none.
    if (above?.kind && !kind && id === `${above.id}(${title.replace(/^\*+/, "")})`) {
      above.parts.push(id.slice(above.id.length));
      above.lines = [...above.lines, title, ...lines];
      continue;
    }
    if (!kind && isInObject && lines.length === 0) continue;
    const entry = { id, title: title || pageTitle, kind, lines, parts: [...parts], links: [...new Set(links)], boost };
    // An object with no docstring has its signature to show, which must not count as having more to say.
    const isBare = lines.length === 0 && signature;
    entries.push(
      isBare ? { ...entry, lines: [signature.replace(/\s+/g, " ").slice(0, 100)], boost: boost - 2 } : entry,
    );
  }
  return entries;
}

/** A parameter that has an anchor need not be named again for the signature. */
function distinctParts(parts: string[]): string {
  const all = new Set(parts);
  return [...all].filter((part) => !all.has(`(${part})`)).join(" ");
}

/**
 * By an object's id: the names that stand for it, and then for a class those of its heirs, each with how many bases
 * lie between. So `Child.run` finds the `run` that only `Base` shows.
 */
function otherNames({ project }: Site): Record<string, [name: string, steps: number][]> {
  const scanned = project.scanned();
  const forwards = scanned.flatMap((page) => page.forwards);
  const wanted = new Set(forwards.flatMap(({ to }) => to));
  const ids = new Map<string, string>();
  for (const { name, id, domain, standing } of scanned.flatMap((page) => page.targets))
    if (id && domain === "py" && standing !== "borrowed" && wanted.has(name) && !ids.has(name)) ids.set(name, id);
  const names = new Map<string, Map<string, number>>();
  for (const { name, to } of forwards) {
    for (const [steps, path] of to.entries()) {
      const id = ids.get(path);
      if (id && id !== name) names.set(id, (names.get(id) ?? new Map()).set(name, steps));
    }
  }
  return Object.fromEntries(Array.from(names, ([id, others]) => [id, [...others]]));
}

/** A page that is opened from the disk may not load modules, so they are joined into one script. */
const importOrExport = /^import [^;]*;|^export /gm;

/** The index, which `browser/entries.search.mjs` reads, with the code that searches it. `urlOf` gives a page's address from the site's root. */
export function searchScript(site: Site, contributions: Contribution[], urlOf: (page: string) => string): string {
  // A reference says much of its prose many times. A line that came before is written as its number.
  const numbers = new Map<string, number>();
  function once(line: string): string | number {
    const known = numbers.get(line);
    if (known === undefined) numbers.set(line, numbers.size);
    return known ?? line;
  }
  const linksTo = new Map<string, number>();
  for (const { search } of contributions)
    for (const id of search.flatMap(({ links }) => links)) linksTo.set(id, (linksTo.get(id) ?? 0) + 1);
  const written = ({ id, title, kind = "", lines, parts, boost }: SearchEntry) => {
    const weight = Math.round(10 * (boost + (kind ? Math.log2(1 + (linksTo.get(id) ?? 0)) : 0))) / 10;
    return [id, title === id ? "" : title, kind, lines.map(once), distinctParts(parts), weight];
  };
  const pages = contributions
    .filter(({ page, search }) => search.length > 0 && page !== places.notFound)
    .map(({ page, title, search }) => [urlOf(page), title, search.map(written)]);
  const ranking = browserFiles(".search.mjs").join("").replace(importOrExport, "");
  return `{\n${ranking}document.currentScript.createSearch = createSearch;\n}\n${dataScript({ pages, otherNames: otherNames(site) })}`;
}
