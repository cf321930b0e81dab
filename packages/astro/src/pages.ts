import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "@repydoc/host";
import { pathToUrl, readYaml } from "@repydoc/host";
import { slug } from "github-slugger";
import { globSync } from "tinyglobby";
import type { AstroConfig } from "./host-types.ts";

/** An entry of a content collection. */
export interface Entry {
  /** The name of its folder in `src/content`. */
  collection: string;
  /** As Astro gives it: its `slug`, or its path in the collection. */
  id: string;
  /** Its front matter. */
  data: Record<string, unknown>;
}

/** An entry's path below the site's `base`: `false` if it has no page, and nothing for the default. */
export type EntryUrl = (entry: Entry) => string | false | undefined;

export const hasStarlight = (config: AstroConfig) =>
  config.integrations.some(({ name }) => name === "@astrojs/starlight");
export const baseOf = ({ base }: AstroConfig) => base.replace(/^\/?/, "/").replace(/\/?$/, "/");

function frontMatterOf(markdown: string): Record<string, unknown> {
  const { value } = readYaml(/^\uFEFF?\s*---\r?\n([\s\S]*?)\r?\n---/.exec(markdown)?.[1] ?? "");
  return Object(value);
}

export function urlOf(route: string, config: AstroConfig, isIndex: boolean): string {
  const path = pathToUrl(route.replace(/(^|\/)index$|^\/|\/$/g, ""));
  if (!path) return baseOf(config);
  const { format } = config.build;
  if (format === "file" || (format === "preserve" && !isIndex)) return `${baseOf(config)}${path}.html`;
  return baseOf(config) + path + (config.trailingSlash === "never" ? "" : "/");
}

/**
 * The Markdown in `src/pages` and `src/content`, with the URLs that it will have. Astro renders content before it knows
 * any route, so they are worked out here, and compared with the real ones after the build. One of the `earlier` pages
 * whose text is the same is taken as it is.
 */
export function findPages(config: AstroConfig, withDrafts: boolean, entryUrl?: EntryUrl, earlier: Page[] = []): Page[] {
  const known = new Map(earlier.map((page) => [page.path, page]));
  const source = fileURLToPath(config.srcDir);
  return globSync("{pages,content}/**/[^_]*.{md,mdx,markdown}", { cwd: source })
    .sort()
    .flatMap((file) => {
      const path = join(source, file);
      const value = readFileSync(path, "utf8");
      const same = known.get(path);
      if (same?.value === value) return same;
      const [top, ...parts] = file.replace(/\.\w+$/, "").split("/");
      if (top === "pages") {
        if (parts.some((part) => part.startsWith("_"))) return [];
        return { path, value, url: urlOf(parts.join("/"), config, parts.at(-1) === "index") };
      }
      const [collection = "", ...rest] = parts;
      const data = frontMatterOf(value);
      const id = String(
        data.slug ??
          rest
            .map((part) => slug(part))
            .join("/")
            .replace(/\/index$/, ""),
      );
      const isStarlight = collection === "docs" && hasStarlight(config);
      if (isStarlight && data.draft === true && !withDrafts) return [];
      const route = entryUrl?.({ collection, id, data }) ?? (isStarlight ? id : `${collection}/${id}`);
      return route === false ? [] : { path, value, url: urlOf(route, config, false) };
    });
}
