import { problemsOf, remarkSyntax } from "@repydoc/host";
import type { Root as HastRoot } from "hast";
import type { Root } from "mdast";
import type { Processor } from "unified";
import { SKIP, visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { pinHeadings, takeCommentIds } from "./headings.ts";
import type { Session } from "./session.ts";

const themed = new Set(["code", "details", "pre"]);

/**
 * The theme makes a code block of any `code` that holds a link, and its own box of `details`. MDX leaves an element
 * alone if it was written as JSX.
 */
function keepFromTheme(tree: HastRoot): undefined {
  const isOurs = (node: unknown) =>
    /^rp-/.test(String((node as { properties?: { className?: string[] } }).properties?.className));
  visit(tree, "element", (node, _, parent) => {
    const isListing =
      node.tagName === "pre" && parent?.type === "element" && String(parent.properties.className).includes("rp-code");
    if (!themed.has(node.tagName) || !(isOurs(node) || isListing)) return;
    node.data = { ...node.data, _mdxExplicitJsx: true } as typeof node.data;
  });
}

/** Plugins to run before Docusaurus' own remark plugins, after them, and on the HTML tree. */
export function markdownPlugins(session: () => Session) {
  const restorers = new WeakMap<Root, () => void>();

  function finish(tree: Root, file: VFile): undefined {
    const { siteOf, isPage, isPost, log, publish } = session();
    const site = siteOf(file.path);
    const page = site.project.registry.page(file.path);
    site.run(tree, file);
    const objects: Root["children"] = [];
    visit(tree, "apiObject", (node) => {
      objects.push(node);
      return SKIP;
    });
    if (!isPage(file.path)) {
      log.add(problemsOf(file));
      if (objects.length > 0) publish();
    }
    restorers.set(tree, pinHeadings(tree));
    if (isPost(file.path)) {
      // The start of a post is also shown in the blog's lists.
      visit(tree, "link", (node) => {
        if (node.url.startsWith("#") && node.data?.hProperties?.className) node.url = page?.url + node.url;
      });
    }
    visit(tree, "image", (node) => {
      // Docusaurus would give it the size of its file, and a figure's is twice as large.
      if (node.data?.hProperties?.width && node.url.startsWith("/assets/repydoc/"))
        node.url = `pathname://${session().context.baseUrl}${node.url.slice(1)}`;
    });
    for (const object of objects) {
      visit(object, "text", (node) => {
        // Docusaurus would make an emoji of `:x:` in a docstring.
        if (/:[\w+-]+:/.test(node.value)) Object.assign(node, { type: "apiToken" });
      });
    }
  }

  return {
    early(this: Processor) {
      remarkSyntax.call(this, (name) =>
        session()
          .projects()
          .some(({ collector }) => collector.hasPackage(name)),
      );
      this.data("fromMarkdownExtensions")?.push({ transforms: [takeCommentIds] });
      return finish;
    },
    late: () => (tree: Root) => restorers.get(tree)?.(),
    rehype: () => keepFromTheme,
  };
}
