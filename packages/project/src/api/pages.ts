import type { Collector } from "@repydoc/collector";
import type { Problem } from "@repydoc/model";
import { type PublicModule, publicModules } from "./modules.ts";

/** A reference page that `api` asks for. It holds only front matter and directives. */
export interface ApiPage {
  /** Below the folder of generated pages, with forward slashes: `pkg/index.md`, `pkg/cart.md`. */
  file: string;
  title: string;
  /** Its name in a sidebar. */
  label: string;
  /** The `file` of the page that it stands below in a sidebar. */
  parent?: string;
  /** The Markdown after the front matter. */
  body: string;
}

export interface ApiPages {
  /** In the order of a sidebar. */
  pages: ApiPage[];
  problems: Problem[];
}

function fileOf({ path, isPackage }: PublicModule): string {
  const base = path.replaceAll(".", "/");
  return isPackage || !path.includes(".") ? `${base}/index.md` : `${base.replace(/\/index$/, "/index-module")}.md`;
}

function directiveFor({ path, isPackage, elsewhere }: PublicModule): string {
  const options = [
    ...(isPackage ? ["summary: { modules: true }"] : []),
    ...(elsewhere.length > 0 ? [`linked_members: ${JSON.stringify(elsewhere)}`] : []),
  ];
  return [
    `# ::: ${path}:`,
    ...(options.length > 0 ? ["    options:"] : []),
    ...options.map((line) => `      ${line}`),
    "",
  ].join("\n");
}

/** A page's whole text. `matter` adds the host's own front matter. */
export function apiPageText({ title, body }: ApiPage, matter: Record<string, unknown> = {}): string {
  const lines = Object.entries({ title, ...matter }).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `---\n${lines.join("\n")}\n---\n\n${body}`;
}

/** A page for each public module of the packages. */
export function apiPages(collector: Collector, packages: string[]): ApiPages {
  const problems = packages.flatMap((name): Problem[] => {
    const found = collector.resolve(`${name}:`);
    if (found.found) return [];
    return [
      {
        ruleId: "unknown-object",
        severity: "error",
        message: found.message,
        suggestion: found.suggestion?.replace(/:$/, ""),
      },
    ];
  });
  const modules = publicModules(collector, packages);
  const files = new Map(modules.map((module) => [module.path, fileOf(module)]));
  const pages = modules.map((module): ApiPage => {
    const { path } = module;
    const parent = files.get(path.slice(0, Math.max(0, path.lastIndexOf("."))));
    const label = parent ? path.slice(path.lastIndexOf(".") + 1) : path;
    return { file: fileOf(module), title: path, label, parent, body: directiveFor(module) };
  });
  return { pages, problems };
}
