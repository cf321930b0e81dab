import type { InventoryConfig, RegistryOptions } from "@repydoc/autorefs";
import { type AutodocSettings, autodocShape, functionSchema } from "@repydoc/remark-autodoc";
import { type ExecuteSettings, executeShape } from "@repydoc/remark-execute";
import type { MarkdownExtensions } from "@repydoc/remark-mkdocs";
import * as z from "zod/mini";
import { type GatesConfig, gatesShape } from "./gates.ts";
import { apiEntry, type LayoutConfig } from "./layout.ts";
import { type SiteConfig, siteShape } from "./site.ts";

const text = z.optional(z.string());
const texts = z.array(z.string());
const inventory = z.strictObject({
  url: z.string(),
  base_url: text,
  baseUrl: text,
  name: text,
  domains: z.optional(z.array(z.string())),
});
const alias = z.nullable(z.string());

export const configShape = {
  ...autodocShape,
  inventories: z.array(z.union([z.string(), inventory])),
  aliases: z.record(z.string(), z.union([alias, z.array(alias)])),
  rewrite: functionSchema(),
  api: z.array(apiEntry),
  history: z.union([
    z.boolean(),
    z.partial(
      z.strictObject({
        packages: texts,
        tag_prefix: z.string(),
        since: z.string(),
        badges: z.boolean(),
        page: z.union([z.boolean(), z.string()]),
      }),
    ),
  ]),
  ...gatesShape,
  execute: executeShape,
  docs: z.string(),
  title: z.string(),
  site: siteShape,
  mkdocs: z.union([
    z.boolean(),
    z.string(),
    z.partial(
      z.strictObject({
        extensions: z.union([
          z.array(z.union([z.string(), z.record(z.string(), z.unknown())])),
          z.record(z.string(), z.unknown()),
        ]),
        root: z.string(),
      }),
    ),
  ]),
  strict: z.boolean(),
  cache: z.union([z.string(), z.boolean()]),
};

type OneOrMore<T> = T | T[];

/** The keys of `repydoc.config.*`, which are also every adapter's options. */
export interface Config extends AutodocSettings, GatesConfig, Pick<RegistryOptions, "aliases" | "rewrite"> {
  /** Other projects to link into. */
  inventories?: (string | InventoryConfig)[];
  /** The reference pages to generate: a package's name for a page a module, or a layout of sections and pages. */
  api?: OneOrMore<string | LayoutConfig>;
  /** Whether to compare the release tags, for "added in" and "changed in" and a page of changes. @default false */
  history?:
    | boolean
    | {
        /** @default those of `api` */
        packages?: string[];
        /** What a release's tag has before its number, as `shop-` in `shop-v1.4`. */
        tag_prefix?: string;
        /** The release to start from. @default the first */
        since?: string;
        /** @default true */
        badges?: boolean;
        /** The title of the page of changes, or `false` for no page. @default "API changes" */
        page?: boolean | string;
      };
  /** Whether to run the examples that ask for it, and keep their results. It runs their code. @default false */
  execute?: boolean | ExecuteSettings;
  /** The folder of Markdown pages, where a docstring's relative links are looked up too. @default the host's */
  docs?: string;
  /** The project's name, for the site and for `objects.inv`. @default the first documented package's */
  title?: string;
  /** Settings of the built-in site. */
  site?: SiteConfig;
  /**
   * Whether pages are in the Markdown of MkDocs: with all its usual extensions, or with the `extensions` given, whose
   * snippets start from `root`. The path of a `mkdocs.yml` or `zensical.toml` takes that file's other settings too.
   * @default false
   */
  mkdocs?: boolean | string | { extensions?: MarkdownExtensions; root?: string };
  /** Whether a warning fails the build. @default false */
  strict?: boolean;
  /** The cache's folder, or `false` for none. @default `node_modules/.cache/repydoc`, or the user's cache */
  cache?: string | boolean;
}
