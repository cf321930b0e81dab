import { resolve } from "node:path";
import type { Mkdocs } from "@repydoc/host";
import { type Problem, ProblemError } from "@repydoc/model";
import { type HostProject, type Project, unexpandedDirectives } from "@repydoc/project";
import type { Root } from "mdast";
import { readDirective } from "./directives.ts";
import { copyAttributes, copyToken, type Expansion, keepExpansions } from "./expansions.ts";
import { finishHtml } from "./finish.ts";
import { markHeadings, takeExplicitIds } from "./headings.ts";
import type { CoreState, Env, MarkdownIt } from "./host-types.ts";
import { createPipeline, type Pipeline } from "./pipeline.ts";
import { createLocate, frontMatter, withFrontMatter } from "./places.ts";
import { type PageTree, readTokens } from "./read-tokens.ts";
import { readReference, writeReference } from "./references.ts";
import { writeTokens } from "./write-tokens.ts";

export interface Options {
  /** The source file of the page that is rendered with this `env`. @default `env.path` */
  path?(env: Env): string | undefined;
  /** Takes a page's problems. @default they are added to `env.problems`, and errors are thrown */
  report?(problems: Problem[], env: Env): void;
  /** With `false`, `md.render` leaves placeholders, for a host that calls `finishHtml` after its own HTML steps. @default true */
  finish?: boolean;
}

interface Settings extends Required<Options> {
  pipeline: Pipeline;
  kept: ReturnType<typeof keepExpansions>;
  mkdocs?: Mkdocs;
}

/** Turns the present parse into a scan. The page's tree is left in it. */
interface Scan {
  path: string;
  tree?: Root;
}

const scanKey = Symbol("scan");
/** Marks a parse that is only to show what the host's plugins do. */
const trialKey = Symbol("trial");
const settingsOf = new WeakMap<object, Settings>();

const needsSite: Problem = {
  ruleId: "ignored-option",
  severity: "note",
  message: "markdown-it reads the pages as its own; for MkDocs' Markdown, give it a site from `openSite`",
};

function keepOrThrow(problems: Problem[], env: Env): void {
  env.problems = [...((env.problems as Problem[] | undefined) ?? []), ...problems];
  const errors = problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ProblemError(...errors);
}

function expansionOf(page: PageTree, path: string, state: CoreState, pipeline: Pipeline): Expansion {
  const problems = page.holders.size > 0 ? pipeline.expand(page.tree, path) : [];
  const { references, page: data } = state.env;
  markHeadings(page, (markdown) => state.md.parse(markdown, { path, page: data, references, [trialKey]: true }));
  return {
    shown: Array.from(page.holders, ([token, holder]) => writeTokens(holder.children, token, state)),
    headings: Array.from(page.headings.values(), ({ open }) => copyAttributes(open.attrs)),
    problems,
  };
}

function expand(state: CoreState, { pipeline, kept, report, path: pathOf }: Settings): void {
  const { env, src } = state;
  const scan = env[scanKey] as Scan | undefined;
  const given = scan?.path ?? (env[trialKey] ? undefined : pathOf(env));
  const path = given ? resolve(given) : "";
  // With its file and version on it, a reference may be shown on another page, in an excerpt.
  const origin = path && !scan ? { file: path, version: pipeline.project.registry.page(path)?.version } : {};
  const page = readTokens(state.tokens, createLocate(path, src), origin);
  if (scan) {
    // The host's later rules have nothing to add to a scan.
    [scan.tree, state.tokens] = [page.tree, []];
    return;
  }

  for (const { children } of state.tokens) children?.forEach(writeReference);
  if (env[trialKey]) return;
  const work = () => expansionOf(page, path, state, pipeline);
  if (page.holders.size === 0) return void work();
  const { shown, headings, problems } = kept(path, JSON.stringify([src, page.tree]), work);
  report(problems, env);
  for (const [index, { open }] of [...page.headings.values()].entries())
    open.attrs = copyAttributes(headings[index] ?? null);
  const replaced = new Map([...page.holders.keys()].map((token, index) => [token, shown[index]]));
  state.tokens = state.tokens.flatMap((token) => replaced.get(token)?.map((it) => copyToken(it, state)) ?? token);
}

/** markdown-it reads nothing of a MkDocs page, and gets the tokens of its finished tree. */
function addMkdocsRules(md: MarkdownIt, settings: Settings): void {
  const taken = new WeakMap<CoreState, Root>();
  md.core.ruler.before("block", "repydoc_mkdocs", (state) => {
    const { env, src, inlineMode } = state;
    const given = settings.mkdocs && !inlineMode && !env[scanKey] && !env[trialKey] && settings.path(env);
    if (!given || !settings.mkdocs?.holds(resolve(given))) return;
    const { tree, problems } = settings.mkdocs.render(resolve(given), withFrontMatter(resolve(given), src));
    settings.report(problems, env);
    taken.set(state, tree);
    state.src = "";
  });
  md.core.ruler.before("repydoc", "repydoc_mkdocs_tokens", (state) => {
    const tree = taken.get(state);
    if (tree) state.tokens = writeTokens(tree.children, { level: 0, map: [0, 1] }, state);
  });
}

function addRules(md: MarkdownIt, settings: Settings): void {
  md.block.ruler.after("code", "repydoc_directive", (...line) => readDirective(...line, settings.pipeline), {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
  md.core.ruler.before("inline", "repydoc_heading_ids", takeExplicitIds);
  md.inline.ruler.before("link", "repydoc_reference", (state, silent) =>
    readReference(state, silent, settings.pipeline),
  );
  // By now plugins have read attributes and emoji. Quotes are still as written, and no heading has its permalink.
  md.core.ruler.before("replacements", "repydoc", (state) => state.src && expand(state, settings));
  addMkdocsRules(md, settings);
  for (const type of ["repydoc_open", "repydoc_close"]) md.renderer.rules[type] ??= () => "";

  const render = md.renderer.render.bind(md.renderer);
  // A plugin may render a part of the page from within it, as for the title of a box.
  let isRendering = false;
  md.renderer.render = (tokens, options, env = {}) => {
    if (isRendering || !settings.finish) return render(tokens, options, env);
    isRendering = true;
    try {
      const [{ project }, path] = [settings.pipeline, settings.path(env)];
      const { html, problems } = finishHtml(render(tokens, options, env), project, path);
      settings.report([...problems, ...unexpandedDirectives(path ? resolve(path) : "", html, project.collector)], env);
      return html;
    } finally {
      isRendering = false;
    }
  };
}

/** Teaches markdown-it directives and references. Used again on one instance, it only changes its project and options. */
export function repydoc(
  parser: unknown,
  source: Project | { project: Project; mkdocs?: Mkdocs },
  options: Options = {},
): void {
  const md = parser as MarkdownIt;
  const project = source && "project" in source ? source.project : source;
  if (!project?.registry)
    throw new TypeError("repydoc/markdown-it takes a project from `createProject`, or a site from `openSite`");
  const { path = (env) => env.path as string | undefined, report = keepOrThrow, finish = true, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(`repydoc/markdown-it has no option \`${unknown}\`; it takes path, report and finish`);

  const mkdocs = "project" in source ? source.mkdocs : undefined;
  if (!("project" in source) && (project as Partial<HostProject>).config?.mkdocs) project.problems.push(needsSite);
  const settings = { pipeline: createPipeline(project), kept: keepExpansions(project), mkdocs, path, report, finish };
  const earlier = settingsOf.get(md);
  if (earlier) Object.assign(earlier, settings);
  else addRules(md, settings);
  settingsOf.set(md, earlier ?? settings);
}

/**
 * Reads pages for `project.scan` with the instance that will render them. `envOf` gives what the host's other plugins
 * need in `env` to parse a page.
 */
export function scanner(md: unknown, envOf = (path: string): object => ({ path })) {
  if (!settingsOf.has(md as object)) throw new TypeError("Call `md.use(repydoc, project)` before `scanner(md)`");
  return {
    parse({ path, value }: { path: string; value: unknown }): Root {
      const markdown = String(value);
      const [whole = "", yaml] = frontMatter.exec(markdown) ?? [];
      const scan: Scan = { path };
      (md as MarkdownIt).parse(markdown.slice(whole.length), { ...envOf(path), [scanKey]: scan });
      const matter = yaml === undefined ? [] : [{ type: "yaml" as const, value: yaml }];
      return { type: "root", children: [...matter, ...(scan.tree?.children ?? [])] };
    },
  };
}
