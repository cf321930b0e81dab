import { causeOf, isMapping, nearest, type Problem } from "@repydoc/model";
import { parse } from "yaml";
import * as z from "zod/mini";
import { badOption, type Cell, ignoredOption, withoutPrompts } from "./cell.ts";

const words = z.pipe(z.union([z.string(), z.number()]), z.transform(String));
const flag = { shape: z.boolean(), takes: "true or false" };
const text = { shape: words, takes: "text" };
const texts = { shape: z.union([words, z.array(words)]), takes: "text, or a list of texts" };
const inches = { shape: z.number().check(z.positive()), takes: "a number of inches" };
const flagOr = <Word extends string>(word: Word) => ({
  shape: z.union([z.boolean(), z.literal(word)]),
  takes: `true, false or ${word}`,
});

const declared = {
  eval: flag,
  echo: flagOr("fenced"),
  output: flagOr("asis"),
  include: flag,
  error: flag,
  warning: flag,
  label: text,
  filename: text,
  "code-fold": flagOr("show"),
  "code-summary": text,
  "fig-cap": texts,
  "tbl-cap": texts,
  "fig-alt": text,
  "fig-width": inches,
  "fig-height": inches,
};

export type CellOptions = { [Name in keyof typeof declared]?: z.output<(typeof declared)[Name]["shape"]> };

function checked(written: Record<string, unknown>, problems: Problem[]): CellOptions {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(written)) {
    const option = Object.hasOwn(declared, name) ? declared[name as keyof CellOptions] : undefined;
    const result = option?.shape.safeParse(value);
    if (result?.success) options[name] = result.data;
    else if (option) problems.push(badOption(`\`${name}\` takes ${option.takes}`));
    else problems.push({ ...ignoredOption(name), suggestion: nearest(name, Object.keys(declared)) });
  }
  return options;
}

const readYaml = (yaml: string): unknown => parse(yaml, { logLevel: "error" });

function optionsIn(yaml: string, problems: Problem[]): CellOptions {
  try {
    const written = readYaml(yaml) ?? {};
    if (isMapping(written)) return checked(written, problems);
    problems.push(badOption("The `#|` lines of a cell must be options, such as `#| echo: false`"));
  } catch (error) {
    problems.push(badOption(`Cannot read the cell's options: ${causeOf(error).replace(/ at line \d.*/s, "")}`));
  }
  return {};
}

/** The options that a page's front matter gives all its cells, under `execute`. */
export function pageOptions(frontMatter: string): CellOptions | undefined {
  try {
    const matter = /^execute *:/m.test(frontMatter) && readYaml(frontMatter);
    return isMapping(matter) && isMapping(matter.execute) ? checked(matter.execute, []) : undefined;
  } catch {
    // Front matter is the host's to check.
    return undefined;
  }
}

/** A cell in Quarto's syntax, if the fence is one. `info` is all that follows its opening marks. */
export function readNotebookCell(info: string, value: string, defaults?: CellOptions): Cell | undefined {
  const [opening, inBraces = ""] = /^\{python(?:[ ,](.*))?\}$/s.exec(info) ?? [];
  if (!opening) return undefined;
  const problems = inBraces.trim() ? [ignoredOption(inBraces.trim())] : [];
  // Formatters put a space into `#|`.
  const head = /^(?:# ?\|.*(?:\n|$))*\n*/.exec(value)?.[0] ?? "";
  const options = { ...defaults, ...optionsIn(head.replace(/^# ?\| ?/gm, ""), problems) };
  const shown = value.slice(head.length).trimEnd();
  const isIncluded = options.include !== false;
  const fold = options["code-fold"];
  return {
    run:
      options.eval === false
        ? undefined
        : {
            kind: "notebook",
            code: shown.startsWith(">>>") ? withoutPrompts(shown) : shown,
            mayRaise: options.error || undefined,
            hidesWarnings: options.warning === false || undefined,
            figureWidth: options["fig-width"],
            figureHeight: options["fig-height"],
          },
    session: "{python}",
    source: { type: "code", lang: "python", meta: null, value: shown },
    layout: isIncluded && options.echo !== false ? "above" : undefined,
    printed: options.output === "asis" ? "markdown" : { lang: "text" },
    hidesResult: !isIncluded || options.output === false,
    listing: options.filename ? { title: options.filename, highlighted: [] } : undefined,
    fold: fold ? { summary: options["code-summary"] ?? "Code", isOpen: fold === "show" } : undefined,
    captions: [options["fig-cap"] ?? options["tbl-cap"] ?? []].flat(),
    alt: options["fig-alt"],
    id: options.label,
    skipped: head.split("\n").length - 1,
    problems,
  };
}
