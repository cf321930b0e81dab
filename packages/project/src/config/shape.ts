import type { InventoryConfig, RegistryOptions } from "@repydoc/autorefs";
import { type AutodocSettings, autodocShape, functionSchema } from "@repydoc/remark-autodoc";
import type { Pluggable } from "unified";
import * as z from "zod/mini";
import { type GatesConfig, gatesShape } from "./gates.ts";
import { apiEntry, type LayoutConfig } from "./layout.ts";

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

const plugin = z.union([z.string(), functionSchema(), z.record(z.string(), z.unknown())]);
const plugins = z.array(z.union([plugin, z.tuple([plugin], z.unknown())]));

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
  docs: z.string(),
  title: z.string(),
  site: z.partial(
    z.strictObject({ nav: z.array(z.string()), lang: z.string(), remarkPlugins: plugins, rehypePlugins: plugins }),
  ),
  strict: z.boolean(),
  cache: z.union([z.string(), z.boolean()]),
};

/** A unified plugin, or the npm package or file that exports it; alone, or in a list with its options. */
export type SitePlugin = Pluggable | string | [string, ...unknown[]];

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
  /** The folder of Markdown pages, where a docstring's relative links are looked up too. @default the host's */
  docs?: string;
  /** The project's name, for the site and for `objects.inv`. @default the first documented package's */
  title?: string;
  /** Settings of the built-in site. */
  site?: {
    /** Pages and folders, below the docs folder, that come first in the sidebar, in this order. */
    nav?: string[];
    /** The language that the pages are written in. @default "en" */
    lang?: string;
    /** Run on each page once its directives are expanded, and before its references are resolved. */
    remarkPlugins?: SitePlugin[];
    /** Run on each page's HTML tree. */
    rehypePlugins?: SitePlugin[];
  };
  /** Whether a warning fails the build. @default false */
  strict?: boolean;
  /** The cache's folder, or `false` for none. @default `node_modules/.cache/repydoc`, or the user's cache */
  cache?: string | boolean;
}
