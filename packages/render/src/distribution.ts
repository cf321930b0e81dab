import { basename, dirname, join } from "node:path";
import type { Collector } from "@repydoc/collector";
import { type Docstring, firstPart, mappingOf, type PyObject } from "@repydoc/model";
import { decodeText, isEnvironment } from "@repydoc/sources";
import { parse as parseToml } from "smol-toml";
import { readWithin, searchPathOf } from "./text-files.ts";

/** What a project says of itself to those who install it. */
export interface Distribution {
  name: string;
  summary?: string;
  version?: string;
  python?: string;
  license?: string;
  /** Each with its label. */
  urls: [label: string, url: string][];
  readme?: Docstring;
  /** Whether the README is not UTF-8. */
  isGuessed?: boolean;
}

/** Code, which stays as it is; a heading's tag; or what wraps an image to offer others, with the space that follows. */
const logoTags =
  /^ *```[\s\S]*?^ *```|`[^`\n]*`|<(\/?)h[1-6]\b([^<>]*)>|(<\/?(?:picture|source)\b[^<>]*>(?:\s*(?=<))?)/gim;

/** READMEs set their logos in tags that a docstring may not have. */
function withPlainTags(text: string): string {
  return text.replace(logoTags, (whole, end, attributes, wrapper) => {
    if (attributes === undefined) return wrapper ? "" : whole;
    return end ? "</div>" : `<div${attributes}>`;
  });
}

const asDocstring = (text: string, file: string, line = 1): Docstring | undefined =>
  text.trim() ? { text: withPlainTags(text.trimEnd()), file, line, column: 1, indent: 0 } : undefined;

/** Some projects give a licence's whole text in place of its name. */
const shortText = (value: unknown) =>
  typeof value === "string" && /^.{1,300}$/.test(value.trim()) && value !== "UNKNOWN" ? value.trim() : undefined;

function textOf({ sources }: Collector, file: string): string | undefined {
  const bytes = sources.kindOf(file) === "file" ? sources.read(file) : undefined;
  return bytes && decodeText(bytes).replace(/\r\n?/g, "\n");
}

/** From the `.dist-info` folder beside an installed package. Its name need not be the package's. */
function installed(collector: Collector, root: string, name: string): Distribution | undefined {
  const folders = (collector.sources.list(root) ?? []).filter((entry) => entry.name.endsWith(".dist-info"));
  const holds = (folder: string) => {
    const record = `\n${textOf(collector, join(root, folder, "RECORD"))}`;
    return record.includes(`\n${name}/__init__.`) || record.includes(`\n${name}.py,`);
  };
  const found =
    folders.find((entry) => entry.name.toLowerCase().startsWith(`${name.toLowerCase()}-`)) ??
    folders.find((entry) => holds(entry.name));
  const file = found && join(root, found.name, "METADATA");
  const text = file && textOf(collector, file);
  if (!file || !text) return undefined;
  const [head = ""] = text.split("\n\n", 1);
  const fields = (key: string) =>
    head
      .split(/\n(?=\S)/)
      .flatMap((line) => (line.toLowerCase().startsWith(`${key}: `) ? line.slice(key.length + 2) : []));
  const field = (key: string) => shortText(fields(key)[0]);
  return {
    name: field("name") ?? name,
    summary: field("summary"),
    version: field("version"),
    python: field("requires-python"),
    license: field("license-expression") ?? field("license"),
    urls: [...fields("home-page").map((url) => `Homepage, ${url}`), ...fields("project-url")].map((entry) => {
      const [label = "", ...url] = entry.split(",");
      return [label, url.join(",").trim()];
    }),
    readme: asDocstring(text.slice(head.length + 2), file, head.split("\n").length + 2),
  };
}

/** `[project]`, over Poetry's older table. A file that is no TOML is the build tool's to report. */
function declaredIn(toml: string | undefined): Record<string, unknown> {
  try {
    const { project, tool } = parseToml(toml ?? "");
    return { ...mappingOf(mappingOf(tool).poetry), ...mappingOf(project) };
  } catch {
    return {};
  }
}

/** From a checkout's `pyproject.toml` and README. */
function checkedOut(collector: Collector, folder: string, name: string): Distribution | undefined {
  const declared = declaredIn(textOf(collector, join(folder, "pyproject.toml")));
  const named = [declared.readme, mappingOf(declared.readme).file].flat().filter((it) => typeof it === "string");
  let readme: Docstring | undefined;
  let isGuessed = false;
  for (const file of [...named, "README.md", "README.rst", "readme.md", "README.txt", "README"].map((it) =>
    join(folder, it),
  )) {
    const read = readme ? undefined : readWithin(collector, folder, file);
    if (read && "text" in read) [readme, isGuessed] = [asDocstring(read.text, file), read.isGuessed];
  }
  if (!readme && !shortText(declared.description)) return undefined;
  const { homepage: Homepage, repository: Repository, documentation: Documentation } = declared;
  const urls = Object.entries({ Homepage, Repository, Documentation, ...mappingOf(declared.urls) });
  return {
    name: shortText(declared.name) ?? name,
    summary: shortText(declared.description),
    version: shortText(declared.version),
    python: shortText(declared["requires-python"]),
    license: shortText(declared.license) ?? shortText(mappingOf(declared.license).text),
    urls: urls.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
    readme,
    isGuessed,
  };
}

/** The project that an object's package belongs to: an installed one, or the checkout around its search path. */
export function distributionOf(collector: Collector, object: PyObject): Distribution | undefined {
  const root = collector.packageOf(object.file) && searchPathOf(collector, object.file);
  if (!root) return undefined;
  const name = firstPart(object.module);
  try {
    if (isEnvironment(root)) return installed(collector, root, name);
    const above = /^(?:src|lib|python|pysrc|source)$/.test(basename(root)) ? dirname(root) : undefined;
    const hasOwn = collector.sources.kindOf(join(root, "pyproject.toml")) === "file";
    return checkedOut(collector, above && !hasOwn ? above : root, name) ?? installed(collector, root, name);
  } catch {
    // A folder that cannot be listed, such as the one above a search path, holds no README for us.
    return undefined;
  }
}
