import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { isSourceFile, isWithin, type Page, type Site } from "@repydoc/host";

/** Where a frozen version has its copy of the Python. */
export const frozenSources = (siteDir: string, version: string) =>
  join(siteDir, "versioned_sources", `version-${version}`);

/** The folders of the frozen versions of all docs plugins. */
export function frozenDocs(siteDir: string): string[] {
  const inside = (folder: string, name: RegExp) =>
    readdirSync(folder).flatMap((entry) => (name.test(entry) ? join(folder, entry) : []));
  return inside(siteDir, /(^|_)versioned_docs$/).flatMap((folder) => inside(folder, /^version-/));
}

/**
 * The Python that these pages stand on: the whole of each package that they show, and each other file that they
 * read, such as an image or the module of a base class. Each is by its path below its search path.
 */
export function sourcesOf(site: Site, pages: Page[]): Map<string, Uint8Array> {
  const { collector, registry, config } = site.project;
  const { sources } = collector;
  site.update(pages);
  const read = pages.flatMap(({ path }) => ["scan", "page"].flatMap((step) => sources.inputs(`${step}:${path}`).files));
  const targets = pages.flatMap(({ path }) => registry.page(path)?.targets ?? []);
  const shown = new Set(targets.flatMap(({ domain, name }) => (domain === "py" ? name.split(".", 1) : [])));
  const sourcesIn = (folder: string): string[] =>
    (sources.list(folder) ?? []).flatMap(({ name, kind }) => {
      if (kind === "folder") return sourcesIn(join(folder, name));
      return isSourceFile(name) ? join(folder, name) : [];
    });

  // A version of the config becomes a folder, which the same path identifiers then name.
  const roots = ["", ...Object.keys(config.versions ?? {})].flatMap((version) =>
    ((version ? collector.within(version) : collector)?.paths ?? []).map((root) => ({ root, version })),
  );
  const copies = new Map<string, Uint8Array>();
  for (const { root, version } of roots) {
    // One search path may lie within another, as `src` does within the current folder.
    const inner = roots.filter((other) => other.root !== root && isWithin(root, other.root));
    const own = [...new Set(read)].filter(
      (file) => isWithin(root, file) && !inner.some((it) => isWithin(it.root, file)),
    );
    const packages = new Set(own.map((file) => relative(root, file).split(sep, 1).join()));
    const whole = [...packages].flatMap((name) => (shown.has(name) ? sourcesIn(join(root, name)) : []));
    for (const file of [...own, ...whole]) {
      const [copy, bytes] = [join(version, relative(root, file)).replaceAll(sep, "/"), sources.read(file)];
      if (bytes && !copies.has(copy)) copies.set(copy, bytes);
    }
  }
  return copies;
}
