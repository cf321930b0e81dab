import { posix, resolve } from "node:path";
import { isMapping, mappingOf } from "@repydoc/model";
import { readYaml } from "@repydoc/remark-autodoc";
import { mkdocsSlug } from "@repydoc/remark-mkdocs";
import { globSync } from "tinyglobby";
import { textOf } from "../written.ts";
import type { Named } from "./read.ts";
import type { Translation } from "./translation.ts";

interface Post {
  /** Below the docs folder. */
  file: string;
  isDraft: boolean;
  /** As `2025-02-10`. */
  date: string;
  slug: string;
}

function readPost(file: string, text: string): Post {
  const [, yaml = "", body = text] = /^---\s(.*?)^---(.*)/ms.exec(text) ?? [];
  const { draft, date, slug, title = /^# +(.+)/m.exec(body)?.[1] ?? "" } = mappingOf(readYaml(yaml).value);
  const created = mappingOf(date).created ?? date;
  const slugify = mkdocsSlug({ toc: { slugify: "pymdownx.slugs.uslugify" } });
  return {
    file,
    isDraft: draft === true,
    date: created instanceof Date ? created.toISOString().slice(0, 10) : "",
    slug: slug ? String(slug) : slugify(String(title)),
  };
}

/** Puts the posts below the blog's own page. */
function withPosts(entry: unknown, index: string, posts: string[], title = "Blog"): unknown {
  if (Array.isArray(entry))
    return entry.flatMap((item) =>
      item === index ? (title ? [{ [title]: [index, ...posts] }] : [index, ...posts]) : withPosts(item, index, posts),
    );
  if (!isMapping(entry)) return entry;
  const below = (held: unknown) => withPosts(held === index ? [index] : held, index, posts, "");
  return Object.fromEntries(Object.entries(entry).map(([key, held]) => [key, below(held)]));
}

/** Material's blog: its posts are plain pages, newest first in the sidebar, and their addresses lead to those. */
export function translateBlog({ theirs, folder, docs, set, add, leave }: Translation, { settings, keys }: Named): void {
  const { blog_dir = "blog", post_dir = "{blog}/posts", post_url_format: format = "{date}/{slug}" } = settings;
  const within = posix.normalize(String(post_dir).replace("{blog}", String(blog_dir)));
  const posts = globSync("**/*.md", { cwd: resolve(folder, docs, within) })
    .map((name) => readPost(`${within}/${name}`, textOf(resolve(folder, docs, within, name))))
    .sort((a, b) => b.date.localeCompare(a.date, "en") || a.file.localeCompare(b.file, "en"));
  const drafts = settings.draft ? [] : posts.filter((post) => post.isDraft);
  add(
    "site.draft_docs",
    drafts.map(({ file }) => `/${file.replace(/[[\]*?]/g, "\\$&")}`),
    keys,
  );
  const files = posts.map(({ file }) => file);
  if (theirs.nav) set("site.nav", withPosts(theirs.nav, posix.join(String(blog_dir), "index.md"), files), ["nav"]);

  const redirects = posts.flatMap((post) => {
    const [yyyy, MM, dd] = post.date.split("-");
    const date = String(settings.post_url_date_format ?? "yyyy/MM/dd").replace(
      /yyyy|MM|dd/g,
      (it) => ({ yyyy, MM, dd })[it] ?? "",
    );
    const parts: Record<string, string> = { date, slug: post.slug, file: posix.basename(post.file, ".md") };
    const old = `${posix.join(
      String(blog_dir),
      String(format).replace(/\{(\w+)\}/g, (all, key) => parts[key] ?? all),
    )}.md`;
    const isKnown = post.date && post.slug && !old.includes("{");
    return isKnown && old !== post.file && !drafts.includes(post) ? [[old, post.file]] : [];
  });
  add("site.redirects", Object.fromEntries(redirects), keys);
  leave("`blog`", "its posts are plain pages, with no excerpts, authors, archive or categories");
}
