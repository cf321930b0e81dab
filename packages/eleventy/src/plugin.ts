import { existsSync, readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import {
  blankOut,
  createProblemLog,
  isWithin,
  openSite,
  type Page,
  type ProjectOptions,
  plainError,
  stylesheetPath,
  syncFolder,
  withoutStack,
} from "@repydoc/host";
import markdownPlugin, { finishHtml, scanner } from "@repydoc/markdown-it";
import { addApiCollection, type GeneratedPages, setApiPages } from "./generated.ts";
import type { BuildEnd, EleventyConfig } from "./host-types.ts";
import { stylesheet, withStylesheet } from "./stylesheet.ts";

export interface Options extends ProjectOptions {
  /** The layout of the pages that `api` generates. @default the one that the site's data gives them */
  layout?: string;
}

/** Eleventy's plugins for URLs and images pass over a `data:` URL. The transform puts the real one in its place. */
const assetPrefix = "data:repydoc,";
const liquidComment = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/;
const slashed = (path: string) => path.replaceAll(sep, "/");

/** The links of a MkDocs page have the path prefix already. */
function guardLinks(node: object, base: string): undefined {
  const { url = "", children = [] } = node as { url?: string; children?: object[] };
  if (url.startsWith(base) && !url.startsWith("//")) Object.assign(node, { url: assetPrefix + url.slice(base.length) });
  for (const child of children) guardLinks(child, base);
}

/** The Eleventy plugin. */
export async function repydoc(config: unknown, { layout, ...options }: Options = {}): Promise<void> {
  const eleventy = config as EleventyConfig;
  const site = await withoutStack(() =>
    openSite(options, {
      assetUrl: (path) => assetPrefix + path,
      configure: (own) => ({ docs: resolve(eleventy.directories.input), ...own }),
      pageFiles: "routes",
      mkdocs: { finish: (tree) => guardLinks(tree, base()) },
    }),
  );
  const { project } = site;
  const log = createProblemLog((line) => console.warn(`[repydoc] ${line}`));
  const generated: GeneratedPages = new Map();
  const base = (): string => eleventy.getFilter("url")("/");
  let markdown: object | undefined;

  function amend(library: object): void {
    if (!("block" in library))
      throw plainError("repydoc needs markdown-it, and `setLibrary` has set another library for Markdown");
    markdown = library;
    markdownPlugin(library, site, {
      path: (data) => (data.page as { inputPath?: string } | undefined)?.inputPath,
      report: (problems) => log.add(problems),
      // Eleventy's own plugins would put the path prefix on a link once more.
      finish: false,
    });
  }

  function scan(urls: Record<string, (string | false)[]>): void {
    const pages = Object.entries(urls).flatMap(([input, [url]]): Page[] => {
      const path = resolve(input);
      if (!url || !path.endsWith(".md")) return [];
      // Another plugin's virtual template has no file.
      const text = generated.get(path)?.text ?? (existsSync(path) ? readFileSync(path, "utf8") : "");
      return [{ path, url: base() + url.replace(/^\//, ""), value: blankOut(text, liquidComment) }];
    });
    project.scan(pages, markdown && scanner(markdown, (inputPath) => ({ page: { inputPath } })));
    log.add(site.problems());
  }

  function publish({ directories, results }: BuildEnd): void {
    const files = new Map<string, string | Uint8Array>(site.files(base())).set(stylesheetPath, stylesheet());
    // Eleventy removes nothing from its output. Once in the manifest, the page of a removed module goes.
    for (const { inputPath, outputPath, content } of results) {
      if (outputPath && generated.has(resolve(inputPath)))
        files.set(slashed(relative(directories.output, outputPath)), content);
    }
    const outputs = new Set(Array.from(generated.values(), (page) => page.output));
    log.add(syncFolder(resolve(directories.output), files, (file) => outputs.has(file)));
  }

  // A target that starts with `../` would move the watcher's root, and Eleventy would misread every changed path.
  const watch = (path: string, resetConfig: boolean) =>
    eleventy.addWatchTarget(slashed(isWithin(".", path) ? relative(".", path) : path), { resetConfig });
  // Python does not reset the config: with some plugins that restarts the server, and browsers then stop reloading.
  for (const glob of site.watched().globs) watch(glob, false);
  for (const file of project.configFiles) watch(file, true);

  for (const file of site.mkdocs?.excluded() ?? [])
    eleventy.ignores.add(slashed(relative(".", resolve(project.config.docs ?? "", file))));
  addApiCollection(eleventy, generated);
  eleventy.amendLibrary("md", amend);
  eleventy.on("eleventy.config", (resolved) => {
    site.refresh();
    setApiPages(eleventy, generated, project.apiPages().pages, site.apiFolder, layout);
    // Each build starts here, from a copy of the config that was made for the first.
    resolved.getConfig().virtualTemplates = eleventy.virtualTemplates;
  });
  eleventy.on("eleventy.before", ({ incremental }) => {
    log.set([]);
    // An incremental build fails on a page that it has not seen, unless the config is new.
    if (incremental) for (const glob of site.watched().globs) watch(glob, true);
    // A library from `setLibrary` may outlive a config, and is then not amended again.
    if (eleventy.libraryOverrides.md) amend(eleventy.libraryOverrides.md);
  });
  eleventy.on("eleventy.contentMap", ({ inputPathToUrl }) => withoutStack(() => scan(inputPathToUrl)));
  eleventy.addTransform("repydoc", function (content) {
    if (typeof content !== "string") return content;
    const path = resolve(this.page.inputPath);
    const { html, problems } = finishHtml(content, project, path);
    log.add(problems);
    // In a feed or a search index, even a directive in a code block is plain text.
    if (/\.html?$/.test(this.page.outputPath || "")) log.add(site.checkPublished(path, html));
    return withStylesheet(html.replaceAll(`="${assetPrefix}`, `="${base()}`), base(), generated.get(path)?.title);
  });
  eleventy.on("eleventy.after", (build) => {
    for (const file of site.watched().files) watch(file, false);
    if (build.outputMode === "fs") publish(build);
    if (build.runMode === "build") log.failIfNeeded(project.config.strict);
  });
}
