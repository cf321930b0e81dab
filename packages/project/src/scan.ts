import {
  mdastSpots,
  type RegisteredPage,
  type Slugger,
  scannedHeadings,
  spotTargets,
  type Target,
  titleTarget,
} from "@repydoc/autorefs";
import type { Problem } from "@repydoc/model";
import { type Autodoc, type PageOutline, readFrontMatter, remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import type { PageExamples } from "@repydoc/remark-execute";
import { type Forward, forwardsOf, type PlacedGap } from "@repydoc/render";
import type { Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import remarkFrontmatter from "remark-frontmatter";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";

export interface Page {
  /** Its source file, which is also its vfile's `path`. A generated page has one too, though nothing is there. */
  path: string;
  /** Where the site has it, from the site's root: `/guide/start.html`, `/guide/start/`. */
  url: string;
  /** Its Markdown. A page from another tool has none, and gives `targets`. */
  value?: string | Uint8Array;
  /** More link targets on it. */
  targets?: Target[];
  /** @default the `title` of its front matter, or its first top-level heading */
  title?: string;
}

export interface ScannedPage extends RegisteredPage {
  title?: string;
  wantsBacklinks: boolean;
  forwards: Forward[];
  gaps: PlacedGap[];
  examples?: PageExamples;
  /** What is wrong with its directives. Rendering the page reports the same. */
  problems: Problem[];
}

/** With `isPrinted`, the Markdown is not the page's text but what one of its examples printed. */
export type PageParser = (markdown: string, page: Page, isPrinted?: boolean) => Root;

/** The scan's parser where the host gives none: CommonMark and front matter, with these plugins for our syntax. */
export function plainParser(syntax: PluggableList): PageParser {
  const processor = unified().use(remarkParse).use(remarkFrontmatter, ["yaml", "toml"]).use(syntax);
  return (markdown) => processor.parse(markdown);
}

/** The plugins that read our syntax. */
export const syntaxFor = (autodoc: Autodoc): PluggableList => [[remarkAutodoc, autodoc], remarkAutorefs];

function firstHeading(tree: Root): string | undefined {
  const heading = tree.children.find((node) => node.type === "heading" && node.depth === 1);
  return heading && textOf(heading, { includeHtml: false });
}

/** A page is a target too: by Sphinx's name for it, `guide/start`, and by its title. */
function pageTargets(url: string, title: string | undefined): Target[] {
  const name = url
    .replace(/^\/|\.html?$|\/$/g, "")
    .replace(/(%[\da-f]{2})+/gi, (text) => Buffer.from(text.replaceAll("%", ""), "hex").toString());
  const target: Target = { name: name || "index", domain: "std", role: "doc", title, standing: "heading" };
  return title ? [titleTarget({ ...target, title }), target] : [target];
}

/** What a page offers to link to, found without rendering it. */
export function scanPage(page: Page, tree: Root, outline: PageOutline, slugs?: Slugger): ScannedPage {
  const matter = readFrontMatter(tree);
  const title = page.title ?? matter.title ?? firstHeading(tree);
  const taken = outline.targets.flatMap((target) => target.id ?? []);
  const spots = mdastSpots(tree);
  return {
    path: page.path,
    url: page.url,
    title,
    wantsBacklinks: outline.parts.some(
      ({ outline: { root } }) => root?.options.backlinks || root?.options.member_options.backlinks,
    ),
    version: outline.version,
    forwards: outline.parts.flatMap(({ outline: { root, collector, version } }) =>
      root ? forwardsOf(root, collector, version) : [],
    ),
    gaps: outline.gaps,
    headings: scannedHeadings(spots, taken, slugs),
    targets: [
      ...pageTargets(page.url, title),
      ...outline.targets,
      ...spotTargets(spots, taken, slugs),
      ...(page.targets ?? []),
    ],
    problems: [...matter.problems, ...outline.problems].map((problem) => ({
      ...problem,
      file: problem.file ?? page.path,
    })),
  };
}
