import { dirname, resolve } from "node:path";
import { isMapping, mappingOf, type Place, type Problem, ProblemError } from "@repydoc/model";
import { readYaml } from "@repydoc/remark-autodoc";
import { parse as parseToml, TomlError } from "smol-toml";
import { type ConfigFile, fail, isFile, textOf, valueAt, withoutTabs } from "../written.ts";
import { mkdocsTags } from "./tags.ts";

export type Mapping = Record<string, unknown>;

function readToml(file: string): ConfigFile {
  const text = textOf(file);
  // The parser keeps no places, so each key is looked for after the one around it, and a text in a list by its words.
  function placeOf(keys: string[]): Place {
    const value = valueAt(written, keys);
    const words = [...keys.filter((key) => !/^\d+$/.test(key)), ...(typeof value === "string" ? [value] : [])];
    const offset = words.reduce((from, word) => Math.max(from, text.indexOf(word, from)), 0);
    return { file, line: text.slice(0, offset).split("\n").length };
  }
  let written: Mapping;
  try {
    const all = parseToml(text);
    written = structuredClone(mappingOf(all.project ?? all));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    return fail(`Cannot read the TOML: ${cause}`, { file, line: error.line, column: error.column });
  }
  if (written.site_name === undefined) fail("A TOML config must be Zensical's, with a `site_name`", { file });
  return { written, placeOf, files: [file] };
}

/** Mappings are merged all the way down. Of all else the later one holds, though not a key with no value. */
function inherit(base: unknown, own: unknown): unknown {
  if (!isMapping(base) || !isMapping(own)) return own ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(own)]);
  return Object.fromEntries(Array.from(keys, (key) => [key, inherit(base[key], own[key])]));
}

function readInheriting(file: string, heirs: string[]): ConfigFile {
  const text = textOf(file);
  const { value, placeOf, problems } = readYaml(withoutTabs(text), { file }, mkdocsTags(text), false);
  if (problems.length > 0) throw new ProblemError(...(problems as [Problem]));
  if (!isMapping(value)) fail("A MkDocs config must be a mapping, with keys such as `site_name`", placeOf([]));
  const { INHERIT: parent, ...own } = value;
  if (parent == null) return { written: own, placeOf, files: [file] };

  const path = resolve(dirname(file), String(parent));
  if (!isFile(path)) fail(`\`INHERIT\` names \`${parent}\`, and there is no such file`, placeOf(["INHERIT"]));
  if ([...heirs, file].includes(path))
    fail(`\`INHERIT\` leads in a circle, back to \`${parent}\``, placeOf(["INHERIT"]));
  const base = readInheriting(path, [...heirs, file]);
  const depthIn = (config: Mapping, keys: string[]) =>
    keys.filter((_, index) => valueAt(config, keys.slice(0, index + 1)) !== undefined).length;
  return {
    written: inherit(base.written, own) as Mapping,
    placeOf: (keys) => (depthIn(own, keys) >= depthIn(base.written, keys) ? placeOf(keys) : base.placeOf(keys)),
    files: [file, ...(base.files ?? [])],
  };
}

export const isToml = (file: string): boolean => /\.toml$/i.test(file);

/** A `mkdocs.yml` with all that it inherits, or a `zensical.toml`, under that tool's own keys. */
export const readWritten = (file: string): ConfigFile => (isToml(file) ? readToml(file) : readInheriting(file, []));

/** One of `plugins` or `markdown_extensions`. */
export interface Named {
  settings: Mapping;
  /** Where its settings are in the config. */
  keys: string[];
}

/** Both may be a list or a mapping. A name that comes twice keeps the settings that it was given. */
export function byName(written: Mapping, key: string): Map<string, Named> {
  const value = written[key];
  const named = new Map<string, Named>();
  function add(name: string, settings: unknown, keys: string[]): void {
    if (settings != null || !named.has(name)) named.set(name, { settings: mappingOf(settings), keys: [...keys, name] });
  }
  const holders = Array.isArray(value) ? value.map((it, index) => [it, [key, String(index)]]) : [[value, [key]]];
  for (const [holder, keys] of holders) {
    if (typeof holder === "string") add(holder, undefined, keys);
    for (const [name, settings] of Object.entries(mappingOf(holder))) add(name, settings, keys);
  }
  return named;
}
