import { basename, dirname, join, resolve } from "node:path";
import { defaultPaths } from "@repydoc/collector";
import { isMapping, listOf, mappingOf, type Place, type Problem, ProblemError } from "@repydoc/model";
import { readYaml } from "@repydoc/remark-autodoc";
import { diskSources } from "@repydoc/sources";
import type { Mapping } from "../mkdocs/read.ts";
import { type ConfigFile, fail, isFile, textOf, valueAt, withoutTabs } from "../written.ts";
import { inspectAdvice, type Leave, layoutOf, quartodocOptions, rendererOptions } from "./layout.ts";

/** Where each key of ours was written. */
const origins: Record<string, string[]> = {
  options: ["quartodoc", "renderer"],
  paths: ["quartodoc", "source_dir"],
  inventories: ["interlinks", "sources"],
  aliases: ["interlinks", "aliases"],
  title: ["website", "title"],
  "site.api_folder": ["quartodoc", "dir"],
  "site.site_url": ["website", "site-url"],
  "site.repo_url": ["website", "repo-url"],
  "site.description": ["website", "description"],
};

function readOne(file: string): ConfigFile {
  const { value, placeOf, problems } = readYaml(withoutTabs(textOf(file)), { file }, [], false);
  if (problems.length > 0) throw new ProblemError(...(problems as [Problem]));
  return { written: mappingOf(value), placeOf };
}

/** Some projects keep the `quartodoc` block in a file of its own, beside Quarto's. Either file brings the other. */
function readBoth(file: string): Required<Omit<ConfigFile, "problems">> {
  const given = readOne(file);
  const names = given.written.quartodoc ? ["_quarto.yml", "_quarto.yaml"] : ["_quartodoc.yml", "_quartodoc.yaml"];
  const partner = names.includes(basename(file))
    ? undefined
    : names.map((name) => join(dirname(file), name)).find(isFile);
  if (!partner) return { ...given, files: [] };
  const other = readOne(partner);
  const interlinks = { ...mappingOf(other.written.interlinks), ...mappingOf(given.written.interlinks) };
  return {
    written: { ...other.written, ...given.written, interlinks },
    placeOf: (keys) => (valueAt(given.written, keys.slice(0, 2)) === undefined ? other : given).placeOf(keys),
    files: [partner],
  };
}

/** quartodoc imports the package, so it is in `source_dir`, in the project around the config, or installed. */
function searchPaths(folder: string, sourceDir: unknown): string[] {
  const isProject = (path: string) =>
    ["pyproject.toml", "setup.py", "setup.cfg"].some((name) => isFile(join(path, name)));
  let project = folder;
  while (!isProject(project) && project !== dirname(project)) project = dirname(project);
  const around = defaultPaths(isProject(project) ? project : dirname(folder), diskSources());
  return [...new Set([...listOf(sourceDir).map((path) => resolve(folder, String(path))), ...around, folder])];
}

function inventoriesOf(sources: unknown, placeOf: ConfigFile["placeOf"]): Mapping[] {
  return Object.entries(mappingOf(sources)).flatMap(([name, source]) => {
    const { url, inv = "objects.inv" } = mappingOf(source);
    if (typeof url !== "string")
      fail(`The source \`${name}\` needs a \`url\``, placeOf(["interlinks", "sources", name]));
    const site = url.replace(/\/?$/, "/");
    // `/` is the site itself.
    return site === "/" ? [] : { name, url: site.replace(/^file:\/\/(?!\/)/, "./") + inv, base_url: site };
  });
}

/** Without Quarto's shortcodes, such as `{{< var version >}}`. */
const plainText = (value: unknown) => (value ? String(value).replace(/\s*\{\{<[^<>]*>\}\}/g, "") : undefined);

/** Adds the `repydoc` block. Its lists come first, so that each item keeps its place in the file. */
function withOwn(translated: Mapping, own: Mapping): Mapping {
  const joined = Object.entries(own).map(([key, value]) => {
    const known = translated[key];
    if (Array.isArray(known)) return [key, [...listOf(value), ...known]];
    return [key, isMapping(known) && isMapping(value) ? { ...known, ...value } : value];
  });
  return { ...translated, ...Object.fromEntries(joined) };
}

/** Reads the reference of a quartodoc project as our config. */
export function readQuarto(file: string): ConfigFile {
  const { written: theirs, placeOf, files } = readBoth(file);
  if (!isMapping(theirs.quartodoc))
    fail("This Quarto config has no `quartodoc` block, so there is no reference to build", { file });
  // quartodoc takes `source-dir` for `source_dir`.
  const block = Object.fromEntries(
    Object.entries(theirs.quartodoc).map(([key, value]) => [key.replaceAll("-", "_"), value]),
  );
  const [website, interlinks] = [mappingOf(theirs.website), mappingOf(theirs.interlinks)];
  const dir = String(block.dir ?? "reference").replace(/^\.\/|\/$/g, "");
  const own = mappingOf(theirs.repydoc);
  const left = new Map<string, Set<string>>();
  const leave: Leave = (what, advice) => void left.set(advice, (left.get(advice) ?? new Set()).add(what));

  leave(
    "Quarto's own pages, navigation and theme",
    "only the reference is built; name a folder of Markdown pages to add them",
  );
  if (interlinks.autolink) leave("`interlinks.autolink`", "write the link, as in [`f`][pkg.f]");
  const written = {
    title: plainText(website.title),
    paths: searchPaths(dirname(file), block.source_dir),
    inventories: inventoriesOf(interlinks.sources, placeOf),
    aliases: interlinks.aliases,
    options: { ...quartodocOptions, ...rendererOptions(block.renderer, leave) },
    api: [layoutOf(block, leave)],
    site: {
      api_folder: dir,
      // This is the address that quartodoc gives a single page.
      redirects: block.style === "single-page" ? { [`${dir}/index.qmd.html`]: `${dir}/index.md` } : undefined,
      section_anchors: true,
      site_url: website["site-url"],
      repo_url: website["repo-url"],
      description: plainText(website.description),
    },
  };

  function ownPlace(keys: string[]): Place {
    if (valueAt(theirs.repydoc, keys.slice(0, 2)) !== undefined) return placeOf(["repydoc", ...keys]);
    if (keys[0] === "api") return placeOf(["quartodoc", ...keys.slice(2)]);
    const depth = keys[0] === "site" ? 2 : 1;
    return placeOf([...(origins[keys.slice(0, depth).join(".")] ?? []), ...keys.slice(depth)]);
  }
  if (own.inspect) left.delete(inspectAdvice);
  const parts = Array.from(left, ([advice, names]) => `${[...names].join(", ")} (${advice})`);
  const message = `These have no counterpart here: ${parts.join("; ")}`;
  // Through JSON, which drops what was not given.
  return {
    written: withOwn(JSON.parse(JSON.stringify(written)), own),
    placeOf: ownPlace,
    files,
    problems: [{ ruleId: "not-moved", severity: "note", message, file }],
  };
}
