import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type Config,
  createHostProject,
  findConfigFile,
  findMkdocsFile,
  type Host,
  type HostProject,
  type ProjectOptions,
} from "@repydoc/project";
import { counted, usageError } from "./output.ts";

export interface SourceFlags {
  search?: string[];
  config?: string;
  cache: boolean;
}

export interface SiteFlags extends SourceFlags {
  api?: string[];
  inventory?: string[];
  strict?: boolean;
  execute?: boolean;
}

/** The options that the flags add to the config file. */
export function sourceOptions({ search, config, cache }: SourceFlags): ProjectOptions {
  return { paths: search, config, cache: cache ? undefined : false };
}

/** `FILE=BASE_URL` gives a file the address that its links start from. */
function inventoryOf(flag: string): { url: string; base_url?: string } {
  const [, url = flag, base_url] = /^([^?=]+)=(https?:\/\/.*)$/.exec(flag) ?? [];
  return { url, base_url };
}

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function onExamples(count: number): void {
  if (process.stderr.isTTY) console.error(`Running ${counted(count, "example")}…`);
}

/** The project of a command that makes a site. */
export async function siteProject(dir: string | undefined, flags: SiteFlags, host?: Host): Promise<HostProject> {
  const cwd = process.cwd();
  const isBare = !flags.config && dir === undefined && !flags.api && !findConfigFile(cwd);
  const file = flags.config ?? (isBare ? findMkdocsFile(cwd) : undefined);

  function optionsFor(config: Config): Config {
    // `--api` alone is for a quick look at a package, whose `docs` may well be another tool's.
    // A Quarto project's is Quarto's.
    const mayTakeDocs = !flags.api && !/^_quarto/i.test(basename(file ?? ""));
    const docs = dir ?? config.docs ?? (mayTakeDocs && isFolder("docs") ? "docs" : undefined);
    if (docs && !isFolder(docs)) throw usageError("There is no such folder of Markdown pages", resolve(docs));
    if (docs || flags.api || config.api) return { docs };
    const quarto = !file && existsSync("_quarto.yml") ? ", or `--config _quarto.yml`" : "";
    throw usageError(`Nothing to build: give a folder of Markdown pages, or \`--api PACKAGE\`${quarto}`);
  }

  const project = await createHostProject(
    {
      ...sourceOptions({ ...flags, config: file }),
      api: flags.api,
      inventories: flags.inventory?.map(inventoryOf),
      strict: flags.strict,
      // A mapping leaves the config's own settings as they are.
      execute: flags.execute ? {} : undefined,
    },
    { ...host, optionsFor, onExamples },
  );
  const unread = dir !== undefined && !project.configFile ? findMkdocsFile(cwd) : undefined;
  const message = "This config is not read, since a folder of pages is named; leave that out to build as it says";
  if (unread) project.problems.push({ ruleId: "ignored-option", severity: "note", message, file: resolve(unread) });
  return project;
}
