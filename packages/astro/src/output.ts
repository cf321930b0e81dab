import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeUrl, type Page, type Problem } from "@repydoc/host";
import { globSync } from "tinyglobby";
import { searchEntries } from "./search.ts";
import type { Session } from "./session.ts";

/** The file in which the build put a URL. */
function builtFile(output: string, url: string, { base }: Session): string | undefined {
  const path = join(output, decodeUrl(url.slice(base.length)));
  return [join(path, "index.html"), path].find((it) => existsSync(it) && statSync(it).isFile());
}

function objectsOn({ path }: Page, { site }: Session) {
  return site.project.registry.page(path)?.targets.filter(({ domain }) => domain === "py") ?? [];
}

/** A page's own URL, and those at which Starlight shows it for want of a translation. */
function urlsOf({ url }: Page, { shared, localeRoots }: Session, taken: Set<string>): string[] {
  const others = shared.has(url) ? localeRoots.map((root) => root + shared.get(url)) : [];
  return [url, ...others.filter((it) => !taken.has(it))];
}

export function allSearchEntries(output: string, session: Session): string[] {
  const taken = new Set(session.pages().map(({ url }) => url));
  return session.pages().flatMap((page) => {
    const objects = objectsOn(page, session).filter(
      ({ role, standing = "primary" }) => standing === "primary" && !role.endsWith("parameter"),
    );
    if (objects.length === 0 || !session.isStarlightPage(page.path)) return [];
    return urlsOf(page, session, taken).flatMap((url) => {
      const file = builtFile(output, url, session);
      return file ? searchEntries(url, readFileSync(file, "utf8"), objects) : [];
    });
  });
}

/** Where the default language has a folder: pages that lead on from `/api/shop/` to `/en/api/shop/`, by their files. */
export function forwardingPages(output: string, session: Session): [string, string][] {
  const { base, locales } = session;
  const moved = session.pages().filter(({ url }) => locales.main && url.startsWith(`${base}${locales.main}/api`));
  return moved.flatMap(({ url }): [string, string][] => {
    const path = url.slice(`${base}${locales.main}/`.length);
    if (!/^api($|[/.])/.test(path) || builtFile(output, base + path, session)) return [];
    const html = `<!doctype html><meta name="robots" content="noindex"><title>${url}</title>
<script>location.replace("${url}" + location.hash)</script><a href="${url}">${url}</a>\n`;
    return [[join(decodeUrl(path), path.endsWith(".html") ? "" : "index.html"), html]];
  });
}

/** The directives that were published as text, each at its page's source if that is known. */
export function rawDirectives(output: string, session: Session): Problem[] {
  const taken = new Set(session.pages().map(({ url }) => url));
  const sources = new Map(
    session
      .pages()
      .flatMap((page) => urlsOf(page, session, taken).map((url) => [builtFile(output, url, session), page.path])),
  );
  return globSync("**/*.html", { cwd: output })
    .map((file) => join(output, file))
    .flatMap((file) => session.site.checkPublished(sources.get(file) ?? file, readFileSync(file, "utf8")));
}

/** Astro publishes an entry as an empty page if a Markdown plugin throws on it, and keeps it so in its cache. */
export function emptied(output: string, session: Session): Problem[] {
  return session.pages().flatMap((page): Problem[] => {
    const file = objectsOn(page, session).length > 0 && builtFile(output, page.url, session);
    if (!file || readFileSync(file, "utf8").includes("rp-object")) return [];
    const message =
      "This page was published without its objects; `astro build --force` shows why Astro cannot render it";
    return [{ ruleId: "unexpanded-directive", severity: "error", message, file: page.path }];
  });
}

/** The pages that show objects, and that the build did not put where we expected. */
export function misplaced(built: { pathname: string }[], session: Session): Problem[] {
  const key = (path: string) => path.replace(/(index)?\.html$/, "").replace(/^\/|\/$/g, "");
  const routes = new Set(built.map(({ pathname }) => key(pathname)));
  return session
    .pages()
    .filter(
      (page) => objectsOn(page, session).length > 0 && !routes.has(key(decodeUrl(page.url.slice(session.base.length)))),
    )
    .map(({ path, url }) => ({
      ...{ ruleId: "unknown-url", severity: "warning" as const, file: path },
      message: `Links to this page lead to ${url}, where the build put nothing; say where it is with the \`url\` option`,
    }));
}
