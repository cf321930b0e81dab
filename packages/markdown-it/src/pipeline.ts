import { type Problem, problemsOf } from "@repydoc/model";
import type { Project } from "@repydoc/project";
import { remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import { remarkExecute } from "@repydoc/remark-execute";
import type { Root, RootContent } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";

/** The remark plugins. markdown-it decides where our syntax stands, and they decide what it means. */
export interface Pipeline {
  project: Project;
  /** The first block of a few lines that hold a directive or a reference. */
  parse(piece: string): RootContent | undefined;
  /** Replaces a page's directives and examples with what they show. */
  expand(tree: Root, path: string): Problem[];
}

export function createPipeline(project: Project): Pipeline {
  const syntax: PluggableList = [[remarkAutodoc, project], remarkAutorefs];
  // What an example prints must become mdast, which markdown-it does not give.
  const printed = unified().use(remarkParse).use(remarkGfm).use(syntax);
  const examples = { examples: project.examples, parser: (markdown: string) => printed.parse(markdown) };
  const processor = unified().use(remarkParse).use(remarkExecute, examples).use(syntax).freeze();
  return {
    project,
    parse: (piece) => processor.parse(piece).children[0],
    expand(tree, path) {
      const file = new VFile({ path: path || undefined, value: "" });
      processor.runSync(tree, file);
      return problemsOf(file);
    },
  };
}
