import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToUrl } from "@repydoc/inventory";
import { type ApiPage, apiPageText, type HostProject } from "@repydoc/project";
import { decodeText, isWithin } from "@repydoc/sources";
import { globSync } from "tinyglobby";

export interface SitePage {
  path: string;
  url: string;
  value: string;
  /** Where it is written, below the site's folder. */
  output: string;
  api?: ApiPage;
}

function sitePage(root: string, file: string, value: string): SitePage {
  const output = file.replace(/\.\w+$/, ".html");
  return { path: join(root, file), url: `/${pathToUrl(output)}`, value, output };
}

/** The docs folder's pages, then the generated ones. */
export function findPages(project: HostProject, out: string): SitePage[] {
  const { docs } = project.config;
  const files = docs ? globSync("**/*.{md,markdown}", { cwd: docs, ignore: ["**/node_modules"] }).sort() : [];
  const root = docs ?? project.cwd;
  const written = files
    .filter((file) => !isWithin(out, join(root, file)))
    .map((file) => sitePage(root, file, decodeText(readFileSync(join(root, file)))));
  const generated = project
    .apiPages()
    .pages.map((api) => ({ ...sitePage(root, `api/${api.file}`, apiPageText(api)), api }));
  // A page that the user wrote wins over a generated one.
  const pages = [...written, ...generated.filter((page) => !written.some((it) => it.output === page.output))];
  if (pages.some((page) => page.output === "index.html")) return pages;
  const links = generated.filter((page) => !page.api.parent).map((page) => `- [](\`${page.api.title}\`)`);
  return [sitePage(root, "index.md", `# Contents\n\n${links.join("\n")}\n`), ...pages];
}
