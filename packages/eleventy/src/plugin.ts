import { existsSync, readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import {
  blankOut,
  createProblemLog,
  openSite,
  type Page,
  type ProjectOptions,
  stylesheetFile,
  stylesheetPath,
  syncFolder,
  withoutStack,
} from "@repydoc/host";
import { plainParser } from "@repydoc/project";
import { addExtensions } from "@repydoc/remark-autorefs";
import { isWithin } from "@repydoc/sources";
import type { PluggableList, Processor } from "unified";
import { assetPrefix } from "./directives.ts";
import { addApiPages } from "./generated.ts";
import type { BuildEnd, EleventyConfig } from "./host-types.ts";
import { addRules } from "./markdown-it.ts";
import type { Session } from "./source.ts";
import { finishOutput } from "./transform.ts";

export interface Options extends ProjectOptions {
  /** The layout of the pages that `api` generates. @default the one that the site's data gives them */
  layout?: string;
}

const liquidComment = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/;
const slashed = (path: string) => path.replaceAll(sep, "/");

// Eleventy turns indented code off.
const createParser = (syntax: PluggableList) =>
  plainParser([
    ...syntax,
    function (this: Processor) {
      addExtensions(this, { micromarkExtensions: { disable: { null: ["codeIndented"] } } });
    },
  ]);

/** The Eleventy plugin. A change to the Python resets Eleventy's config, so one call serves one state of the sources. */
export async function repydoc(config: unknown, { layout, ...options }: Options = {}): Promise<void> {
  const eleventy = config as EleventyConfig;
  const site = await withoutStack(() =>
    openSite(options, {
      assetUrl: (path) => assetPrefix + path,
      parser: createParser,
      configure: (own) => ({ docs: resolve(eleventy.directories.input), ...own }),
    }),
  );
  const log = createProblemLog((line) => console.warn(`[repydoc] ${line}`));
  const { project } = site;
  const session: Session = { project, log, parse: project.parse, texts: new Map() };
  const generated = addApiPages(eleventy, project.apiPages().pages, layout);
  const base = () => eleventy.getFilter("url")("/");

  function scan(urls: Record<string, (string | false)[]>): void {
    const pages = Object.entries(urls).flatMap(([input, [url]]): Page[] => {
      const path = resolve(input);
      if (!path.endsWith(".md")) return [];
      // Another plugin's virtual template has no file.
      const text = generated.get(path)?.text ?? (existsSync(path) ? readFileSync(path, "utf8") : "");
      session.texts.set(path, text);
      return url ? [{ path, url: base() + url.replace(/^\//, ""), value: blankOut(text, liquidComment) }] : [];
    });
    project.scan(pages);
    log.add(project.notes());
  }

  function publish({ directories, results }: BuildEnd): void {
    const files = new Map<string, string | Uint8Array>(site.files(base()));
    files.set(stylesheetPath, readFileSync(stylesheetFile()));
    // Eleventy removes nothing from its output. Once in the manifest, the page of a removed module goes.
    for (const { inputPath, outputPath, content } of results) {
      if (outputPath && generated.has(resolve(inputPath)))
        files.set(slashed(relative(directories.output, outputPath)), content);
    }
    const outputs = new Set(Array.from(generated.values(), (page) => page.output));
    const keep = (file: string) => outputs.has(file);
    log.add(syncFolder(resolve(directories.output), files, keep));
  }

  for (const path of [...site.watched().globs, ...(project.configFile ? [project.configFile] : [])]) {
    // A target that starts with `../` would move the watcher's root, and Eleventy would misread every changed path.
    eleventy.addWatchTarget(slashed(isWithin(".", path) ? relative(".", path) : path), { resetConfig: true });
  }
  eleventy.addGlobalData("repydoc", () => () => session);
  eleventy.amendLibrary("md", (md) => addRules(md, session));
  eleventy.on("eleventy.before", () => {
    log.set([]);
    log.add([...project.problems, ...project.apiPages().problems]);
  });
  eleventy.on("eleventy.contentMap", ({ inputPathToUrl }) => withoutStack(() => scan(inputPathToUrl)));
  eleventy.addTransform("repydoc", function (content) {
    if (typeof content !== "string") return content;
    const path = resolve(this.page.inputPath);
    return finishOutput(content, { path, base: base(), title: generated.get(path)?.title }, session);
  });
  eleventy.on("eleventy.after", (build) => {
    if (build.outputMode === "fs") publish(build);
    if (build.runMode === "build") log.failIfNeeded(project.config.strict);
  });
}
