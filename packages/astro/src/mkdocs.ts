import { posix } from "node:path";
import {
  anchor,
  type Box,
  headingId,
  type MkdocsHost,
  type MkdocsPage,
  type ProjectOptions,
  readMkdocsSidebar,
  type SidebarEntry,
  withoutStack,
} from "@repydoc/host";
import type { Root, RootContent } from "mdast";

const asides = { note: "note", info: "note", tip: "tip", warning: "caution", danger: "danger" };

function box({ kind, title, children, folding }: Box): RootContent {
  if (folding) {
    const summary = { type: "paragraph", children: title, data: { hName: "summary" } };
    const data = { hName: "details", hProperties: folding === "open" ? { open: true } : {} };
    return { type: "blockElement", data, children: [summary, ...children] } as RootContent;
  }
  const label = title.length > 0 ? [{ type: "paragraph", children: title, data: { directiveLabel: true } }] : [];
  const directive = { type: "containerDirective", name: asides[kind], attributes: {} };
  return { ...directive, children: [...label, ...children] } as unknown as RootContent;
}

/** Starlight shows the title itself. */
function dropHeading(tree: Root): undefined {
  const index = tree.children.findIndex((node) => node.type === "heading" && node.depth === 1);
  const heading = tree.children[index];
  if (heading?.type !== "heading") return;
  const id = headingId(heading);
  const children = [...(id ? [anchor(id)] : []), ...heading.children.filter(({ type }) => type === "anchor")];
  tree.children[index] = { type: "paragraph", children, data: { hProperties: { className: ["rp-anchor"] } } };
}

/** Starlight's asides, and the frames of Expressive Code, which has no line numbers of its own. */
export const starlightForms: MkdocsHost = {
  box,
  fence({ code, title, marked, firstLine }) {
    const numbers = firstLine && `showLineNumbers startLineNumber=${firstLine}`;
    const meta = [title && `title=${JSON.stringify(title)}`, marked, numbers].filter(Boolean).join(" ");
    return { ...code, lang: code.lang ?? "text", meta };
  },
  finish: dropHeading,
};

/** The file that stands for a page in the site's own folder. The processor finds the page by it. */
export const standInOf = ({ route }: MkdocsPage, isStarlight: boolean): string =>
  isStarlight ? `${route || "index"}.md` : posix.join(route, "index.md");

export const isStandIn = (text: string): boolean =>
  /\n---\s+repydoc shows \S+ here \(\w*\)\. Edit that file\.\s*$/.test(text);

/** `stamp` is there for Astro's cache and watcher, which know a page by its text. */
export function standInText(page: MkdocsPage, stamp: string | undefined, more: object): string {
  const { description } = page.data;
  const matter = { title: page.title, ...(typeof description === "string" && { description }), ...more };
  const lines = Object.entries(matter).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join("")}---\n\nrepydoc shows ${encodeURI(page.file)} here (${stamp}). Edit that file.\n`;
}

export function starlightMatter({ route, data }: MkdocsPage, locale: string): object {
  const slug = [locale, route].filter(Boolean).join("/") || "index";
  return { slug, editUrl: false, ...([data.hide].flat().includes("toc") && { tableOfContents: false }) };
}

type Item = { label: string; link: string } | { label: string; collapsed: boolean; items: Item[] };

function itemOf({ label, page, href, children }: SidebarEntry): Item {
  const link = page ? `/${page.route}` : (href ?? "");
  if (children.length === 0) return { label, link };
  // A group is no link in Starlight.
  return { label, collapsed: true, items: [...(page ? [{ label: "Overview", link }] : []), ...children.map(itemOf)] };
}

/** A MkDocs project's `nav` as Starlight's `sidebar`. It takes the integration's options. */
export async function mkdocsSidebar(options: ProjectOptions = {}): Promise<Item[]> {
  return (await withoutStack(() => readMkdocsSidebar(options))).map(itemOf);
}
