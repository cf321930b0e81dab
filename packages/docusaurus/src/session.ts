import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import {
  createProblemLog,
  digest,
  type Page,
  type Problem,
  type Site,
  syncFolder,
  writeIfChanged,
} from "@repydoc/host";
import { type Content, current, readContent, sourcePath } from "./content.ts";
import { frozenDocs, frozenSources, sourcesOf } from "./freeze.ts";
import { writeApiPages } from "./generated.ts";
import type { AllContent, SidebarContext } from "./host-types.ts";
import { leftOut, sidebarItems } from "./mkdocs.ts";
import { createReader } from "./reader.ts";
import { docsFolder, openVersion, problemsOfVersion, type Setup } from "./sites.ts";

export const workFolder = ".docusaurus/repydoc";

export type Session = Awaited<ReturnType<typeof openSession>>;

/** Another version's pages as link targets only. */
function borrowed(site: Site, pages: Page[], domain?: string): Page[] {
  return pages.map(({ path, url }) => {
    const targets = site.project.registry.page(path)?.targets ?? [];
    return { path, url, targets: targets.filter((target) => !domain || target.domain === domain) };
  });
}

/** The projects of one Docusaurus site, one for each docs version, and the files that tie them to its build. */
export async function openSession(setup: Setup) {
  const { context, grammar } = setup;
  const reader = createReader(grammar, (path): boolean => siteOf(path).mkdocs?.holds(path) ?? false);
  const open = (version: string) => openVersion(setup, version, reader.parse);
  const main = await open(current);
  const sites = new Map([[current, main]]);
  const { versions = {}, strict } = main.project.config;
  for (const name of Object.keys(versions)) {
    if (name !== current && existsSync(docsFolder(setup, name))) sites.set(name, await open(name));
  }
  // Their front matter is asked for before the scan would open them.
  for (const folder of main.mkdocs ? frozenDocs(context.siteDir) : []) {
    const name = basename(folder).replace("version-", "");
    if (!sites.has(name)) sites.set(name, await open(name));
  }
  const log = createProblemLog((line, severity) => console.warn(`[${severity.toUpperCase()}] repydoc: ${line}`));
  const work = join(context.siteDir, workFolder);
  const owners = new Map<string, Site>();
  let content: Content | undefined;

  /** Files that are no page, such as partials, share a stamp. */
  const stampFile = (path: string) => join(work, "stamps", owners.has(path) ? digest(path) : "others");

  function siteOf(path: string): Site {
    const frozen = /versioned_docs[\\/]version-([^\\/]+)/.exec(path)?.[1];
    return owners.get(path) ?? sites.get(frozen ?? current) ?? main;
  }

  function problems(): Problem[] {
    const found = [
      ...Array.from(owners.keys(), reader.problems).flat(),
      ...leftOut(main, (path) => owners.has(path)),
      ...Array.from(sites, ([name, site]) => problemsOfVersion(site, name)).flat(),
    ];
    if (setup.docs || main.project.apiPages().pages.length === 0) return found;
    const message = "`api` needs Docusaurus' docs plugin, and the config has none";
    return [...found, { ruleId: "bad-config", severity: "error", message }];
  }

  function publish({ parts }: Content): void {
    const files = new Map<string, Uint8Array>();
    for (const [name, site] of sites) {
      const url = name === current ? context.baseUrl : parts.get(name)?.url?.replace(/\/?$/, "/");
      // A version that is served from the site's root has the root's inventory.
      for (const [file, bytes] of site.files(url)) {
        if (file.startsWith("assets/repydoc/")) files.set(file, bytes);
        else if (url !== undefined) files.set(decodeURI(url).slice(context.baseUrl.length) + file, bytes);
      }
    }
    syncFolder(join(work, "static"), files);
  }

  return {
    ...{ main, context, grammar, stampFile, log, siteOf },
    /** Without that, the docs plugin takes a file whose name starts with `_` for a partial. */
    hasOwnExclude: setup.docs?.exclude !== undefined,
    projects: () => Array.from(sites.values(), (site) => site.project),
    watched: () =>
      Array.from(sites.values())
        .flatMap((site) => site.watched())
        .flatMap(({ globs, files }) => [...globs, ...files]),
    isPost: (path: string) => content?.posts.has(path),
    isPage: (path: string) => owners.has(path),
    /** The MkDocs `nav`, where a sidebar asks for all of that project's pages. */
    navItems({ item, version, docs }: SidebarContext): object[] | undefined {
      const { site, docs: folder = "" } = main.project.config;
      const isAsked = item.dirName === "." && relative(folder, version.contentPath) === "";
      if (!main.mkdocs || !isAsked || !(site?.nav || site?.nav_only)) return undefined;
      return sidebarItems(
        main.mkdocs.sidebar(),
        new Map(docs.map(({ source, id }) => [sourcePath(source, context.siteDir), id])),
      );
    },
    fail: () => log.failIfNeeded(strict),
    publish: () => content && publish(content),

    /** Looks in the built pages for directives that never reached our plugins. */
    checkPublished(outDir: string): void {
      for (const { path, url } of Array.from(content?.parts.values() ?? [], (part) => part.pages).flat()) {
        const base = join(outDir, url.slice(context.baseUrl.length));
        const built = [join(base, "index.html"), `${base}.html`].find(existsSync);
        if (built) log.add((owners.get(path) ?? main).checkPublished(path, readFileSync(built, "utf8")));
      }
    },

    /** Gives the docs that were just frozen into this folder a copy of the Python that they show. */
    freeze(folder: string): void {
      const version = basename(folder).replace("version-", "");
      if (version in versions) return;
      const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => /\.mdx?$/.test(file));
      const pages = files.map((file) => reader.page(join(folder, file), `/${file}`));
      const target = frozenSources(context.siteDir, version);
      const copies = sourcesOf(main, pages);
      if (copies.size === 0) return;
      // A version of this name in another docs plugin keeps its files. One that was deleted does not.
      const isShared = frozenDocs(context.siteDir).some((it) => it !== folder && basename(it) === basename(folder));
      if (isShared) for (const file of copies.keys()) if (existsSync(join(target, file))) copies.delete(file);
      log.add(syncFolder(target, copies, () => isShared));
      const { inspect, history } = main.project.config;
      console.log(`[INFO] repydoc: copied the version's Python to ${relative(".", target)}; commit it with the docs`);
      if (inspect || history) console.warn("[WARNING] repydoc: the copy lacks what `inspect` and `history` add");
    },

    /** Takes in changes to the Python, and writes the pages that `api` asks for. */
    generate(): void {
      for (const [name, site] of sites) {
        site.refresh();
        if (setup.docs && (name === current || name in versions))
          writeApiPages(docsFolder(setup, name), site.apiFolder, site.project.apiPages().pages);
      }
    },

    async scan(all: AllContent): Promise<void> {
      content = readContent(all, context, reader.page);
      for (const name of content.parts.keys()) if (!sites.has(name)) sites.set(name, await open(name));
      const own = content.parts.get(current) ?? { pages: [] };
      main.update(own.pages);
      owners.clear();
      for (const [name, { pages, isLast }] of content.parts) {
        const site = sites.get(name) ?? main;
        const shared = own.pages.filter((page) => content?.posts.has(page.path));
        if (site !== main) site.update([...pages, ...borrowed(main, shared, "std")]);
        // With no current docs, the blog's references mean the latest version.
        if (isLast && own.url === undefined) main.update([...own.pages, ...borrowed(site, pages)]);
        for (const page of pages) owners.set(page.path, site);
      }
      for (const [path, site] of owners) writeIfChanged(stampFile(path), site.stamp(path) ?? "");
      // Nothing is known of what a partial shows, so it is never taken from the cache.
      writeIfChanged(stampFile(""), String(Date.now()));
      publish(content);
      log.set(problems());
    },
  };
}
