import type { Contribution } from "./page/build-page.ts";
import type { Passage } from "./page/passages.ts";
import { dataScript } from "./places.ts";
import type { Site } from "./site.ts";
import { browserFiles } from "./site-files.ts";

/** A passage as search needs it. `browser/entries.search.mjs` reads what is written here. */
export type SearchEntry = [id: string, title: string, kind: string, lines: string[], parts: string[], links: string[]];

export function searchEntries(passages: Passage[], pageTitle: string): SearchEntry[] {
  return passages.map(({ id, title, kind = "", lines, parts, links }) => {
    const all = new Set(parts);
    return [id, title || pageTitle, kind, lines, [...all].filter((part) => !all.has(`(${part})`)), [...new Set(links)]];
  });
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

/** The index, with the code that searches it. `urlOf` gives a page's address from the site's root. */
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
    for (const [, , , , , links] of search) for (const id of links) linksTo.set(id, (linksTo.get(id) ?? 0) + 1);
  const pages = contributions.map(({ page, title, search }) => [
    urlOf(page),
    title,
    search.map(([id, name, kind, lines, parts]) => [
      id,
      name === id ? "" : name,
      kind,
      lines.map(once),
      parts.join(" "),
      (kind && linksTo.get(id)) || 0,
    ]),
  ]);
  const ranking = browserFiles(".search.mjs").join("").replace(importOrExport, "");
  return `{\n${ranking}document.currentScript.createSearch = createSearch;\n}\n${dataScript({ pages, otherNames: otherNames(site) })}`;
}
