import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Problem } from "@repydoc/host";
import {
  createDialectParser,
  createProblemLog,
  digest,
  isWithin,
  openSite,
  type Page,
  type ProjectOptions,
} from "@repydoc/host";
import GithubSlugger from "github-slugger";
import { writeApiPages } from "./generated.ts";
import type { Setup } from "./host-types.ts";
import { baseOf, type EntryUrl, findPages, hasStarlight } from "./pages.ts";

const logLevels = { error: "error", warning: "warn", note: "info" } as const;

export interface Options extends ProjectOptions {
  /** Without Starlight, the `layout` in the front matter of the pages that `api` generates. */
  layout?: string;
  /** Where the site shows the entries of its collections. @default `COLLECTION/ID`, and for Starlight's `ID` */
  url?: EntryUrl;
}

export type Session = Awaited<ReturnType<typeof openSession>>;

export async function openSession({ config, command, logger }: Setup, { layout, url, ...options }: Options) {
  const [source, base, isStarlight] = [fileURLToPath(config.srcDir), baseOf(config), hasStarlight(config)];
  const docs = join(source, isStarlight ? "content/docs" : "pages");
  const site = await openSite(
    { ...options, cwd: resolve(fileURLToPath(config.root), options.cwd ?? ".") },
    {
      configure: (own) => ({ docs, ...own }),
      parser: (syntax) => createDialectParser(syntax, (path) => path.endsWith(".mdx")),
      assetUrl: (path) => base + path,
      slugger() {
        const slugger = new GithubSlugger();
        const dash = config.experimental?.headingIdCompat === true ? "-" : "";
        return ({ id, title }) => id ?? slugger.slug(title).replace(/-$/, dash);
      },
    },
  );
  const log = createProblemLog((line, severity) => logger[logLevels[severity]](line));
  const unused: Problem[] =
    isStarlight && layout
      ? [
          {
            ruleId: "unknown-option",
            severity: "warning",
            message: "`layout` is not used: Starlight lays out its own pages",
          },
        ]
      : [];
  let pages: Page[] = [];

  return {
    ...{ site, log, base },
    isRoute: (path: string) => isWithin(join(source, "pages"), path),
    isStarlightPage: (path: string) => isStarlight && isWithin(docs, path),
    files: () => site.files(base),
    /** Of all that we add to the pages. */
    digest: () =>
      digest(JSON.stringify(pages.flatMap(({ path }) => (site.stamp(path) ? [path, site.stamp(path)] : [])))),

    /** Takes in what has changed on the disk. Returns the pages to which we now add something else. */
    update(): string[] {
      site.refresh();
      writeApiPages(join(docs, "api"), site.project.apiPages().pages, isStarlight, layout);
      pages = findPages(config, command === "dev", url);
      const stale = site.update(pages);
      log.set([...unused, ...site.problems()]);
      return stale;
    },

    /** The pages that show objects, and that the build did not put where we expected. */
    misplaced(built: string[]): Problem[] {
      const key = (path: string) =>
        decodeURI(path)
          .replace(/(index)?\.html$/, "")
          .replace(/^\/|\/$/g, "");
      const routes = new Set(built.map((path) => key(encodeURI(path))));
      const showsObjects = (page: Page) =>
        site.project.registry.page(page.path)?.targets.some(({ domain }) => domain === "py");
      return pages
        .filter((page) => showsObjects(page) && !routes.has(key(page.url.slice(base.length))))
        .map(({ path, url }) => ({
          ...{ ruleId: "unknown-url", severity: "warning" as const, file: path },
          message: `Links to this page lead to ${url}, where the build put nothing; say where it is with the \`url\` option`,
        }));
    },
  };
}
