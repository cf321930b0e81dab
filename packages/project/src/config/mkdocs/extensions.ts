import { isMapping, mappingOf } from "@repydoc/model";
import { unknownExtensions } from "@repydoc/remark-mkdocs";
import { byName, type Mapping } from "./read.ts";
import type { Translation } from "./translation.ts";

/** In TOML, `pymdownx.blocks.tab = {}` is three tables, one within the other. */
function flatten(extensions: Mapping, start = ""): [string, unknown][] {
  return Object.entries(extensions).flatMap(([key, value]): [string, unknown][] =>
    /^(pymdownx(\.blocks)?|(markdown|zensical)(\.extensions)?)$/.test(start + key)
      ? flatten(mappingOf(value), `${start}${key}.`)
      : [[start + key, value]],
  );
}

/** Fills in the folders that a `!relative` path starts from. */
function withFolders(value: unknown, docs: string): unknown {
  if (typeof value === "string") return value.replace(/^\$config_dir/, ".").replace(/^\$docs_dir/, () => docs);
  if (Array.isArray(value)) return value.map((item) => withFolders(item, docs));
  if (!isMapping(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withFolders(item, docs)]));
}

/** `markdown_extensions`. Where there are none, Zensical has the usual ones, and MkDocs has none. */
export function translateExtensions({ theirs, docs, set, leave }: Translation, isZensical: boolean): void {
  const named = Array.from(byName(theirs, "markdown_extensions"), ([name, { settings }]) => [name, settings]);
  const extensions = Object.fromEntries(flatten(Object.fromEntries(named)));
  for (const name of unknownExtensions(extensions))
    leave(`\`${name}\``, "such syntax stays as text, unless one of `site.remarkPlugins` reads it");
  const hasUsual = isZensical && theirs.markdown_extensions === undefined;
  set("mkdocs", hasUsual || { extensions: withFolders(extensions, docs) }, ["markdown_extensions"]);
}
