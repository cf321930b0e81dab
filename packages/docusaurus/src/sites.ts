import { extname, resolve } from "node:path";
import type { Problem } from "@repydoc/host";
import { type Config, createDialectParser, openSite, type ProjectOptions, type Site } from "@repydoc/host";
import GithubSlugger from "github-slugger";
import type { Heading } from "mdast";
import { current } from "./content.ts";
import { commentId } from "./headings.ts";
import type { ContentOptions, LoadContext } from "./host-types.ts";

export interface Setup {
  context: LoadContext;
  options: ProjectOptions;
  /** The options of the docs plugin that gets the generated pages. */
  docs?: ContentOptions;
}

/** Where the docs plugin reads a version from. */
export function docsFolder({ context, docs = {} }: Setup, version: string): string {
  if (version === current) return resolve(context.siteDir, docs.path ?? "docs");
  const prefix = docs.id && docs.id !== "default" ? `${docs.id}_` : "";
  return resolve(context.siteDir, `${prefix}versioned_docs`, `version-${version}`);
}

/** A frozen version reads its own sources, or none: never today's. */
function frozenConfig(config: Config, version: string): Config {
  const entry = config.versions?.[version];
  return entry ? { ...config, versions: { [version]: entry } } : { ...config, paths: [], api: undefined, versions: {} };
}

export function openVersion(setup: Setup, version: string): Promise<Site> {
  const { context, options } = setup;
  const docs = docsFolder(setup, version);
  return openSite(
    { ...options, cwd: resolve(context.siteDir, options.cwd ?? ".") },
    {
      version: version === current ? undefined : version,
      configure: (config) => (version === current ? { docs, ...config } : { ...frozenConfig(config, version), docs }),
      slugger() {
        const slugger = new GithubSlugger();
        const { maintainCase } = context.siteConfig.markdown?.anchors ?? {};
        return ({ id, title, node }) => id ?? commentId(node as Heading) ?? slugger.slug(title, maintainCase);
      },
      parser: (syntax) =>
        createDialectParser(syntax, (path, markdown) => {
          const own = /^---\s(?:(?!\n---)[\s\S])*?^mdx:\s*\{?\s*format: *["']?(\w+)/m.exec(markdown)?.[1];
          const format = own ?? context.siteConfig.markdown?.format ?? "mdx";
          return format === "detect" ? extname(path) === ".mdx" : format === "mdx";
        }),
      // Docusaurus finds an image in its static folders. A link with this scheme is not taken for a route.
      assetUrl: (path, kind) => (kind === "image" ? `/${path}` : `pathname:///${path}`),
    },
  );
}

/** A version with no sources has one problem, and not one for each of its directives and references. */
export function problemsWithoutSources(site: Site, version: string): Problem[] {
  const problems = site.problems();
  const directive = problems.find((problem) => problem.ruleId === "unknown-object");
  if (!directive) return problems;
  const message = `The frozen version ${version} has directives but no sources, so they show nothing; add \`versions: { "${version}": { paths: […] } }\`, or a git \`ref\``;
  return [{ ...directive, ruleId: "version-without-sources", severity: "warning", message, suggestion: undefined }];
}
