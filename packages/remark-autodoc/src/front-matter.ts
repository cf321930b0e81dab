import { causeOf, isMapping, mappingOf, type Problem } from "@repydoc/model";
import type { Root } from "mdast";
import { parse as parseToml, TomlError } from "smol-toml";
import { readYaml } from "./yaml.ts";

export interface FrontMatter {
  data: Record<string, unknown>;
  /** As it was typed, even where it looks like a number or a date. */
  title?: string;
  /** Warnings: the page is of use without its front matter. */
  problems: Problem[];
}

const warning = (message: string, line: number): Problem => ({
  ruleId: "bad-front-matter",
  severity: "warning",
  message,
  line,
});

function fromToml(text: string): FrontMatter {
  try {
    const data = parseToml(text);
    return { data, title: typeof data.title === "string" ? data.title : undefined, problems: [] };
  } catch (error) {
    const message = `The front matter is passed over: ${causeOf(error).split("\n", 1)[0]}`;
    return { data: {}, problems: [warning(message, 1 + (error instanceof TomlError ? error.line : 0))] };
  }
}

function fromYaml(text: string): FrontMatter {
  // Hosts have tags of their own, and most take the last of two equal keys.
  const anyTag = Array.from(text.matchAll(/(?<=\s)![\w-]+/g), ([tag]) => ({ tag, resolve: String }));
  const { value, textOf, placeOf, problems } = readYaml(text, { line: 2 }, anyTag, false);
  const data = mappingOf(value);
  const title = textOf("title");
  const warnings = problems.map(({ message, line = 1 }) =>
    warning(message.replace("Cannot read the YAML", "The front matter is passed over"), line),
  );
  if (value != null && !isMapping(value))
    warnings.push(warning("This is taken for front matter and not shown, but it has no `key: value` lines", 1));
  if (data.title != null && title === undefined)
    warnings.push(warning("The `title` is not text; put it in quotes", placeOf(["title"]).line ?? 1));
  return { data, title, problems: warnings };
}

/** The YAML or TOML at the top of a page. */
export function readFrontMatter({ children: [first] }: Root): FrontMatter {
  const { type, value = "" } = (first ?? {}) as { type?: string; value?: string };
  if (type === "yaml") return fromYaml(value);
  return type === "toml" ? fromToml(value) : { data: {}, problems: [] };
}
