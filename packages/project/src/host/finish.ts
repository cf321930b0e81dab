import { type Link, pagePath, readingFor, resolveReference } from "@repydoc/inventory";
import type { Problem } from "@repydoc/model";
import { distinctProblems, report } from "@repydoc/model";
import { expandFile } from "@repydoc/remark-autodoc";
import { applyToMdast } from "@repydoc/remark-autorefs";
import type { ApiObject } from "@repydoc/render";
import type { Heading, Root } from "mdast";
import { SKIP, visit } from "unist-util-visit";
import type { VFile } from "vfile";
import type { Project } from "../project.ts";

/** Gives the URL at which the host publishes a file that a docstring names. */
type FileUrl = (file: string, kind: "image" | "link") => string;

export interface FinishedPage {
  objects: ApiObject[];
  /** The headings that the author wrote. */
  headings: Heading[];
  links: Link[];
}

/** Expands a page's directives, and points their images and files at the published copies. */
export function expandForHost(
  tree: Root,
  file: VFile,
  project: Project,
  fileUrl: FileUrl,
): Omit<FinishedPage, "links"> {
  const objects: ApiObject[] = [];
  const headings: Heading[] = [];
  visit(tree, "heading", (node) => void headings.push(node));
  expandFile(tree, file, project);
  visit(tree, "apiObject", (node) => {
    objects.push(node);
    return SKIP;
  });
  readingFor(project.registry, pagePath(file), () =>
    visit(tree, (node) => {
      if ((node.type === "image" || node.type === "link") && node.data?.file)
        node.url = fileUrl(node.data.file, node.type);
    }),
  );
  return { objects, headings };
}

/** All that we do to a page, within mdast: the host's own plugins then see only ordinary links. Problems go on `file`. */
export function finishPage(tree: Root, file: VFile, project: Project, fileUrl: FileUrl): FinishedPage {
  const expanded = expandForHost(tree, file, project, fileUrl);
  const links: Link[] = [];
  const problems: Problem[] = [];
  readingFor(project.registry, pagePath(file), (page) =>
    applyToMdast(tree, (reference) => {
      const resolved = resolveReference(project.registry, reference, page);
      if (resolved.link) links.push(resolved.link);
      if (resolved.problem) problems.push(resolved.problem);
      return resolved;
    }),
  );
  for (const problem of distinctProblems(problems)) report(file, problem);
  return { ...expanded, links };
}
