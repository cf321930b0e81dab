import type { CollectorOptions } from "@repydoc/collector";
import { isMapping, nearest } from "@repydoc/model";
import {
  accepts,
  type CustomHandlers,
  handlers,
  type KeyedProblem,
  type Options,
  readOptions,
  snakeCase,
} from "@repydoc/render";
import * as z from "zod/mini";

export const functionSchema = <T>() => z.custom<T>((value) => typeof value === "function");

/** The config's keys that say how Python is read and shown. A project's config has these and more. */
export const autodocShape = {
  paths: z.array(z.string()),
  versions: z.record(z.string(), z.partial(z.strictObject({ ref: z.string(), paths: z.array(z.string()) }))),
  preset: z.enum(["repydoc", "mkdocstrings"]),
  options: z.record(z.string(), z.unknown()),
  handlers: z.partialRecord(z.enum(Object.keys(handlers)), functionSchema()),
  source_url: z.union([z.string(), z.literal(false)]),
  extensions: z.array(z.union([z.string(), z.custom((value) => isMapping(value) || typeof value === "function")])),
  inspect: z.union([
    z.boolean(),
    z.partial(
      z.strictObject({
        python: z.string(),
        timeout: z.number().check(z.gte(1)),
        modules: z.array(z.string()),
        snapshot: z.string().check(z.minLength(1)),
      }),
    ),
  ]),
};

/** Where one version of the Python is. */
export interface VersionSettings {
  /** A git ref, at which the search paths are read. */
  ref?: string;
  /** This version's search paths. @default the project's own */
  paths?: string[];
}

export interface AutodocSettings extends Pick<CollectorOptions, "extensions" | "inspect"> {
  /**
   * Where to search for packages: folders, `git:REF:FOLDER`, wheels, sdists or dumps.
   * @default `src`, the current folder, then the site-packages of the active environment or of `.venv`
   */
  paths?: string[];
  /** Other versions, by the name that an identifier gives them: `1.6.0/pkg.Cart`. */
  versions?: Record<string, VersionSettings>;
  /** Whose defaults the options have. @default "repydoc" */
  preset?: "repydoc" | "mkdocstrings";
  /** Options for every directive. Camel case works too. */
  options?: Partial<Options> & Record<string, unknown>;
  /** Replacements for parts of the rendering. */
  handlers?: CustomHandlers;
  /**
   * Where source links lead, with `{path}`, `{line}` and `{end_line}` in it; or `false` for none.
   * @default found from git or `pyproject.toml`
   */
  source_url?: string | false;
}

/** The valid keys of a config under their own names, and what is wrong with the others. */
export function readSettings<Settings extends AutodocSettings>(
  shape: Record<string, z.ZodMiniType>,
  written: Record<string, unknown>,
): { settings: Settings; problems: KeyedProblem[] } {
  const settings: Record<string, unknown> = {};
  const problems: KeyedProblem[] = [];
  for (const [key, value] of Object.entries(written)) {
    const name = snakeCase(key);
    const schema = Object.hasOwn(shape, name) ? shape[name] : undefined;
    if (value == null || key === "$schema") continue;
    if (!schema) {
      const isOption = Object.keys(readOptions({ [key]: value }).options).length > 0;
      const message = isOption ? `\`${key}\` belongs under \`options\`` : `Unknown config key \`${key}\``;
      const suggestion = isOption ? undefined : nearest(name, Object.keys(shape));
      problems.push({ ruleId: "unknown-option", severity: "warning", message, suggestion, keys: [key] });
      continue;
    }
    const result = schema.safeParse(value);
    // A lone item stands for a list of one.
    const valid = result.success ? result : schema.safeParse([value]);
    if (valid.success) settings[name] = valid.data;
    else {
      const path = result.error?.issues[0]?.path.map(String) ?? [];
      const message = `\`${key}\` takes ${accepts(schema)}${path.length > 0 ? `; \`${[key, ...path].join(".")}\` does not fit` : ""}`;
      problems.push({ ruleId: "bad-config", severity: "error", message, keys: [key, ...path] });
    }
  }
  if (isMapping(settings.options)) {
    const read = readOptions(settings.options);
    settings.options = read.options;
    problems.push(...read.problems.map((problem) => ({ ...problem, keys: ["options", ...problem.keys] })));
  }
  return { settings: settings as Settings, problems };
}
