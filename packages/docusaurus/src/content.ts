import { resolve } from "node:path";
import type { Page } from "@repydoc/host";
import type { AllContent, LoadContext, Source } from "./host-types.ts";
import type { Reader } from "./reader.ts";

/** The pages that share one set of Python sources and one inventory. */
export interface Part {
  pages: Page[];
  /** The URL of its docs. */
  url?: string;
  /** Whether it is the version that readers get first. */
  isLast?: boolean;
}

export interface Content {
  /** By the name of their docs version. The blog and the plain pages belong to `current`. */
  parts: Map<string, Part>;
  posts: Set<string>;
}

export const current = "current";

export const sourcePath = (source: string, siteDir: string) => resolve(siteDir, source.replace(/^@site\//, ""));

export function readContent(
  all: AllContent,
  { siteDir, baseUrl, siteConfig }: LoadContext,
  read: Reader["page"],
): Content {
  function urlOf(permalink: string): string {
    if (siteConfig.trailingSlash === undefined || permalink === baseUrl) return permalink;
    return permalink.replace(/\/?$/, siteConfig.trailingSlash ? "/" : "");
  }
  const pageOf = ({ source, permalink, frontMatter }: Source) =>
    read(sourcePath(source, siteDir), urlOf(permalink), frontMatter);

  const blogs = Object.values(all["docusaurus-plugin-content-blog"] ?? {});
  const posts = blogs.flatMap((blog) => blog?.blogPosts ?? []).map((post) => pageOf(post.metadata));
  const plain = Object.values(all["docusaurus-plugin-content-pages"] ?? {}).flatMap((pages) => pages ?? []);
  const pages = [...posts, ...plain.filter((page) => page.type === "mdx").map(pageOf)];
  const parts = new Map<string, Part>([[current, { pages }]]);
  for (const { loadedVersions } of Object.values(all["docusaurus-plugin-content-docs"] ?? {})) {
    for (const { versionName, path, isLast, docs } of loadedVersions) {
      const part = { url: path, isLast, pages: [], ...parts.get(versionName) };
      parts.set(versionName, { ...part, pages: [...part.pages, ...docs.map(pageOf)] });
    }
  }
  return { parts, posts: new Set(posts.map((post) => post.path)) };
}
