import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import {
  type Config,
  openSite,
  type PageParser,
  type Problem,
  type ProjectOptions,
  plainError,
  type Site,
} from "@repydoc/host";
import GithubSlugger from "github-slugger";
import { current } from "./content.ts";
import { frozenSources } from "./freeze.ts";
import type { Grammar } from "./grammar.ts";
import type { ContentOptions, LoadContext } from "./host-types.ts";
import { mkdocsHost } from "./mkdocs.ts";

export interface Setup {
  context: LoadContext;
  options: ProjectOptions;
  /** The options of the docs plugin that gets the generated pages. */
  docs?: ContentOptions;
  grammar: Grammar;
}

/** Where the docs plugin reads a version from. */
export function docsFolder({ context, docs = {} }: Setup, version: string): string {
  if (version === current) return resolve(context.siteDir, docs.path ?? "docs");
  const prefix = docs.id && docs.id !== "default" ? `${docs.id}_` : "";
  return resolve(context.siteDir, `${prefix}versioned_docs`, `version-${version}`);
}

/** A frozen version reads the sources that the config gives it, or the copy from when it was frozen: never today's. */
function frozenConfig(config: Config, version: string, siteDir: string): Config {
  const entry = config.versions?.[version];
  if (entry) return { ...config, versions: { [version]: entry } };
  const copy = frozenSources(siteDir, version);
  // The copy is in no release tag, and may lack what Python needs to import it.
  const unused = { api: undefined, history: undefined, inspect: undefined };
  return { ...config, ...unused, paths: [], versions: existsSync(copy) ? { [version]: { paths: [copy] } } : {} };
}

/** Today's `nav` and redirects name today's pages. */
const withoutNav = ({ site }: Config) => site && { ...site, nav: undefined, redirects: undefined };

function ownConfig(config: Config, docs: string, { context, options }: Setup): Config {
  // A MkDocs config that is only `config` lends its settings, and not its pages.
  const isElsewhere =
    config.mkdocs && (options.mkdocs || !options.config) && config.docs && relative(config.docs, docs);
  if (!isElsewhere) return { docs, ...config };
  const path = relative(context.siteDir, config.docs ?? "").replaceAll(sep, "/");
  throw plainError(`The MkDocs pages are in ${path}; give Docusaurus' docs plugin \`path: "${path}"\``);
}

export function openVersion(setup: Setup, version: string, parse: PageParser): Promise<Site> {
  const { context, options } = setup;
  const docs = docsFolder(setup, version);
  return openSite(
    { ...options, cwd: resolve(context.siteDir, options.cwd ?? ".") },
    {
      version: version === current ? undefined : version,
      configure: (config) =>
        version === current
          ? ownConfig(config, docs, setup)
          : { ...frozenConfig(config, version, context.siteDir), docs, site: withoutNav(config) },
      slugger() {
        const slugger = new GithubSlugger();
        const { maintainCase } = context.siteConfig.markdown?.anchors ?? {};
        return ({ id, title }) => id ?? slugger.slug(title, maintainCase);
      },
      parser: () => parse,
      keepsTrees: true,
      followsEdits: process.env.NODE_ENV !== "production",
      pageFiles: "routes",
      mkdocs: mkdocsHost(context.baseUrl),
      // Docusaurus finds an image in its static folders. A link with this scheme is not taken for a route.
      assetUrl: (path, kind) => ({ image: "/", link: "pathname:///", html: context.baseUrl })[kind] + path,
    },
  );
}

/** A version with no sources has one problem, and not one for each of its directives and references. */
export function problemsOfVersion(site: Site, version: string): Problem[] {
  const problems = site.problems();
  if (version === current || site.project.config.versions?.[version]) return problems;
  const directive = problems.find((problem) => problem.ruleId === "unknown-object");
  if (!directive) return problems;
  const message = `The frozen version ${version} has directives but no sources; add \`versions: { "${version}": { paths: […] } }\`, or a git \`ref\``;
  return [{ ...directive, ruleId: "version-without-sources", message, suggestion: undefined }];
}
