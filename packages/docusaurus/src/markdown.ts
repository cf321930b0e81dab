import { problemsOf } from "@repydoc/model";
import { nameHeadings } from "@repydoc/project";
import { addAutodocSyntax } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import GithubSlugger from "github-slugger";
import type { Root as HastRoot } from "hast";
import type { Root } from "mdast";
import type { Processor } from "unified";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { commentId, pinHeadings } from "./headings.ts";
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
    const { siteOf, isPage, isPost, log, publish, context } = session();
    const site = siteOf(file.path);
    const page = site.project.registry.page(file.path);
    const finished = site.finish(tree, file);
    if (!isPage(file.path)) {
      log.add(problemsOf(file));
      if (finished.objects.length > 0) publish();
    }
    const slugger = new GithubSlugger();
    const { maintainCase } = context.siteConfig.markdown?.anchors ?? {};
    nameHeadings(finished, page, (title, heading) => commentId(heading) ?? slugger.slug(title, maintainCase));
    restorers.set(tree, pinHeadings(tree));
    if (isPost(file.path)) {
      // The start of a post is also shown in the blog's lists.
      visit(tree, "link", (node) => {
        if (node.url.startsWith("#") && node.data?.hProperties?.className) node.url = page?.url + node.url;
      });
    }
    for (const object of finished.objects) {
      visit(object, "text", (node) => {
        // Docusaurus would make an emoji of `:x:` in a docstring.
        if (/:[\w+-]+:/.test(node.value)) Object.assign(node, { type: "apiToken" });
      });
    }
  }

  return {
    early(this: Processor) {
      addAutodocSyntax(this, (name) =>
        session()
          .projects()
          .some(({ collector }) => collector.hasPackage(name)),
      );
      remarkAutorefs.call(this);
      return finish;
    },
    late: () => (tree: Root) => restorers.get(tree)?.(),
    rehype: () => keepFromTheme,
  };
}
