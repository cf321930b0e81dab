import { slug } from "github-slugger";
import { headingTargets, labelTarget, type Target } from "./targets.ts";

/** A heading, in whichever tree. */
export interface PageHeading<Node = unknown> {
  title: string;
  /** The id that its author, or the object that it heads, gave it. */
  id?: string;
  /** Anchors just above it, which are other names for it. */
  aliases?: string[];
  node: Node;
}

/** What on a page can be linked to. `ids` are those of all that is no heading. */
export interface Spots<Node = unknown> {
  headings: PageHeading<Node>[];
  ids: string[];
}

/** Starts a page. What it returns is asked for the id that the host gives each of the page's headings, in order. */
export type Slugger = () => (heading: PageHeading) => string;

/** What a heading needs for links to land on it: an id in place of the host's, or an anchor beside that. */
export type Naming = { id: string } | { anchor: string } | undefined;

/** The id that a heading of these words gets, if it is free. */
export const slugOf = (title: string): string => slug(title);

/**
 * The anchors that a heading is another name for: those with no text between them and it. `paragraphAt` gives the
 * paragraph that many blocks above, as a list with the id of each anchor in it and `undefined` for all else but spaces.
 */
export function aliasesOf(paragraphAt: (distance: number) => (string | undefined)[] | undefined): string[] {
  const ids: string[] = [];
  for (let distance = 1; ; distance++) {
    const parts = paragraphAt(distance) ?? [undefined];
    const start = parts.lastIndexOf(undefined) + 1;
    ids.push(...(parts.slice(start) as string[]));
    if (start > 0) return ids;
  }
}

/** Gives each heading of a page GitHub's slug, numbered where the id is taken. */
export function headingSlugs(taken: Iterable<string>): (title: string) => string {
  const ids = new Set(taken);
  const counts = new Map<string, number>();
  return (title) => {
    const base = slugOf(title) || "section";
    let id = base;
    while (ids.has(id)) {
      counts.set(base, (counts.get(base) ?? 0) + 1);
      id = `${base}-${counts.get(base)}`;
    }
    ids.add(id);
    return id;
  };
}

/**
 * The id that links to each heading use. It is the same in every host, so that pages can move between them. `rule` is
 * that of the tool which the pages were written for, if it is not GitHub's.
 */
export function linkedIds({ headings, ids }: Spots, rule?: Slugger): string[] {
  const taken = new Set([...ids, ...headings.flatMap(({ id }) => id ?? [])]);
  const theirs = rule?.();
  if (theirs) for (const id of taken) theirs({ title: "", id, node: undefined });
  const ours = headingSlugs(taken);
  return headings.map((heading) => heading.id ?? theirs?.(heading) ?? ours(heading.title));
}

/** A heading with no chosen id as the scan read it, and the id that links to it were given. */
export interface ScannedHeading {
  title: string;
  id: string;
}

/** `taken` are the ids that the page's objects will have. */
export function scannedHeadings({ headings, ids }: Spots, taken: string[], rule?: Slugger): ScannedHeading[] {
  const linked = linkedIds({ headings, ids: [...ids, ...taken] }, rule);
  return headings.flatMap(({ title, id }, index) => (id === undefined ? { title, id: linked[index] ?? "" } : []));
}

/**
 * The headings, with the ids from the scan. A host's plugin may have changed a title since, as in `--` to a dash: it is
 * known by its letters or, if as many are left over as were scanned, by its order.
 */
function withScannedIds(headings: PageHeading[], scanned: ScannedHeading[]): PageHeading[] {
  const lettersOf = (title: string) => title.replace(/[^\p{L}\p{N}]/gu, "");
  const waiting = new Map<string, ScannedHeading[]>();
  for (const own of scanned) {
    const letters = lettersOf(own.title);
    if (!waiting.get(letters)?.push(own)) waiting.set(letters, [own]);
  }
  const ids = headings.map(({ title, id }) => id ?? waiting.get(lettersOf(title))?.shift()?.id);
  const found = new Set(ids);
  const left = scanned.filter(({ id }) => !found.has(id));
  const isInOrder = left.length === ids.filter((id) => id === undefined).length;
  return headings.map((own, index) => ({ ...own, id: ids[index] ?? (isInOrder ? left.shift()?.id : undefined) }));
}

/**
 * Makes links to a page's headings land. Where the host has a rule of its own, a heading keeps the host's id, since
 * that is in people's bookmarks, and gets an anchor for ours. Only one whose id is something else's is renamed.
 */
export function nameHeadings(spots: Spots, slugger?: Slugger, scanned: ScannedHeading[] = []): Naming[] {
  const { headings } = spots;
  if (headings.every(({ id }) => id !== undefined)) return [];
  const taken = new Set([...spots.ids, ...headings.flatMap(({ id }) => id ?? [])]);
  const free = scanned.filter(({ id }) => !taken.has(id));
  const ours = linkedIds({ ...spots, headings: withScannedIds(headings, free) });
  const hostId = slugger?.();
  const theirs = hostId ? headings.map((heading) => hostId(heading)) : [];
  const given = new Set(theirs);
  return ours.map((id, index) => {
    if (headings[index]?.id !== undefined) return undefined;
    if (hostId && !taken.has(theirs[index] ?? "")) return given.has(id) ? undefined : { anchor: id };
    // The new id may be the one that the host has for a later heading.
    taken.add(id);
    return { id };
  });
}

/** A page's headings and anchors as link targets. `taken` are the ids that its objects have, or will have. */
export function spotTargets({ headings, ids }: Spots, taken: string[] = [], rule?: Slugger): Target[] {
  const linked = linkedIds({ headings, ids: [...ids, ...taken] }, rule);
  const aliased = new Set(headings.flatMap(({ aliases = [] }) => aliases));
  return [
    ...headings.flatMap(({ title, id: chosen, aliases = [] }, index) => {
      const id = linked[index] ?? "";
      return [
        ...headingTargets(id, title, chosen !== undefined),
        ...aliases.map((name) => labelTarget(name, id, title)),
      ];
    }),
    ...[...new Set(ids)].filter((id) => !aliased.has(id)).map((id) => labelTarget(id)),
  ];
}
