import { type Problem, problemsOf } from "@repydoc/model";
import type { Project } from "@repydoc/project";
import { remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import type { Root, RootContent } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { VFile } from "vfile";

/** The remark plugins. markdown-it decides where our syntax stands, and they decide what it means. */
export interface Pipeline {
  project: Project;
  /** The first block of a few lines that hold a directive or a reference. */
  parse(piece: string): RootContent | undefined;
  /** Replaces a page's directives with what they show. */
  expand(tree: Root, path: string): Problem[];
}

export function createPipeline(project: Project): Pipeline {
  const processor = unified().use(remarkParse).use(remarkAutodoc, project).use(remarkAutorefs).freeze();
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
