import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  apiPageText,
  createProblemLog,
  openSite,
  type Page,
  type Problem,
  type ProjectOptions,
  pathToUrl,
  syncFolder,
} from "@repydoc/host";
import markdownPlugin, { scanner } from "@repydoc/markdown-it";
import type { MarkdownIt, SiteConfig } from "./host-types.ts";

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
  const site = await openSite(options, {
    assetUrl: (path) => base + path,
    configure: (own) => ({ docs: srcDir, ...own }),
    parser:
      () =>
      (value, { path }) =>
        scanner(markdown).parse({ path, value }),
  });
  const log = createProblemLog((line) => console.warn(`[repydoc] ${line}`));
  const { pages: generated } = site.project.apiPages();
  const blocked = syncFolder(
    join(srcDir, "api"),
    new Map(generated.map((page) => [page.file, apiPageText(page, matter)])),
  );

  function teach(md = markdown): void {
    markdown = md;
    markdownPlugin(md, site, {
      path: (env) => (env.realPath ?? env.path) as string | undefined,
      report: (problems) => log.add(problems),
    });
  }

  function leftOut({ pages }: SiteConfig): Problem[] {
    const listed = new Set(pages);
    const message = "VitePress leaves this generated page out, as it does all in `srcExclude` or in a folder `dist`";
    return generated
      .filter(({ file }) => !listed.has(`api/${file}`))
      .map(({ file }) => ({ ruleId: "page-left-out", severity: "warning", message, file: join(srcDir, "api", file) }));
  }

  return {
    ...{ site, log, generated, srcDir, teach },
    /** Scans the pages as they are now. Returns the paths of those that VitePress must render again. */
    update(config: SiteConfig): string[] {
      base = config.site.base;
      const changed = site.update(pagesOf(config));
      log.set([...blocked, ...leftOut(config), ...site.problems()]);
      return changed;
    },
  };
}
