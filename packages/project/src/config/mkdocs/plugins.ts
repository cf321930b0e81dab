import { listOf, mappingOf } from "@repydoc/model";
import { translateBlog } from "./blog.ts";
import { translateApiAutonav, translateGenFiles } from "./generated.ts";
import { translatePython } from "./python.ts";
import type { Named } from "./read.ts";
import type { Translation } from "./translation.ts";

/** What the built-in site does with no setting, and what changes nothing that a reader sees. */
const builtIn = new Set([
  "search",
  "markdown-exec",
  "autorefs",
  "mkdocstrings",
  "section-index",
  "llmstxt",
  "typeset",
  "minify",
  "optimize",
]);

const advice: [RegExp, string][] = [
  [/^mike$/, "build each version into a folder of its own"],
  [/i18n/, "build each language into a folder of its own"],
  [/^(macros|markdownextradata)$/, "`{{ }}` stays as text; use snippets or `site.remarkPlugins`"],
  [/^include.markdown$/, "use snippets"],
  [/^awesome-(pages|nav)$/, "write the order in `nav`"],
  [/jupyter|^mknotebooks$/, "convert the notebooks to Markdown first"],
];

/** Python's `fnmatch`, in which a star passes slashes too. */
const globAsRegex = (glob: string) =>
  `${glob.replace(/\[!?[^\]]+\]|\*+|\W/g, (part) => {
    if (part.startsWith("*")) return ".*";
    return part === "?" ? "." : part.length > 1 ? part.replace("[!", "[^") : `\\${part}`;
  })}$`;

const translators: Record<string, (translation: Translation, plugin: Named) => void> = {
  exclude({ add }, { settings, keys }) {
    add("site.exclude_regex", [...listOf(settings.regex), ...listOf(settings.glob).map(String).map(globAsRegex)], keys);
  },
  redirects({ add }, { settings, keys }) {
    add("site.redirects", mappingOf(settings.redirect_maps), [...keys, "redirect_maps"]);
  },
  "literate-nav": ({ set }, { settings, keys }) => set("site.nav_file", settings.nav_file ?? "SUMMARY.md", keys),
  offline: ({ set }, { keys }) => set("site.use_directory_urls", false, keys),
  "gen-files": translateGenFiles,
  "api-autonav": translateApiAutonav,
  blog: translateBlog,
};

export function translatePlugins(translation: Translation): void {
  translatePython(translation, translation.plugins.get("mkdocstrings"));
  for (const [name, plugin] of translation.plugins) {
    if (Object.hasOwn(translators, name)) translators[name]?.(translation, plugin);
    else if (!builtIn.has(name)) {
      const [, instead = "a remark or rehype plugin under `site` may do the same"] =
        advice.find(([it]) => it.test(name)) ?? [];
      translation.leave(`\`${name}\``, instead);
    }
  }
}
