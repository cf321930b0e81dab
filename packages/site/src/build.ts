import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Problem, problemsOf } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { rehypeAutorefs } from "@repydoc/rehype-autorefs";
import { remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import rehypeStringify from "rehype-stringify";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { openOutput } from "./output.ts";
import { findPages } from "./pages.ts";
import { pageShell } from "./shell.ts";

export interface BuildResult {
  pages: number;
  /** False after an error, which leaves the last site as it was. */
  written: boolean;
  problems: Problem[];
}

function stylesheet(): string {
  const { resolve } = createRequire(import.meta.url);
  return ["#style.css", "#site.css"].map((name) => readFileSync(resolve(name), "utf8")).join("\n");
}

/** Builds the project's docs folder and generated pages into the folder `out`. */
export function buildSite(project: HostProject, out: string): BuildResult {
  const { docs } = project.config;
  const output = openOutput(out, [...project.collector.paths, ...(docs ? [docs] : [])]);
  const pages = findPages(project, out);
  project.scan(pages);
  const scanned = project.scanned();
  const problems = [...project.problems, ...project.apiPages().problems, ...scanned.flatMap((page) => page.problems)];
  const written = !problems.some((problem) => problem.severity === "error");

  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ["yaml", "toml"])
    .use(remarkGfm)
    .use(remarkAutodoc, project)
    .use(remarkAutorefs)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeAutorefs, project)
    .use(rehypeStringify, { allowDangerousHtml: true });
  const site = project.title();
  const titles = new Map(scanned.map((page) => [page.path, page.title]));
  const listed = pages.map(({ url, path, output }) => ({
    url,
    title: titles.get(path) ?? output.replace(/\.html$/, ""),
  }));
  try {
    for (const [index, { path, url, value, output: target }] of pages.entries()) {
      const file = processor.processSync({ path, value });
      problems.push(...problemsOf(file));
      if (written)
        output.write(
          target,
          pageShell({ site, url, title: listed[index]?.title ?? site, pages: listed, content: String(file) }),
        );
    }
    if (written) {
      output.write("assets/repydoc.css", stylesheet());
      for (const [file, bytes] of project.inventories()) output.write(file, bytes);
      output.finish();
    }
  } catch (error) {
    output.abandon();
    throw error;
  }
  return { pages: pages.length, written, problems };
}
