import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type CollectorOptions, createCollector, type ExtensionSpec, findPython } from "@repydoc/collector";
import { type DumpOptions, dumpCollectorOptions } from "@repydoc/griffe-json";
import { causeOf } from "@repydoc/model";
import { usageError } from "../output.ts";
import { type DumpFlags, logLevels } from "./flags.ts";

function jsonOf(text: string, flag: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw usageError(`\`${flag}\` is not valid JSON: ${causeOf(error)}`);
  }
}

export function extensionsOf({ extensions = "" }: Pick<DumpFlags, "extensions">): ExtensionSpec[] {
  if (/^\s*[[{]/.test(extensions)) return [jsonOf(extensions, "--extensions")].flat() as ExtensionSpec[];
  return extensions.split(",").flatMap((name) => name.trim() || []);
}

export function systemPaths(python: string): string[] {
  const { stdout, status } = spawnSync(python, ["-c", "import sys; print(*sys.path, sep='\\n')"], {
    encoding: "utf8",
    timeout: 30_000,
  });
  if (status !== 0) throw usageError(`\`--sys-path\` needs Python, and \`${python}\` cannot be run`);
  return stdout.split(/\r?\n/).filter((path) => path && existsSync(path));
}

/** A package may be given by its path, whose folder is then searched first. */
export function packageAt(argument: string): { name: string; folder?: string } {
  if (!/[\\/]|\.pyi?$|^\.+$/.test(argument) || !existsSync(argument)) return { name: argument };
  const path = resolve(argument).replace(/(?:[\\/]__init__)?\.pyi?$/, "");
  return { name: basename(path), folder: dirname(path) };
}

/** Prints what extensions log, from a level up. */
export function logFrom(logLevel: string): NonNullable<CollectorOptions["log"]> {
  const level = logLevels.indexOf(logLevel);
  if (level < 0) throw usageError(`\`--log-level\` must be one of ${logLevels.join(", ")}`);
  return (own, message) =>
    level <= logLevels.indexOf(own.toUpperCase()) && process.stderr.write(`${own}  ${message}\n`);
}

export async function collectorOptionsFor(
  packages: string[],
  flags: DumpFlags,
  configured: CollectorOptions,
): Promise<CollectorOptions> {
  const log = logFrom(flags.logLevel);
  const settings = typeof configured.inspect === "object" ? configured.inspect : {};
  const given = packages.map(packageAt);
  const first = given.flatMap(({ folder }) => folder ?? []);
  const last = flags.sysPath ? systemPaths(settings.python ?? findPython(process.cwd())) : [];
  const middle = configured.paths ?? (first.length + last.length > 0 ? (await createCollector()).paths : undefined);
  const modules = [...(settings.modules ?? []), ...(flags.forceInspection ? given.map(({ name }) => name) : [])];
  const inspects = flags.inspection && Boolean(flags.inspect || flags.forceInspection || configured.inspect);
  return dumpCollectorOptions({
    ...configured,
    paths: middle && [...first, ...middle, ...last],
    extensions: [...(configured.extensions ?? []), ...extensionsOf(flags)],
    // The flags ask for an import, which a snapshot does not stand in for.
    inspect: inspects && {
      ...settings,
      modules,
      ...((flags.inspect || flags.forceInspection) && { snapshot: undefined }),
    },
    stubPackages: flags.findStubsPackages ?? false,
    log,
  });
}

async function fullOptionsOf(flags: DumpFlags): Promise<DumpOptions["full"]> {
  const { checkParserOptions, parseDocstring } = await import("@repydoc/docstrings");
  const options = flags.docopts === undefined ? undefined : jsonOf(flags.docopts, "--docopts");
  const [fault] = checkParserOptions(options);
  if (fault) throw usageError(fault);
  if (!flags.full) return undefined;
  return {
    cwd: process.cwd(),
    style: flags.docstyle,
    options: options as Record<string, unknown>,
    parse: parseDocstring,
  };
}

export async function dumpOptionsOf(flags: DumpFlags): Promise<DumpOptions> {
  return {
    full: flags.full || flags.docopts !== undefined ? await fullOptionsOf(flags) : undefined,
    resolve: flags.resolveImplicit ? "all" : flags.resolveAliases || flags.resolveExternal ? "exported" : undefined,
    external: flags.resolveExternal,
  };
}
