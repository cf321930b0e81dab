import { dirname, resolve } from "node:path";
import { listOf, mappingOf, type Place, type Problem } from "@repydoc/model";
import type { ConfigFile } from "../written.ts";
import { translateExtensions } from "./extensions.ts";
import { translatePlugins } from "./plugins.ts";
import { byName, isToml, type Mapping, readWritten } from "./read.ts";
import { translateTheme } from "./theme.ts";
import type { Translation } from "./translation.ts";

/** The keys that have the same meaning under our `site`. */
const sameKeys = ["nav", "not_in_nav", "exclude_docs", "draft_docs", "site_url", "repo_url", "repo_name", "copyright"];

/** Those that are read here, and those that change nothing that a reader sees. */
const knownKeys = new Set([
  ...sameKeys,
  ...["site_name", "site_description", "docs_dir", "site_dir", "strict", "use_directory_urls", "hooks"],
  ...["edit_uri", "edit_uri_template", "theme", "extra", "extra_css", "extra_javascript", "plugins"],
  ...["markdown_extensions", "site_author", "watch", "validation", "dev_addr", "remote_branch", "remote_name"],
]);

function editUri({ edit_uri_template: template, edit_uri: given, repo_url }: Mapping, docs: string): unknown {
  const host = /^https?:\/\/(?:www\.)?([^/]+)/i.exec(String(repo_url))?.[1]?.toLowerCase() ?? "";
  const usual = { "github.com": "edit/master", "gitlab.com": "edit/master", "bitbucket.org": "src/default" }[host];
  return template ?? given ?? (usual && `${usual}/${docs}/`);
}

function translateSite({ theirs, docs, set, add, leave }: Translation): void {
  set("preset", "mkdocstrings", []);
  set("title", theirs.site_name == null ? undefined : String(theirs.site_name), ["site_name"]);
  set("docs", docs, ["docs_dir"]);
  set("strict", theirs.strict, ["strict"]);
  for (const key of sameKeys) set(`site.${key}`, theirs[key] || undefined, [key]);
  set("site.nav_only", true, ["nav"]);
  set("site.description", theirs.site_description, ["site_description"]);
  set("site.use_directory_urls", theirs.use_directory_urls ?? true, ["use_directory_urls"]);
  set("site.edit_uri", editUri(theirs, docs) || undefined, ["edit_uri"]);
  for (const key of ["extra_css", "extra_javascript"]) add(`site.${key}`, listOf(theirs[key]), [key]);

  if (listOf(theirs.hooks).length > 0) leave("`hooks`", "write them as `site.remarkPlugins`, or run them first");
  if (theirs.site_dir && resolve(String(theirs.site_dir)) !== resolve("site"))
    leave("`site_dir`", `give \`--out ${theirs.site_dir}\``);
  for (const key of Object.keys(theirs)) if (!knownKeys.has(key)) leave(`\`${key}\``, "not read");
}

function enabledPlugins(theirs: Mapping): Translation["plugins"] {
  const all = Array.from(byName(theirs, "plugins"), ([name, it]) => [name.replace(/^material\//, ""), it] as const);
  return new Map(all.filter(([, { settings }]) => settings.enabled !== false));
}

/** Reads a `mkdocs.yml` or a `zensical.toml` as our config. */
export function readMkdocs(file: string): ConfigFile {
  const { written: theirs, placeOf, files = [] } = readWritten(file);
  const written: Mapping = { site: {} };
  const origins = new Map<string, string[]>();
  const left = new Map<string, Set<string>>();
  const problems: Problem[] = [];
  const holderOf = (key: string) => (key.startsWith("site.") ? mappingOf(written.site) : written);
  const nameOf = (key: string) => key.replace(/^site\./, "");

  const translation: Translation = {
    theirs,
    folder: dirname(file),
    docs: String(theirs.docs_dir ?? "docs").replace(/(?<=.)\/$/, ""),
    plugins: enabledPlugins(theirs),
    placeOf,
    set(key, value, from) {
      if (value == null) return;
      holderOf(key)[nameOf(key)] = value;
      origins.set(key, from);
    },
    add(key, items, from) {
      const known = holderOf(key)[nameOf(key)];
      const all = Array.isArray(items) ? [...listOf(known), ...items] : { ...mappingOf(known), ...items };
      if (Object.keys(items).length > 0) translation.set(key, all, from);
    },
    leave: (what, advice) => void left.set(advice, (left.get(advice) ?? new Set()).add(what)),
    note: (message, place) => void problems.push({ ruleId: "not-moved", severity: "note", message, ...place }),
  };
  translateSite(translation);
  translateTheme(translation);
  translateExtensions(translation, isToml(file));
  translatePlugins(translation);

  const parts = Array.from(left, ([advice, names]) => `${[...names].join(", ")} (${advice})`);
  if (parts.length > 0) translation.note(`These have no counterpart here: ${parts.join("; ")}`, { file });

  function ownPlace(keys: string[]): Place {
    const depth = keys[0] === "site" ? 2 : 1;
    return placeOf([...(origins.get(keys.slice(0, depth).join(".")) ?? []), ...keys.slice(depth)]);
  }
  return { written, placeOf: ownPlace, problems, files };
}
