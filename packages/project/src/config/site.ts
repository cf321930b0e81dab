import { functionSchema } from "@repydoc/remark-autodoc";
import type { Pluggable } from "unified";
import * as z from "zod/mini";

const texts = z.array(z.string());
const oneOrMore = z.union([z.string(), texts]);
const plugin = z.union([z.string(), functionSchema(), z.record(z.string(), z.unknown())]);
const plugins = z.array(z.union([plugin, z.tuple([plugin], z.unknown())]));
const script = z.strictObject({
  path: z.string(),
  type: z.optional(z.string()),
  defer: z.optional(z.boolean()),
  async: z.optional(z.boolean()),
});

export const siteShape = z.partial(
  z.strictObject({
    // What is below a title is checked where the sidebar is made, with the place of each mistake.
    nav: z.array(z.union([z.string(), z.record(z.string(), z.unknown())])),
    nav_only: z.boolean(),
    nav_file: z.string(),
    not_in_nav: oneOrMore,
    exclude_docs: oneOrMore,
    exclude_regex: oneOrMore,
    draft_docs: oneOrMore,
    use_directory_urls: z.boolean(),
    section_anchors: z.boolean(),
    redirects: z.record(z.string(), z.string()),
    api_folder: z.string().check(z.regex(/^[^./\\:][^/\\:]*(\/[^./\\:][^/\\:]*)*$/)),
    assets: texts,
    site_url: z.string().check(z.regex(/^https?:\/\/[^/\s?#]+[^\s?#]*$/i)),
    description: z.string(),
    repo_url: z.string(),
    repo_name: z.string(),
    edit_uri: z.string(),
    logo: z.string(),
    favicon: z.string(),
    palette: z.partial(
      z.strictObject({ primary: z.string(), accent: z.string(), scheme: z.enum(["auto", "light", "dark"]) }),
    ),
    copyright: z.string(),
    social: z.array(z.strictObject({ link: z.string(), name: z.optional(z.string()) })),
    extra_css: texts,
    extra_javascript: z.array(z.union([z.string(), script])),
    lang: z.string(),
    remarkPlugins: plugins,
    rehypePlugins: plugins,
  }),
);

/** A unified plugin, or the npm package or file that exports it; alone, or in a list with its options. */
export type SitePlugin = Pluggable | string | [string, ...unknown[]];

/** A page, a folder, a pattern or a web address; or a title with one of those, or with a list. */
export type NavEntry = string | { [title: string]: string | NavEntry[] };

/** Settings of the built-in site. Pages and files are named from the docs folder, and patterns are `.gitignore`'s. */
export interface SiteConfig {
  /** Plain names come first in their folders, in this order. With titles, or `nav_only`, it is the sidebar's tree. */
  nav?: NavEntry[];
  /** Whether the sidebar leaves out the pages that `nav` does not name. @default false */
  nav_only?: boolean;
  /** The name of the Markdown lists that give their folders' sidebars, such as `SUMMARY.md`. */
  nav_file?: string;
  /** Patterns of pages that are built, and are not in the sidebar unless `nav` names them. */
  not_in_nav?: string | string[];
  /** Patterns of pages and files that are left out. */
  exclude_docs?: string | string[];
  /** The same, as regular expressions that match from a path's start. */
  exclude_regex?: string | string[];
  /** Patterns of pages and files that only `serve` shows. */
  draft_docs?: string | string[];
  /** Whether `a/b.md` has the address `a/b/`, in place of `a/b.html`. @default false */
  use_directory_urls?: boolean;
  /** Whether a docstring's sections have the anchors that Quarto gives them, such as `#examples`. @default false */
  section_anchors?: boolean;
  /** Pages that are gone, each with the page or the web address that it leads to now. */
  redirects?: Record<string, string>;
  /** The folder of the generated pages. @default "api" */
  api_folder?: string;
  /** Folders, beside the config, whose images, fonts, styles and scripts are copied to the site's root. */
  assets?: string[];
  /** Where the site is published. With it come canonical links, a sitemap and a 404 page. */
  site_url?: string;
  /** For search engines, on a page with none of its own. */
  description?: string;
  /** The project's repository, for a link in the bar. */
  repo_url?: string;
  /** That link's text. @default the last two parts of its path */
  repo_name?: string;
  /** Where a page is edited, from `repo_url`: `edit/main/docs/`. The page's file goes at `{path}`, or at the end. */
  edit_uri?: string;
  logo?: string;
  favicon?: string;
  /** `primary` and `accent` are CSS colours or Material's names. `scheme` is what a reader sees at first. */
  palette?: { primary?: string; accent?: string; scheme?: "auto" | "light" | "dark" };
  /** HTML for each page's foot. */
  copyright?: string;
  /** Links for each page's foot. */
  social?: { link: string; name?: string }[];
  extra_css?: string[];
  extra_javascript?: (string | { path: string; type?: string; defer?: boolean; async?: boolean })[];
  /** The language that the pages are written in. @default "en" */
  lang?: string;
  /** Run on each page once its directives are expanded, and before its references are resolved. */
  remarkPlugins?: SitePlugin[];
  /** Run on each page's HTML tree. */
  rehypePlugins?: SitePlugin[];
}
