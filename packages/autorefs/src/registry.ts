import type { VFile } from "vfile";
import type { Reference } from "./autoref.ts";
import type { ScannedHeading, Slugger } from "./headings.ts";
import { changedNames, indexEndings, indexInventories, packageOf } from "./indexes.ts";
import type { ExternalInventory, InventoryItem } from "./inventory.ts";
import { createSuggester, lastPart } from "./suggest.ts";
import { isOtherName, pageTargetName, type Target } from "./targets.ts";
import { encodeUrl } from "./urls.ts";

export interface RegisteredPage {
  /** What the page is known by: its source file. */
  path: string;
  /** From the site's root. */
  url: string;
  targets: Target[];
  headings?: ScannedHeading[];
  /** The version that the page's own references look in first. */
  version?: string;
}

export interface LocalEntry extends Target {
  page: RegisteredPage;
}

export interface ExternalEntry {
  item: InventoryItem;
  inventory: ExternalInventory;
}

export interface RegistryOptions {
  inventories?: ExternalInventory[];
  /** Short names by full name: `{ pandas: "pd" }`. With `null`, a package's name may be left out. */
  aliases?: Record<string, string | null | (string | null)[]>;
  /** Gives the identifier, or several, to look for in place of the one that was written. */
  rewrite?: (identifier: string, reference: Reference) => string | string[] | undefined;
  /** The other paths that a name stands for, such as the definition behind an import. */
  follow?: (name: string) => Iterable<string>;
  /** Whether links between pages start from the page, or from the site's root. @default "relative" */
  links?: "relative" | "absolute";
  /** The host's own rule for the ids of headings, if it has one. */
  slugger?: Slugger;
  /** What a file's page is registered as. @default its `path` */
  pathOf?: (file: VFile) => string;
  tracker?: Tracker;
  /** Shortens a text that is only ever compared. */
  digest?: (text: string) => string;
}

/** The part of a project's tracker that notes which targets each page asked for. */
interface Tracker {
  read(key: string): void;
  track<T>(key: string, work: () => T): T;
  witness(kind: string, stateOf: (name: string) => string): void;
}

/** Every link target that is known: this site's, by page, and other projects'. */
export interface Registry {
  options: RegistryOptions;
  /** Runs work for a page, so that all that it reads is noted as that page's. */
  readingFor<T>(path: string, work: (page?: RegisteredPage) => T): T;
  /** Registers a page, or replaces it. Returns the tracker's keys whose answers this changes. */
  setPage(page: RegisteredPage): string[];
  removePage(path: string): string[];
  page(path: string): RegisteredPage | undefined;
  pages(): RegisteredPage[];
  local(name: string): LocalEntry[];
  /** The one object on the site whose path ends so, as Sphinx finds ``:class:`.Cart` ``. */
  endingWith(suffix: string): LocalEntry[];
  external(name: string): ExternalEntry[];
  /** The names in other projects' inventories that end so. */
  externalNames(suffix: string): string[];
  /** Whether the site documents anything of the package that this name starts with. */
  documents(name: string): boolean;
  suggest(name: string): string | undefined;
}

export function createRegistry(options: RegistryOptions = {}): Registry {
  const { tracker, digest = String } = options;
  const pages = new Map<string, RegisteredPage>();
  const locals = new Map<string, LocalEntry[]>();
  const packageSizes = new Map<string, number>();
  const externals = indexInventories(options.inventories ?? []);
  let suggestLocal: ReturnType<typeof createSuggester> | undefined;
  let suggestExternal: typeof suggestLocal;
  let endings: Map<string, string[]> | undefined;
  let externalEndings: typeof endings;
  let namesDigest: string | undefined;
  // Until then nothing can have gone stale, which spares the first scan a key for every target.
  let wasAsked = false;
  let reading: string | undefined;

  function ask(key: string): void {
    wasAsked = true;
    tracker?.read(key);
  }
  const witness = (kind: string, stateOf: (name: string) => string) =>
    tracker?.witness(kind, (name) => {
      wasAsked = true;
      return stateOf(name);
    });

  function replace(path: string, after: RegisteredPage | undefined): string[] {
    const before = pages.get(path);
    const documented = new Set(packageSizes.keys());
    const count = ({ name, domain }: Target, step: number) => {
      if (domain !== "py") return;
      const top = packageOf(name);
      const size = (packageSizes.get(top) ?? 0) + step;
      if (size > 0) packageSizes.set(top, size);
      else packageSizes.delete(top);
    };
    for (const name of new Set(before?.targets.map((target) => target.name))) {
      const rest = locals.get(name)?.filter((entry) => entry.page !== before) ?? [];
      if (rest.length > 0) locals.set(name, rest);
      else locals.delete(name);
    }
    for (const target of before?.targets ?? []) count(target, -1);
    if (after) pages.set(path, after);
    else pages.delete(path);
    for (const target of after?.targets ?? []) {
      const known = locals.get(target.name);
      const { name, id, domain, role, title, standing } = target;
      const entry = { name, id, domain, role, title, standing, page: after as RegisteredPage };
      if (known) known.push(entry);
      else locals.set(target.name, [entry]);
      count(target, 1);
    }

    if (!wasAsked) return [];
    const keys = changedNames(before, after).flatMap((name) => [`target:${name}`, `ending:${lastPart(name)}`]);
    if (keys.length > 0) {
      [suggestLocal, endings, namesDigest] = [undefined, undefined, undefined];
      // A link to a page by its file looks at all of that page's ids.
      keys.push("targets:", `target:${pageTargetName(path)}`);
    }
    for (const name of [...documented, ...packageSizes.keys()]) {
      if (documented.has(name) !== packageSizes.has(name)) keys.push(`package:${name}`);
    }
    return keys;
  }

  function* suggestibleNames(): Iterable<string> {
    for (const [name, entries] of locals) {
      if (entries.some((entry) => entry.standing !== "title" && !isOtherName(entry))) yield name;
    }
  }

  function endingWith(suffix: string): LocalEntry[] {
    endings ??= indexEndings(locals.keys());
    const names = endings.get(lastPart(suffix))?.filter((name) => name.endsWith(suffix) && !name.includes("/"));
    return names?.flatMap((name) => locals.get(name) ?? []).filter((entry) => entry.domain === "py") ?? [];
  }

  // A page's own entry stands for all its ids, since a link to the page by its file may name any of them.
  const describe = ({ page, name, id, domain, role, title, standing }: LocalEntry) =>
    [
      page.path,
      page.url,
      name,
      id,
      domain,
      role,
      title,
      standing,
      name === pageTargetName(page.path) && page.targets.map((it) => (it.role === "label" ? [it.id, it.name] : it.id)),
    ].join("\n");
  witness("target", (name) => locals.get(name)?.map(describe).join() ?? "");
  witness("ending", (name) => endingWith(`.${name}`).map(describe).join());
  witness("package", (name) => String(packageSizes.has(name)));
  witness("targets", () => {
    namesDigest ??= digest([...suggestibleNames()].sort().join("\n"));
    return namesDigest;
  });

  return {
    options,
    readingFor(path, work) {
      // A part of the page may have a key of its own.
      if (!tracker || reading === path) return work(pages.get(path));
      const outer = reading;
      reading = path;
      try {
        return tracker.track(`page:${path}`, () => work(pages.get(path)));
      } finally {
        reading = outer;
      }
    },
    setPage(page) {
      const own: Target = { name: pageTargetName(page.path), domain: "std", role: "doc", standing: "title" };
      return replace(page.path, { ...page, url: encodeUrl(page.url), targets: [...page.targets, own] });
    },
    removePage: (path) => replace(path, undefined),
    page: (path) => pages.get(path),
    pages: () => [...pages.values()],
    local(name) {
      ask(`target:${name}`);
      return locals.get(name) ?? [];
    },
    endingWith(suffix) {
      ask(`ending:${lastPart(suffix)}`);
      const entries = endingWith(suffix);
      return new Set(entries.map((entry) => entry.id)).size === 1 ? entries : [];
    },
    external: (name) => externals.get(name) ?? [],
    externalNames(suffix) {
      externalEndings ??= indexEndings(externals.keys());
      return externalEndings.get(lastPart(suffix))?.filter((name) => name.endsWith(suffix)) ?? [];
    },
    documents(name) {
      ask(`package:${packageOf(name)}`);
      return packageSizes.has(packageOf(name));
    },
    suggest(name) {
      ask("targets:");
      suggestLocal ??= createSuggester(suggestibleNames());
      const local = suggestLocal(name);
      if (local) return local;
      suggestExternal ??= createSuggester(externals.keys());
      return suggestExternal(name);
    },
  };
}
