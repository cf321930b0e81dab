import { type Problem, problemsOf } from "@repydoc/model";
import { type CheckedSite, nameHeadings } from "@repydoc/project";
import { addAutodocSyntax } from "@repydoc/remark-autodoc";
import { anchor, headingId, remarkAutorefs } from "@repydoc/remark-autorefs";
import type { ApiObject } from "@repydoc/render";
import GithubSlugger from "github-slugger";
import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";

interface Setting {
  site: CheckedSite;
  report(problems: Problem[]): void;
  /** Whether the page's layout shows its title as a heading. */
  showsTitle(path: string): boolean;
  keepsTrailingDash: boolean;
}

/** The title above the page stands for the first object's `h1`. */
function dropTitle(tree: Root, object: ApiObject | undefined): void {
  const [first] = object?.children ?? [];
  if (!object || first?.type !== "heading" || first.depth !== 1) return;
  if (tree.children.find((node) => !/^(yaml|mdxjsEsm)$/.test(node.type)) !== object) return;
  const data = { hProperties: { className: ["rp-anchor"] } };
  object.children[0] = { type: "paragraph", children: [anchor(headingId(first) ?? "")], data };
}

export function createRemarkPlugin({ site, report, showsTitle, keepsTrailingDash }: Setting) {
  return function remarkRepydoc(this: Processor) {
    addAutodocSyntax(this, (name) => site.project.collector.hasPackage(name));
    remarkAutorefs.call(this);
    return (tree: Root, file: VFile): undefined => {
      const page = site.project.registry.page(file.path);
      const finished = site.finish(tree, file);
      // A page's problems are known from the scan, with the lines that Astro has since taken off with the front matter.
      if (!page) report(problemsOf(file));
      const slugger = new GithubSlugger();
      nameHeadings(finished, page, (title) => slugger.slug(title).replace(/-$/, keepsTrailingDash ? "-" : ""));
      if (showsTitle(file.path)) dropTitle(tree, finished.objects[0]);
    };
  };
}
