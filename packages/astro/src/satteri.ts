import { fileURLToPath, pathToFileURL } from "node:url";
import type { Root, RootContent } from "mdast";
import { VFile } from "vfile";
import type { MarkdownProcessor, SatteriContext, SatteriPlugin } from "./host-types.ts";
import { type MarkedPage, markPage, markWhole, titleSlot } from "./marks.ts";
import type { Session } from "./session.ts";

/** Our nodes in mdast's own types, the only ones that every Sätteri takes. Emphasis adds no white space to its element. */
function plainNodes(nodes: RootContent[], title: RootContent[] = []): RootContent[] {
  return nodes.flatMap((node): RootContent | RootContent[] => {
    if (node === titleSlot) return title;
    // Within one text node, the spaces beside a line break would be trimmed.
    if (node.type === "apiToken") return node.value.split(/(\n)/).map((value) => ({ type: "text" as const, value }));
    if (!("children" in node)) return node;
    const children = plainNodes(node.children, title);
    return (node.data?.hName ? { type: "emphasis", data: node.data, children } : { ...node, children }) as RootContent;
  });
}

/** The plugins that fill the marks. The site's own run between them: they see references as links, and no docstring. */
function fillingPlugins(pageOf: (context: SatteriContext) => MarkedPage | undefined): [SatteriPlugin, SatteriPlugin] {
  function fill(mark: object, key: string | number, context: SatteriContext, title?: RootContent[]): void {
    const page = pageOf(context);
    const nodes = page?.nodes.get(key);
    if (!nodes) return;
    page?.filled.add(key);
    context.insertBefore(mark, plainNodes(nodes, title));
    context.removeNode(mark);
  }
  return [
    {
      name: "repydoc-links",
      options: { position: true },
      link: (node, context) => fill(node, node.url, context, node.children),
      html(node, context) {
        const changed = pageOf(context)?.html;
        if (changed?.[0]?.written.trim() === node.value.trim())
          context.replaceNode(node, { type: "html", value: changed.shift()?.value });
      },
      heading(node, context) {
        const [page, line] = [pageOf(context), node.position?.start.line ?? 0];
        // Starlight's plugins make the asides of a MkDocs page.
        if (page?.isWhole) return fill(node, line, context);
        // The site's plugins must not take the mark for a heading.
        if (page?.nodes.has(line)) return context.replaceNode(node, { type: "thematicBreak", data: { repydoc: line } });
        const { id, anchors = [] } = page?.headings.get(line) ?? {};
        if (id) context.setProperty(node, "data", { ...node.data, hProperties: { ...node.data?.hProperties, id } });
        context.prependChild(node, plainNodes(anchors));
      },
    },
    { name: "repydoc-objects", thematicBreak: (node, context) => fill(node, node.data?.repydoc ?? 0, context) },
  ];
}

/**
 * Sätteri parses in Rust, and no plugin can teach it a syntax. So each page goes through our pipeline first, Sätteri
 * gets it with marks in place of our syntax, and two plugins put our nodes there. Returns what to add to Astro's config.
 */
export function joinSatteri(processor: MarkdownProcessor, session: Session): object {
  // Markdown need not come from a file, but its front matter always reaches the plugins.
  const markdownPages = new WeakMap<object, MarkedPage>();
  const mdxPages = new Map<string, MarkedPage>();
  const pathOf = (url: URL) => session.site.pathOf(fileURLToPath(url));
  const [first, last] = fillingPlugins(
    ({ data, fileURL }) => (fileURL && mdxPages.get(pathOf(fileURL))) ?? markdownPages.get(data.astro.frontmatter),
  );
  processor.options.mdastPlugins?.unshift(first);
  processor.options.mdastPlugins?.push({ ...last, cacheKey: session.cacheKey() });

  function mark(source: string, url: URL | undefined): MarkedPage {
    // The parser does not count a byte order mark in its offsets.
    const file = new VFile({ path: url, value: source.replace(/^\uFEFF/, "") });
    if (session.mkdocsPath(file)) {
      const tree: Root = { type: "root", children: [] };
      session.runMkdocs(tree, file);
      return markWhole(tree);
    }
    const tree = session.site.project.parse(String(file), { path: file.path ?? "", url: "" });
    return markPage(String(file), tree, () => session.run(tree, file));
  }

  function checkFilled({ nodes, filled }: MarkedPage, file: string | undefined): void {
    if (filled.size === nodes.size) return;
    const message =
      "Not every directive and reference on this page was rendered: it needs the processor that is set under `markdown`";
    session.log.add([{ ruleId: "unexpanded-directive", severity: "error", message, file }]);
  }

  const createRenderer: MarkdownProcessor["createRenderer"] = async (shared) => {
    const renderer = await processor.createRenderer(shared);
    return {
      async render(source, { frontmatter = {}, ...options } = {}) {
        const page = mark(source, options.fileURL);
        markdownPages.set(frontmatter, page);
        try {
          return await renderer.render(page.text, { ...options, frontmatter });
        } finally {
          markdownPages.delete(frontmatter);
          checkFilled(page, options.fileURL && pathOf(options.fileURL));
        }
      },
    };
  };

  const markMdx = {
    name: "repydoc-mdx",
    enforce: "pre",
    transform: {
      order: "pre",
      handler(source: string, path: string) {
        if (!path.endsWith(".mdx")) return undefined;
        const url = pathToFileURL(path);
        const page = mark(source, url);
        mdxPages.set(pathOf(url), page);
        return { code: page.text, map: null };
      },
    },
    buildEnd(error?: Error) {
      if (!error) for (const [path, page] of mdxPages) checkFilled(page, path);
    },
  };

  return { markdown: { processor: { ...processor, createRenderer } }, vite: { plugins: [markMdx] } };
}
