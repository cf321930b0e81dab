import { existsSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { isMapping, type Place, type Problem, ProblemError } from "@repydoc/model";
import { readYaml } from "@repydoc/remark-autodoc";
import { encodingProblems } from "@repydoc/sources";
import { type ParseError, parse as parseJson, printParseErrorCode } from "jsonc-parser";
import { readScript } from "./script.ts";
import { type ConfigFile, fail, isFile, textOf, withoutTabs } from "./written.ts";

const names = ["json", "yaml", "yml", "js", "mjs"].map((extension) => `repydoc.config.${extension}`);

/** The one `repydoc.config.*` in a folder. */
export function findConfigFile(folder: string): string | undefined {
  const [first, second] = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (first && second) fail(`${basename(first)} is here too; keep one of the two`, { file: second });
  return first;
}

/** The config of a MkDocs or Zensical project in a folder. */
export function findMkdocsFile(folder: string): string | undefined {
  const known = ["zensical.toml", "properdocs.yml", "properdocs.yaml", "mkdocs.yml", "mkdocs.yaml"];
  return known.map((name) => join(folder, name)).find(isFile);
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

async function readText(file: string): Promise<ConfigFile> {
  const text = textOf(file);
  if (/^\.jsonc?$/i.test(extname(file))) return readJson(text, file);
  if (/^(mkdocs|properdocs)|\.toml$/i.test(basename(file)) || /^(site_name|INHERIT) *:/m.test(text))
    return (await import("./mkdocs/translate.ts")).readMkdocs(file);
  if (/^_quarto/i.test(basename(file)) || /^quartodoc *:/m.test(text))
    return (await import("./quarto/translate.ts")).readQuarto(file);
  const { value, placeOf, problems } = readYaml(withoutTabs(text), { file });
  if (problems.length > 0) throw new ProblemError(...(problems as [Problem]));
  return { written: value as ConfigFile["written"], placeOf };
}

/** Reads a config file of any kind, a `mkdocs.yml` too. Throws a `ProblemError` if it cannot. */
export async function readConfigFile(file: string): Promise<ConfigFile> {
  if (!isFile(file)) fail("There is no such config file", { file });
  const read = await (/^\.[cm]?js$/i.test(extname(file)) ? readScript(file) : readText(file));
  if (read.written != null && !isMapping(read.written))
    fail("The config must be a mapping, with keys such as `paths`", read.placeOf([]));
  const guessed = (read.files ?? [file]).filter(isFile).flatMap((it) => encodingProblems(readFileSync(it), it));
  return { ...read, written: read.written ?? {}, problems: [...guessed, ...(read.problems ?? [])] };
}
