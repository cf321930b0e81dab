import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import {
  apiPageText,
  createProblemLog,
  openSite,
  type Page,
  type Problem,
  type ProjectOptions,
  pathToUrl,
  plainError,
  syncFolder,
} from "@repydoc/host";
import markdownPlugin, { scanner } from "@repydoc/markdown-it";
import type { MarkdownIt, SiteConfig } from "./host-types.ts";
import { vitepressForms } from "./mkdocs.ts";

/** VitePress has one markdown-it in a process, and keeps it over some restarts of its server. */
let markdown: MarkdownIt | undefined;

export type Session = Awaited<ReturnType<typeof openSession>>;

function pagesOf({ pages, srcDir, rewrites, cleanUrls, site }: SiteConfig): Page[] {
  return pages.map((file) => {
    const path = join(srcDir, file);
    const address = (rewrites.map[file] ?? file)
      .replace(/(?<=^|\/)index\.md$/, "")
      .replace(/\.md$/, cleanUrls ? "" : ".html");
    // A page of a dynamic route has no file.
    return { path, url: site.base + pathToUrl(address), value: existsSync(path) ? readFileSync(path, "utf8") : "" };
  });
}

/** A site for one run of VitePress' config. It writes the generated pages at once, since VitePress lists its pages next. */
export async function openSession(options: ProjectOptions, srcDir: string, matter: Record<string, unknown>) {
  let base = "/";
  const isServing = !process.argv.includes("build");
  const site = await openSite(options, {
    assetUrl: (path) => base + path,
    pageFiles: "flat",
    configure: (own) => ({ docs: srcDir, ...own }),
    mkdocs: { ...vitepressForms, withDrafts: isServing },
    followsEdits: isServing,
    parser:
      () =>
      (value, { path }) =>
        scanner(markdown).parse({ path, value }),
  });
  const { docs = srcDir } = site.project.config;
  if (site.mkdocs && relative(docs, srcDir))
    throw plainError(`The MkDocs pages are in ${docs}; put \`.vitepress\` there, or make that folder \`srcDir\``);
  const log = createProblemLog((line) => console.warn(`[repydoc] ${line}`));
  const { pages: generated } = site.project.apiPages();
  const blocked = syncFolder(
    join(srcDir, site.apiFolder),
    new Map(generated.map((page) => [page.file, apiPageText(page, matter)])),
  );

  function teach(md = markdown): void {
    markdown = md;
    markdownPlugin(md, site, {
      path: (env) => {
        const path = env.realPath ?? env.path;
        return typeof path === "string" ? site.pathOf(path) : undefined;
      },
      report: (problems) => log.add(problems),
    });
  }

  function leftOut({ pages }: SiteConfig): Problem[] {
    const listed = new Set(pages);
    const message = "VitePress leaves this generated page out, as it does all in `srcExclude` or in a folder `dist`";
    return generated
      .filter(({ file }) => !listed.has(`${site.apiFolder}/${file}`))
      .map(({ file }) => ({
        ruleId: "page-left-out",
        severity: "warning",
        message,
        file: join(srcDir, site.apiFolder, file),
      }));
  }

  function takePages(config: SiteConfig, scan: (pages: Page[]) => string[]): string[] {
    base = config.site.base;
    const changed = scan(pagesOf(config));
    log.set([...blocked, ...leftOut(config), ...site.problems()]);
    return changed;
  }

  return {
    ...{ site, log, generated, srcDir, teach },
    /** Scans the pages as they are now. Returns the paths of those that VitePress must render again. */
    update: (config: SiteConfig) => takePages(config, site.update),
    /** The same for a build. That renders every page, so it needs no stamps and finds the pages' problems itself. */
    scan: (config: SiteConfig) => takePages(config, site.project.scan),
  };
}
