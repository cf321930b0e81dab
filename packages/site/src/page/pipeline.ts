import { causeOf, ProblemError } from "@repydoc/model";
import { type Config, examplesPlugin, type Host, type HostProject } from "@repydoc/project";
import { remarkAutodoc } from "@repydoc/remark-autodoc";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import { boxesAndTabs, remarkMkdocs } from "@repydoc/remark-mkdocs";
import { remarkResolve } from "@repydoc/remark-resolve";
import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";
import type { VFile } from "vfile";
import { remarkDollarMath } from "./dollar-math.ts";
import { memberNode } from "./members.ts";
import { sectionAnchors } from "./section-anchors.ts";

/** Whatever may be a table, a strike, a footnote, a task or a bare address. */
const mayBeGfm = /[|~@]|\[\^|\[[ \tx]\]|https?:\/\/|www\.|^[ \t>]*(:-|-+:)/im;

const processorWith = (plugins: PluggableList) =>
  unified().use(remarkParse).use(remarkFrontmatter, ["yaml", "toml"]).use(plugins);

/** What the site reads beyond CommonMark and GFM, on pages that are not MkDocs'. */
const ownSyntax: PluggableList = [remarkDollarMath, [remarkMkdocs, boxesAndTabs]];

/** The user's plugins. Loading the config has put each in place of its name. */
const userPlugins = ({ site }: Config, key: "remarkPlugins" | "rehypePlugins") => (site?.[key] ?? []) as PluggableList;

/** Runs a step that has the user's plugins in it. What one of them throws is no fault of ours. */
export async function withUserPlugins<T>(plugins: PluggableList, { path }: VFile, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (plugins.length === 0 || error instanceof ProblemError) throw error;
    const message = `A plugin in \`site\` failed: ${causeOf(error)}`;
    throw new ProblemError({ ruleId: "plugin-failed", severity: "error", message, file: path });
  }
}

/** What the built-in site tells a project: its one parser, for the scan and for rendering. */
export const siteHost: Host = {
  takesTrees: true,
  parser(syntax: PluggableList, config: Config) {
    const plugins = [...(config.mkdocs ? [] : ownSyntax), ...syntax, ...userPlugins(config, "remarkPlugins")];
    // GFM doubles the parser's time, so a page has it only if it may use it.
    const [plain, full] = [processorWith(plugins), processorWith([remarkGfm, ...plugins])];
    return (markdown, { path }) =>
      (!config.mkdocs && mayBeGfm.test(markdown) ? full : plain).parse({ path, value: markdown });
  },
};

/** A shorter page is written sooner as one tree than a member at a time. */
const mostTargetsWrittenWhole = 2000;

/** The public plugins, and the user's. The site's own steps come between the two halves. */
export function createPipeline(project: HostProject) {
  const plugins = userPlugins(project.config, "remarkPlugins");
  const dialect = project.config.mkdocs ? project.dialect : ownSyntax;
  const rehypePlugins = [
    ...(project.config.site?.section_anchors ? [sectionAnchors] : []),
    ...userPlugins(project.config, "rehypePlugins"),
  ];
  const isLong = (page: string) => (project.registry.page(page)?.targets.length ?? 0) > mostTargetsWrittenWhole;
  // A plugin must see a page whole.
  const writesMembersApart = (page: string) =>
    plugins.length + rehypePlugins.length === 0 && (project.keepsResults === "in memory" || isLong(page));
  const surroundings = (page: string) => ({
    ...project.surroundings(page),
    defer: writesMembersApart(page) ? memberNode : undefined,
  });
  const expanding = processorWith([
    ...dialect,
    examplesPlugin(project),
    [remarkAutodoc, { ...project, surroundings }],
    remarkAutorefs,
    ...plugins,
  ]);
  const resolving = unified().use(remarkResolve, project);
  // Parsing reads snippets, on which the page then depends.
  const parse = ({ path, value }: VFile) =>
    project.registry.readingFor(path, () => project.takeTree(path) ?? project.parse(String(value), { path, url: "" }));
  return {
    rehypePlugins,
    expand: (file: VFile) => withUserPlugins(plugins, file, () => expanding.run(parse(file), file) as Promise<Root>),
    resolve: (tree: Root, file: VFile) => void resolving.runSync(tree, file),
  };
}

export type Pipeline = ReturnType<typeof createPipeline>;
