import { anchor, headingId, type Problem, problemsOf, remarkSyntax, type Site } from "@repydoc/host";
import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";

interface Setting {
  site: Site;
  report(problems: Problem[]): void;
  /** Whether the page's layout shows its title as a heading. */
  showsTitle(path: string): boolean;
}

/** The title above the page stands for the first object's `h1`. */
function dropTitle(tree: Root): void {
  const object = tree.children.find((node) => !/^(yaml|mdxjsEsm)$/.test(node.type));
  const [first] = object?.type === "apiObject" ? object.children : [];
  if (object?.type !== "apiObject" || first?.type !== "heading" || first.depth !== 1) return;
  const data = { hProperties: { className: ["rp-anchor"] } };
  object.children[0] = { type: "paragraph", children: [anchor(headingId(first) ?? "")], data };
}

export function createRemarkPlugin({ site, report, showsTitle }: Setting) {
  return function remarkRepydoc(this: Processor) {
    remarkSyntax.call(this, site.project.collector.hasPackage);
    return (tree: Root, file: VFile): undefined => {
      site.run(tree, file);
      // A page's problems are known from the scan, with the lines that Astro has since taken off with the front matter.
      if (!site.project.registry.page(file.path)) report(problemsOf(file));
      if (showsTitle(file.path)) dropTitle(tree);
    };
  };
}
