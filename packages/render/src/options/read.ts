import { checkParserOptions } from "@repydoc/docstrings";
import { causeOf, isMapping, nearest, type Problem } from "@repydoc/model";
import { accepts } from "./accepts.ts";
import {
  type Declaration,
  declarations,
  meaningless,
  needless,
  type Options,
  optionGroups,
  synonyms,
} from "./declarations.ts";
import { namePattern } from "./filters.ts";

export type Preset = "repydoc" | "mkdocstrings";

/** A problem, and the keys that lead to the value that it is about. */
export interface KeyedProblem extends Problem {
  keys: string[];
}

export function defaultOptions(preset: Preset = "repydoc"): Options {
  const entries = Object.entries(declarations as Record<string, Declaration>).map(([name, declaration]) => [
    name,
    (preset === "mkdocstrings" ? declaration.mkdocstrings : undefined) ?? declaration.default,
  ]);
  return Object.fromEntries(entries);
}

export const snakeCase = (key: string): string =>
  key.replace(/(?<=[a-z\d])[A-Z]|-/g, (letter) => `_${letter.replace("-", "").toLowerCase()}`);

const patternOptions = new Set(["filters", "include"]);

/** The value, then what the author may have meant by it: a quoted number, a lone string for a list, camel case. */
function readings(name: string, value: unknown): unknown[] {
  if (typeof value === "number") return [value, String(value)];
  if (isMapping(value))
    return [value, Object.fromEntries(Object.entries(value).map(([key, it]) => [snakeCase(key), it]))];
  if (Array.isArray(value) && !patternOptions.has(name))
    return [value.map((it) => (typeof it === "string" ? it.normalize("NFKC").trim() : it))];
  if (typeof value !== "string") return [value];
  const scalar = /^(true|false|\d+)$/i.test(value) ? [JSON.parse(value.toLowerCase().replace(/^0+(?=\d)/, ""))] : [];
  return [value, ...scalar, patternOptions.has(name) ? [value] : value.split(/[\s,]+/).filter(Boolean)];
}

function patternFaults(name: string, value: unknown): string[] {
  if (!patternOptions.has(name) || !Array.isArray(value)) return [];
  return value.flatMap((pattern: string) => {
    try {
      namePattern(pattern.replace(/^!/, ""));
      return [];
    } catch (error) {
      return `Option \`${name}\` takes regular expressions: ${causeOf(error)}`;
    }
  });
}

/** The valid options among those that a user wrote, under their own names, and what is wrong with the others. */
export function readOptions(written: Record<string, unknown>): { options: Partial<Options>; problems: KeyedProblem[] } {
  const options: Record<string, unknown> = {};
  const problems: KeyedProblem[] = [];
  function readBelow(key: string, mapping: Record<string, unknown>): Partial<Options> {
    const inner = readOptions(mapping);
    problems.push(...inner.problems.map((problem) => ({ ...problem, keys: [key, ...problem.keys] })));
    return inner.options;
  }
  for (const [key, value] of Object.entries(written)) {
    if (value === undefined) continue;
    const name = synonyms.get(snakeCase(key)) ?? snakeCase(key);
    const add = (severity: Problem["severity"], ruleId: string, message: string, suggestion?: string) =>
      problems.push({ severity, ruleId, message, suggestion, keys: [key] });
    if (needless.has(name)) continue;
    if (optionGroups.includes(name) && (value === null || isMapping(value))) {
      Object.assign(options, readBelow(key, value ?? {}));
      continue;
    }
    if (meaningless.has(name)) {
      if (value) add("note", "ignored-option", `Option \`${key}\` does nothing here: ${meaningless.get(name)}`);
      continue;
    }
    if (!Object.hasOwn(declarations, name)) {
      add("warning", "unknown-option", `Unknown option \`${key}\``, nearest(name, Object.keys(declarations)));
      continue;
    }
    const { schema }: Declaration = declarations[name as keyof Options];
    const valid = readings(name, value)
      .map((reading) => schema.safeParse(reading))
      .find((result) => result.success);
    const faults = valid
      ? patternFaults(name, valid.data)
      : [`Option \`${key}\` takes ${accepts(schema)}, not ${JSON.stringify(value)?.slice(0, 60)}`];
    for (const fault of faults) add("error", "bad-option", fault);
    if (faults.length > 0) continue;

    options[name] = valid?.data;
    if (name === "docstring_options")
      for (const fault of checkParserOptions(value)) add("warning", "bad-option", fault);
    if (name === "member_options" && isMapping(value)) options[name] = readBelow(key, value);
  }
  return { options, problems };
}

/** Later options replace earlier ones, but mappings that are added to are merged. */
export function mergeOptions(base: Options, more: Partial<Options>): Options {
  return { ...base, ...more, titles: { ...base.titles, ...more.titles }, extra: { ...base.extra, ...more.extra } };
}
