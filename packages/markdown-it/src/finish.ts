import { resolve } from "node:path";
import { applyToHtml, createResolver } from "@repydoc/autorefs";
import { distinctProblems, type Problem } from "@repydoc/model";
import type { Project } from "@repydoc/project";
import { settleHeadings } from "./headings.ts";

/** The final pass on the HTML of the page whose source is `path`: placeholders become links, and headings get their ids. */
export function finishHtml(
  html: string,
  { registry }: Pick<Project, "registry">,
  path?: string,
): { html: string; problems: Problem[] } {
  const file = path && resolve(path);
  return registry.readingFor(file ?? "", (page) => {
    const resolver = createResolver(registry, page);
    const linked = applyToHtml(html, resolver);
    const problems = distinctProblems(resolver.problems).map((it) => ({ ...it, file: it.file ?? file }));
    return { html: settleHeadings(linked), problems };
  });
}
