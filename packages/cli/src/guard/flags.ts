import { type Command, InvalidArgumentError, Option } from "commander";
import { logLevelOption } from "../dump/flags.ts";
import type { SourceFlags } from "../flags.ts";

const formats = ["oneline", "verbose", "markdown", "github", "azdo", "json", "sarif"] as const;
const thresholds = ["runtime", "typing", "maybe", "never"] as const;

/** What `check` and `lint` share. */
export interface GuardFlags extends SourceFlags {
  format?: (typeof formats)[number];
  verbose?: boolean;
  extensions?: string;
  ignore?: string[];
  color?: boolean;
  sysPath?: boolean;
  inspection: boolean;
  logLevel: string;
}

export interface CheckFlags extends GuardFlags {
  against?: string;
  baseRef?: string;
  indexUrl?: string;
  failOn?: (typeof thresholds)[number];
}

export interface LintFlags extends GuardFlags {
  select?: string[];
  baseline?: string;
  updateBaseline?: boolean;
  disable?: string[];
  private?: boolean;
  coverage?: boolean;
  failUnder?: number;
}

const listed = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.split(/\s*,\s*/)];

function percentage(text: string): number {
  const value = Number(text.replace(/%$/, "") || Number.NaN);
  if (value >= 0 && value <= 100) return value;
  throw new InvalidArgumentError("It must be a number from 0 to 100.");
}

function withGuardFlags(command: Command): Command {
  return command
    .argument("[packages...]", "names or paths (default: the config's `api`)")
    .addOption(new Option("-f, --format <format>", "how to print the findings (default: oneline)").choices(formats))
    .addOption(new Option("-v, --verbose", "the same as --format verbose").conflicts("format"))
    .option("-e, --extensions <list>", "extensions, separated by commas or as a JSON list")
    .option("--color", "colour the findings (default: in a terminal, unless NO_COLOR is set)")
    .option("--no-color", "print no colours")
    .option("-y, --sys-path", "search Python's `sys.path` too")
    .option("-B, --find-stubs-packages", "merge `NAME-stubs` packages in, as is the default")
    .option("-X, --no-inspection", "import nothing, whatever the config says")
    .addOption(logLevelOption());
}

export function withCheckFlags(command: Command): Command {
  return withGuardFlags(command)
    .option("-a, --against <version>", "a git ref, folder, dump, wheel, sdist or NAME==1.2 (default: the last release)")
    .option("-b, --base-ref <version>", "the new version, given in the same way (default: the working tree)")
    .option("--ignore <pattern>", "leave out PATH, KIND or KIND:PATH, with * for any text; may be repeated", listed)
    .addOption(
      new Option("--fail-on <level>", "exit with 1 for this level and the surer ones (default: maybe)").choices(
        thresholds,
      ),
    )
    .option("--index-url <url>", "the package index (default: uv's or pip's variable, or PyPI)");
}

export function withLintFlags(command: Command): Command {
  return withGuardFlags(command)
    .option("--select <rule>", "run these rules, `default` or `all`; may be repeated", listed)
    .option("--baseline <file>", "report only the mistakes that this file does not list")
    .option("--update-baseline", "write today's mistakes to that file")
    .option("--disable <rule>", "turn a rule off; may be repeated", listed)
    .option("--ignore <pattern>", "leave out PATH or RULE:PATH, with * for any text; may be repeated", listed)
    .option("--private", "take in private objects too")
    .option("--coverage", "list the objects that have no docstring")
    .option("--fail-under <percent>", "exit with 1 if fewer objects than this have a docstring", percentage);
}
