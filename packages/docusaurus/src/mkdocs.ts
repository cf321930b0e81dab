import {
  anchor,
  type Box,
  type Mkdocs,
  type MkdocsHost,
  type MkdocsPage,
  type Problem,
  type SidebarEntry,
  type Site,
  type Tab,
} from "@repydoc/host";
import type { Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";

type Attributes = Record<string, string | null | false>;

/** `null` is an attribute with no value, and `false` none. */
function jsx(name: string, given: Attributes, children: RootContent[]): RootContent {
  const attributes = Object.entries(given).flatMap(([name, value]) =>
    value === false ? [] : { type: "mdxJsxAttribute", name, value },
  );
  return { type: "mdxJsxFlowElement", name, attributes, children } as unknown as RootContent;
}

const paragraph = (children: PhrasingContent[], data: object) => ({ type: "paragraph", children, data }) as RootContent;

function box({ kind, title, children, folding }: Box): RootContent {
  if (folding)
    return jsx("Details", { open: folding === "open" && null }, [paragraph(title, { hName: "summary" }), ...children]);
  // Not a directive, which the site may have turned off.
  const isPlain = title.every(({ type }) => type === "text");
  const head = isPlain ? [] : [jsx("mdxAdmonitionTitle", {}, title)];
  const data = { hName: "admonition", hProperties: { type: kind, title: (isPlain && textOf(title)) || undefined } };
  return { type: "blockElement", data, children: [...head, ...children] } as RootContent;
}

function tabs(entries: Tab[]): RootContent {
  const items = entries.map(({ title, children, isSelected }, index) =>
    jsx("TabItem", { value: String(index), label: textOf(title).trim(), default: isSelected && null }, children),
  );
  return jsx("Tabs", {}, items);
}

function importOf(name: string): RootContent {
  const source = { type: "Literal", value: `@theme/${name}` };
  const specifiers = [{ type: "ImportDefaultSpecifier", local: { type: "Identifier", name } }];
  const body = [{ type: "ImportDeclaration", specifiers, source, attributes: [] }];
  const estree = { type: "Program", sourceType: "module", body };
  return { type: "mdxjsEsm", value: "", data: { estree } } as unknown as RootContent;
}

/** `<a name="spot">`, as older pages mark a place. */
const namedAnchor = /^<a\s+(?:name|id)=(["'])([^"'&]+)\1\s*>$/;

/** Docusaurus' check of links knows only the ids of headings and of anchors. */
function exposeIds(node: Nodes): void {
  if (!("children" in node) || node.type === "apiObject") return;
  const children: RootContent[] = node.children;
  for (const [index, child] of children.entries()) {
    const next = children[index + 1];
    const name =
      child.type === "html" && next?.type === "html" && next.value === "</a>" && namedAnchor.exec(child.value);
    if (name) children.splice(index, 2, anchor(name[2] ?? ""));
    else exposeIds(child);
  }
  const { id, ...others } = node.data?.hProperties ?? {};
  const line = node.type === "listItem" ? node.children[0] : node;
  if (!id || line?.type !== "paragraph") return;
  node.data = { ...node.data, hProperties: others };
  line.children.unshift(anchor(String(id)));
}

/** Docusaurus' own boxes, tabs and code frames. */
export function mkdocsHost(baseUrl: string): MkdocsHost {
  return {
    withDrafts: process.env.NODE_ENV !== "production",
    box,
    tabs,
    fence({ code, title, marked, firstLine }) {
      const numbers = firstLine && (firstLine === 1 ? "showLineNumbers" : `showLineNumbers=${firstLine}`);
      const quoted = title && `title=${title.includes('"') ? `'${title}'` : `"${title}"`}`;
      return { ...code, lang: code.lang ?? "text", meta: [marked, numbers, quoted].filter(Boolean).join(" ") };
    },
    finish(tree: Root): undefined {
      exposeIds(tree);
      let hasTabs = false;
      visit(tree, (node) => {
        hasTabs ||= (node as { name?: string }).name === "Tabs";
        // Docusaurus would look for the file among its sources, and drop the element's attributes.
        if ("url" in node && node.url.startsWith(`${baseUrl}assets/repydoc/`)) node.url = `pathname://${node.url}`;
      });
      if (hasTabs) tree.children.push(importOf("Tabs"), importOf("TabItem"));
    },
  };
}

/** The front matter that gives a page the address and the title that it has in MkDocs. */
export function mkdocsMatter(mkdocs: Mkdocs, path: string, text: string): object {
  const page = mkdocs.page(path, text);
  const mdx = { format: "md" };
  if (!page) return { mdx, ...(mkdocs.excludes(path) && { draft: true }) };
  const hidesContents = [page.data.hide].flat().includes("toc");
  return { mdx, title: page.title, slug: `/${page.route}`, ...(hidesContents && { hide_table_of_contents: true }) };
}

/** The pages of a written `nav` that the docs plugin did not load. */
export function leftOut({ mkdocs, project }: Site, isLoaded: (path: string) => boolean): Problem[] {
  const pagesIn = (entries: SidebarEntry[]): MkdocsPage[] =>
    entries.flatMap(({ page, children }) => [...(page ? [page] : []), ...pagesIn(children)]);
  const message =
    "Docusaurus leaves this page of `nav` out; if its name starts with `_`, give the docs plugin `exclude: []`";
  return pagesIn((project.config.site?.nav && mkdocs?.sidebar()) || [])
    .filter(({ path, data }) => !isLoaded(path) && !data.draft)
    .map(({ path }) => ({ ruleId: "page-left-out", severity: "warning", message, file: path }));
}

/** `nav` as the items of a sidebar. `ids` are those of the docs, by their paths. */
export function sidebarItems(entries: SidebarEntry[], ids: Map<string, string>): object[] {
  function itemsOf({ label, page, href, children }: SidebarEntry): object[] {
    const [id, items] = [page && ids.get(page.path), children.flatMap(itemsOf)];
    if (items.length > 0) return [{ type: "category", label, items, ...(id && { link: { type: "doc", id } }) }];
    if (id) return [{ type: "doc", id, label }];
    return href ? [{ type: "link", label, href }] : [];
  }
  return entries.flatMap(itemsOf);
}
