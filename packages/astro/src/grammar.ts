import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Host, PageParser } from "@repydoc/host";
import GithubSlugger from "github-slugger";
import { resolve } from "import-meta-resolve";
import type { Heading, Nodes } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";
import type { AstroConfig } from "./host-types.ts";
import { isOlderThan } from "./installed.ts";

/** The remark plugins that read the site's Markdown as its processor does. */
export async function siteSyntax({ markdown }: AstroConfig): Promise<PluggableList> {
  const { features, remarkPlugins = [], gfm } = markdown.processor?.options ?? markdown;
  const syntax: PluggableList = (features?.gfm ?? gfm ?? markdown.gfm ?? true) ? [remarkGfm] : [];
  if (features?.math) syntax.push([remarkMath, features.math === true ? {} : features.math]);
  for (const entry of remarkPlugins) {
    // Astro takes a package's name for its plugin.
    const [plugin, ...settings] = Array.isArray(entry) ? entry : [entry];
    const url = (name: string) => resolve(name, pathToFileURL(join(process.cwd(), "package.json")).href);
    syntax.push([
      typeof plugin === "string" ? (await import(/* @vite-ignore */ url(plugin))).default : plugin,
      ...settings,
    ]);
  }
  return syntax;
}

export function createParser(syntax: PluggableList): PageParser {
  const parserWith = (more: PluggableList) =>
    unified().use(remarkParse).use(remarkFrontmatter, ["yaml", "toml"]).use(more).use(syntax);
  const [markdown, mdx] = [parserWith([]), parserWith([remarkMdx])];
  return (text, { path }) => {
    try {
      if (path.endsWith(".mdx")) return mdx.parse({ path, value: text });
    } catch {
      // Astro reports what is wrong with the MDX, and Sätteri takes more than this parser does.
    }
    return markdown.parse({ path, value: text });
  };
}

/** A heading's words less the `--` and `---` that Sätteri makes dashes of, which are in no id. */
function withoutDashes(node: Nodes): string {
  if ("children" in node) return node.children.map(withoutDashes).join("");
  return node.type === "text" ? node.value.replace(/-{2,}/g, "") : node.type === "inlineCode" ? node.value : "";
}

/** The ids that Astro gives to headings. */
export function astroSlugger({ root, markdown, experimental }: AstroConfig): Host["slugger"] {
  const dropsLastDash = isOlderThan("astro", [6, 0], fileURLToPath(root)) && !experimental?.headingIdCompat;
  const { features } = markdown.processor?.options ?? {};
  const smart = features && (features.smartPunctuation ?? markdown.smartypants ?? true);
  const makesDashes = smart && Object(smart).dashes !== false;
  return () => {
    const slugger = new GithubSlugger();
    return ({ id, title, node }) => {
      const words = makesDashes && title.includes("--") ? withoutDashes(node as Heading) : title;
      return id ?? slugger.slug(words).replace(/-$/, dropsLastDash ? "" : "-");
    };
  };
}
