import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { isMapping, type Place, type Problem, ProblemError } from "@repydoc/model";
import { readYaml } from "@repydoc/remark-autodoc";
import { decodeText } from "@repydoc/sources";
import { type ParseError, parse as parseJson, printParseErrorCode } from "jsonc-parser";
import { fromMkdocs, mkdocsTags } from "./mkdocs.ts";
import { readScript } from "./script.ts";
import { type ConfigFile, fail } from "./written.ts";

const names = ["json", "yaml", "yml", "js", "mjs"].map((extension) => `repydoc.config.${extension}`);

/** The one `repydoc.config.*` in a folder. */
export function findConfigFile(folder: string): string | undefined {
  const [first, second] = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (first && second) fail(`${basename(first)} is here too; keep one of the two`, { file: second });
  return first;
}

function readJson(text: string, file: string): ConfigFile {
  const placeAt = (offset: number): Place => {
    const lines = text.slice(0, offset).split("\n");
    return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  };
  const errors: ParseError[] = [];
  const written = parseJson(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const cause =
    errors[0] &&
    printParseErrorCode(errors[0].error)
      .replace(/(?<=.)[A-Z]/g, " $&")
      .toLowerCase();
  if (errors[0]) fail(`Cannot read the JSON: ${cause}`, placeAt(errors[0].offset));
  return {
    written,
    placeOf: (keys) => placeAt(keys.reduce((from, key) => Math.max(from, text.indexOf(`"${key}"`, from)), 0)),
  };
}

function readText(file: string): ConfigFile {
  const text = decodeText(readFileSync(file));
  if (/^\.jsonc?$/i.test(extname(file))) return readJson(text, file);
  const isMkdocs = /^(mkdocs|properdocs)/i.test(basename(file)) || /^site_name *:/m.test(text);
  const { value, placeOf, problems } = readYaml(
    text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "    ")),
    { file },
    isMkdocs ? mkdocsTags(text) : [],
  );
  if (problems.length > 0) throw new ProblemError(...(problems as [Problem]));
  const config = { written: value as ConfigFile["written"], placeOf };
  return isMkdocs && isMapping(value) ? fromMkdocs(config) : config;
}

/** Reads a config file of any kind, a `mkdocs.yml` too. Throws a `ProblemError` if it cannot. */
export async function readConfigFile(file: string): Promise<ConfigFile> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) fail("There is no such config file", { file });
  const { written, placeOf } = /^\.[cm]?js$/i.test(extname(file)) ? await readScript(file) : readText(file);
  if (written != null && !isMapping(written))
    fail("The config must be a mapping, with keys such as `paths`", placeOf([]));
  return { written: written ?? {}, placeOf };
}
