import { existsSync, readFileSync } from "node:fs";
import { causeOf, type Page, type PageParser, type Problem, readYaml } from "@repydoc/host";
import type { Grammar } from "./grammar.ts";
import type { FrontMatter } from "./host-types.ts";

/** Reads pages for the scan, as Docusaurus will for the rendering. */
export interface Reader {
  /** `matter` is its front matter, if Docusaurus has read that already. */
  page(path: string, url: string, matter?: FrontMatter): Page;
  /** For a page that `page` gave. */
  parse: PageParser;
  /** The syntax error in a page, which then offers nothing to link to. */
  problems(path: string): Problem[];
}

const matterOf = (page: string) => readYaml(/^---\r?\n(.*?)\n---/s.exec(page)?.[1] ?? "").value as FrontMatter;

export function createReader(grammar: Grammar, isMkdocs: (path: string) => boolean): Reader {
  const parsers = new Map<string, ReturnType<Grammar>["parse"]>();
  const errors = new Map<string, Problem[]>();
  return {
    page(path, url, matter) {
      // In development, a page may be gone before its plugin has noticed.
      const written = existsSync(path) ? readFileSync(path, "utf8") : "";
      if (isMkdocs(path)) return { path, url, value: written };
      const { value, parse } = grammar(path, written, matter ?? matterOf(written));
      parsers.set(path, parse);
      return { path, url, value };
    },
    parse(text, { path }, isPrinted) {
      if (isPrinted) return (parsers.get(path) ?? grammar(path, "").parse)(text);
      errors.delete(path);
      try {
        const tree = parsers.get(path)?.();
        if (tree) return tree;
      } catch (error) {
        const { line, column } = error as { line?: number; column?: number };
        const message = `MDX cannot read this page: ${causeOf(error)}`;
        errors.set(path, [{ ruleId: "page-syntax", severity: "error", message, file: path, line, column }]);
      }
      return { type: "root", children: [] };
    },
    problems: (path) => errors.get(path) ?? [],
  };
}
