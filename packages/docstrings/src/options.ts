import { isMapping, nearest } from "@repydoc/model";
import { sectionKinds } from "./sections/titles.ts";
import type { Style } from "./types.ts";

export const styles: readonly Style[] = ["google", "numpy", "sphinx"];

export interface ParserOption {
  /** The accepted values, in words. */
  accepts: string;
  /** Left out where the parser decides case by case. */
  default?: unknown;
  description: string;
  test(value: unknown): boolean;
}

export interface Settings {
  ignore_init_summary?: boolean;
  trim_doctest_flags?: boolean;
  returns_multiple_items?: boolean;
  returns_named_value?: boolean;
  returns_type_in_property_summary?: boolean;
  receives_multiple_items?: boolean;
  receives_named_value?: boolean;
  warn_unknown_params?: boolean;
  warn_missing_types?: boolean;
  warnings?: boolean;
  method?: "heuristics" | "max_sections";
  style_order?: Style[];
  default?: Style;
  per_style_options?: Partial<Record<Style, Record<string, unknown>>>;
  section_titles?: Record<string, string>;
}

export const isStyle = (value: unknown): value is Style => styles.includes(value as Style);

function flag(byDefault: boolean | undefined, description: string): ParserOption {
  return { accepts: "true or false", default: byDefault, description, test: (value) => typeof value === "boolean" };
}

export const parserOptions: Record<keyof Settings, ParserOption> = {
  ignore_init_summary: flag(false, "Leave out the first paragraph of an `__init__` method's docstring."),
  trim_doctest_flags: flag(true, "Take `# doctest:` comments and `<BLANKLINE>` out of doctests."),
  returns_multiple_items: flag(undefined, "Each unindented line of a Google `Returns` or `Yields` starts an item."),
  returns_named_value: flag(undefined, "In a Google `Returns` or `Yields`, a word before the colon is a name."),
  returns_type_in_property_summary: flag(false, "A property's summary may start with its type: `int: The size.`"),
  receives_multiple_items: flag(undefined, "As `returns_multiple_items`, for `Receives`."),
  receives_named_value: flag(undefined, "As `returns_named_value`, for `Receives`."),
  warn_unknown_params: flag(true, "Warn of a documented parameter that the signature lacks."),
  warn_missing_types: flag(false, "Warn of a parameter or returned value that has a type nowhere."),
  warnings: flag(true, "Give the two warnings above at all."),
  method: {
    accepts: "heuristics or max_sections",
    default: "heuristics",
    description: "`heuristics` finds each section's style; `max_sections` takes the one style that finds the most.",
    test: (value) => value === "heuristics" || value === "max_sections",
  },
  style_order: {
    accepts: "a list of google, numpy and sphinx",
    default: styles,
    description: "The styles that `auto` tries, in order.",
    test: (value) => Array.isArray(value) && value.every(isStyle),
  },
  default: {
    accepts: "google, numpy or sphinx",
    description: "A style that `auto` tries after those of `style_order`.",
    test: isStyle,
  },
  per_style_options: {
    accepts: "a mapping from google, numpy or sphinx to options",
    description: "Options that hold for one style only.",
    test: (value) => isMapping(value) && Object.entries(value).every(([key, each]) => isStyle(key) && isMapping(each)),
  },
  section_titles: {
    accepts: `a mapping from titles to ${sectionKinds.join(", ")}`,
    description: "More section titles, each with the kind of section that it starts.",
    test: (value) => isMapping(value) && Object.values(value).every((kind) => sectionKinds.includes(kind as never)),
  },
};

const choiceOfStyle = new Set(["method", "style_order", "default", "per_style_options"]);

function declared(key: string): ParserOption | undefined {
  const name = snakeCase(key);
  return Object.hasOwn(parserOptions, name) ? parserOptions[name as keyof Settings] : undefined;
}

const snakeCase = (key: string) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** What is wrong with a value given as the parser's options, a clause for each mistake. */
export function checkParserOptions(options: unknown): string[] {
  if (options == null) return [];
  if (!isMapping(options)) return ["Docstring options must be a mapping"];
  return Object.entries(options).flatMap(([key, value]) => {
    const option = declared(key);
    if (!option) {
      const meant = nearest(snakeCase(key), Object.keys(parserOptions));
      return `Unknown docstring option \`${key}\`${meant ? `; did you mean \`${meant}\`?` : ""}`;
    }
    if (value === null) return [];
    if (!option.test(value)) return `Docstring option \`${key}\` must be ${option.accepts}`;
    return option === parserOptions.per_style_options ? Object.values(value as object).flatMap(checkStyleOptions) : [];
  });
}

function checkStyleOptions(options: Record<string, unknown>): string[] {
  const misplaced = Object.keys(options).find((key) => choiceOfStyle.has(snakeCase(key)));
  return misplaced ? [`Docstring option \`${misplaced}\` cannot be set for one style`] : checkParserOptions(options);
}

/** The valid ones among the options, under their own names. `checkParserOptions` reports the others. */
export function toSettings(options: Record<string, unknown> | undefined): Settings {
  const valid = Object.entries(options ?? {}).filter(([key, value]) => declared(key)?.test(value));
  return Object.fromEntries(valid.map(([key, value]) => [snakeCase(key), value]));
}

export function settingsFor(settings: Settings, style: Style | undefined): Settings {
  const own = style && settings.per_style_options?.[style];
  return own ? { ...settings, ...toSettings(own) } : settings;
}
