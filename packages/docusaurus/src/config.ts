import type { ProjectOptions } from "@repydoc/host";
import { withPlainOpenings } from "./front-matter.ts";
import { loadGrammar } from "./grammar.ts";
import type { ContentOptions, ContentPlugin, Entry, LoadContext, SidebarContext, SiteConfig } from "./host-types.ts";
import { markdownPlugins } from "./markdown.ts";
import { createPlugin, staticFolder } from "./plugin.ts";
import type { Session } from "./session.ts";

// After an edit of its config the dev server makes new plugins, but keeps the old Markdown processors and loaders.
// They find the new plugin's session here, by the site's folder.
const sessions = new Map<string, Session>();

const contentKinds = ["docs", "blog", "pages"] as const;

function readEntry(entry: Entry): [name: string, options: Record<string, unknown>] {
  const [name, options] = Array.isArray(entry) ? entry : [entry];
  return [typeof name === "string" ? name : "", options ?? {}];
}

function addTo(config: SiteConfig, options: ProjectOptions): SiteConfig {
  let siteDir = "";
  const session = () => sessions.get(siteDir) as Session;
  const { early, late, rehype } = markdownPlugins(session);
  const contentPlugins: ContentPlugin[] = [];

  const sidebarItemsGenerator = (context: SidebarContext) =>
    session().navItems(context) ?? context.defaultSidebarItemsGenerator(context);

  function extended(kind: string, content: ContentOptions = {}): ContentOptions {
    const options = {
      ...(kind === "docs" && { sidebarItemsGenerator }),
      ...content,
      beforeDefaultRemarkPlugins: [early, ...(content.beforeDefaultRemarkPlugins ?? [])],
      remarkPlugins: [late, ...(content.remarkPlugins ?? [])],
      rehypePlugins: [...(content.rehypePlugins ?? []), rehype],
    };
    contentPlugins.push({ kind, options });
    return options;
  }

  const presets = config.presets?.map((entry) => {
    const [name, preset] = readEntry(entry);
    if (!/(^|preset-)classic([\\/]|$)/.test(name)) return entry;
    const kinds = contentKinds.filter((kind) => preset[kind] !== false);
    const contents = kinds.map((kind) => [kind, extended(kind, preset[kind] as ContentOptions | undefined)]);
    return [name, { ...preset, ...Object.fromEntries(contents) }];
  });
  const plugins = config.plugins?.map((entry) => {
    const [name, content] = readEntry(entry);
    const kind = /(?:^|plugin-)content-(docs|blog|pages)(?:[\\/]|$)/.exec(name)?.[1];
    return kind ? [name, extended(kind, content)] : entry;
  });

  async function repydoc(context: LoadContext) {
    siteDir = context.siteDir;
    const grammar = await loadGrammar(context, contentPlugins, [early]);
    const docsPlugins = contentPlugins.flatMap((plugin) => (plugin.kind === "docs" ? plugin.options : []));
    const docs = docsPlugins.find(({ id = "default" }) => id === "default") ?? docsPlugins[0];
    return createPlugin({ context, options, docs, grammar }, (opened) => sessions.set(siteDir, opened), session);
  }

  return {
    ...config,
    presets: presets ?? [],
    plugins: [...(plugins ?? []), repydoc],
    staticDirectories: [...(config.staticDirectories ?? ["static"]), staticFolder],
    markdown: {
      ...config.markdown,
      parseFrontMatter: withPlainOpenings(config.markdown?.parseFrontMatter, session),
    },
  };
}

/** Adds repydoc to a Docusaurus config, or to a function that makes one. */
export function withRepydoc<Config extends object>(config: Config, options: ProjectOptions = {}): Config {
  if (typeof config === "function") return (async () => addTo(await (config as () => SiteConfig)(), options)) as Config;
  if (config instanceof Promise) return config.then((it) => addTo(it, options)) as Config;
  return addTo(config, options) as Config;
}
