import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { isWithin } from "@repydoc/host";
import type { Root } from "mdast";
import type { Processor } from "unified";
import type { ContentPlugin, FrontMatter, LoadContext, MdxLoader } from "./host-types.ts";

/** A page as Docusaurus hands it to its Markdown processor, and that processor's parser. */
export type Grammar = (
  path: string,
  written: string,
  matter?: FrontMatter,
) => { value: string; parse(text?: string): Root };

/** From the site's own install, so that it is the very version that compiles the pages. */
function loadMdxLoader(siteDir: string): MdxLoader {
  const core = createRequire(join(siteDir, "package.json")).resolve("@docusaurus/core/package.json");
  const load = (name: string) => createRequire(core)(`@docusaurus/mdx-loader/lib/${name}`);
  return { ...load("processor"), ...load("format"), preprocess: load("preprocessor").default };
}

/** Docusaurus hides its processors, but each plugin gets to see its own. So we start one on an empty page. */
async function processorOf(mdx: MdxLoader, options: ContentPlugin["options"], format: string): Promise<Processor> {
  let found: Processor | undefined;
  function capture(this: Processor) {
    found = this;
    return () => new Error("No other plugin is to see this page");
  }
  const beforeDefaultRemarkPlugins = [capture, ...(options.beforeDefaultRemarkPlugins ?? [])];
  const hidden = await mdx.createProcessorUncached({ options: { ...options, beforeDefaultRemarkPlugins }, format });
  await hidden.process({ content: "" }).catch(() => {});
  return found as Processor;
}

/** Where a plugin reads pages from: its own folder, that of its frozen versions and that of its translations. */
function foldersOf({ kind, options: { id = "default", path } }: ContentPlugin, context: LoadContext): string[] {
  const [prefix, suffix] = id === "default" ? ["", ""] : [`${id}_`, `-${id}`];
  return [
    path ?? (kind === "pages" ? "src/pages" : kind),
    join(context.localizationDir, `docusaurus-plugin-content-${kind}${suffix}`),
    ...(kind === "docs" ? [`${prefix}versioned_docs`] : []),
  ].map((folder) => resolve(context.siteDir, folder));
}

/** The grammar of each content plugin, with the user's remark plugins and ours. `others` reads a page that none has. */
export async function loadGrammar(context: LoadContext, plugins: ContentPlugin[], others: unknown[]): Promise<Grammar> {
  const mdx = loadMdxLoader(context.siteDir);
  const markdownConfig = context.siteConfig.markdown;

  async function open({ admonitions = true, beforeDefaultRemarkPlugins, remarkPlugins }: ContentPlugin["options"]) {
    const options = { admonitions, beforeDefaultRemarkPlugins, remarkPlugins, markdownConfig };
    return { admonitions, md: await processorOf(mdx, options, "md"), mdx: await processorOf(mdx, options, "mdx") };
  }

  const fallback = await open({ beforeDefaultRemarkPlugins: others });
  const byFolder: [string, typeof fallback][] = [];
  for (const plugin of plugins) {
    const opened = await open(plugin.options);
    for (const folder of foldersOf(plugin, context)) byFolder.push([folder, opened]);
  }
  byFolder.sort(([a], [b]) => b.length - a.length);

  return (filePath, fileContent, matter) => {
    const { admonitions, ...processors } = byFolder.find(([folder]) => isWithin(folder, filePath))?.[1] ?? fallback;
    const value = mdx.preprocess({ filePath, fileContent, markdownConfig, admonitions });
    const formats = { frontMatterFormat: matter?.mdx?.format, markdownConfigFormat: markdownConfig?.format };
    const processor = processors[mdx.getFormat({ filePath, ...formats })];
    return { value, parse: (text = value) => processor.parse({ path: filePath, value: text }) as Root };
  };
}
