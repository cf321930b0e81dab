import { dirname, join, resolve } from "node:path";
import { causeOf, isSourceFile, type Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { isWithin } from "@repydoc/sources";
import gitignore from "ignore";
import { globSync } from "tinyglobby";
import { manifestName } from "./output.ts";
import { tellingFileSystem } from "./unreadable.ts";

const dependencies = ["**/node_modules", "**/__pycache__", "**/site-packages"];
const ignore = [...dependencies, "**/.*/*"];

const linesOf = (patterns: string | string[] = []) => [patterns].flat().flatMap((text) => text.split("\n"));

/** A test of paths below the docs folder against patterns as in `.gitignore`, which may have comments after them. */
export function matcher(patterns: string | string[] | undefined): (file: string) => boolean {
  const lines = linesOf(patterns).map((line) => line.replace(/\s#.*/, "").trim());
  if (lines.length === 0) return () => false;
  const rules = gitignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (file) => rules.ignores(file);
}

/** The docs folder, and all within it that may come to hold a page. */
export function docsFolders({ config: { docs } }: HostProject): string[] {
  return docs
    ? [
        docs,
        ...globSync("**", { cwd: docs, ignore, fs: tellingFileSystem([]), onlyDirectories: true }).map((it) =>
          resolve(docs, it),
        ),
      ]
    : [];
}

/** The hidden files that a pattern such as `!.well-known` asks for. */
function hiddenFiles(docs: string, patterns: string | string[] | undefined): string[] {
  const wanted = linesOf(patterns).flatMap((line) => /^\s*!((?:.*\/)?\..*)/.exec(line)?.[1] ?? []);
  if (wanted.length === 0) return [];
  return globSync("**/*", { cwd: docs, dot: true, ignore: [...dependencies, "**/.git"] }).filter(matcher(wanted));
}

/**
 * The files of the docs folder, and those that the config leaves out. Hidden files, dependencies, the config and built
 * sites are no part of the docs, wherever they lie. A site that is written to `out` has no drafts.
 */
export function listDocs(project: HostProject, out: string | undefined) {
  const { docs, site = {} } = project.config;
  const listed: string[] = [];
  const excluded = new Set<string>();
  const problems: Problem[] = [];
  if (!docs) return { listed, excluded, problems };

  const expressions = [site.exclude_regex ?? []].flat().flatMap((source) => {
    try {
      return new RegExp(`^(?:${source})`, "s");
    } catch (error) {
      const place = project.placeInConfig(["site", "exclude_regex"]);
      problems.push({ ruleId: "bad-config", severity: "error", message: causeOf(error), ...place });
      return [];
    }
  });
  const tests = [
    matcher(site.exclude_docs),
    matcher(out ? site.draft_docs : undefined),
    (file: string) => expressions.some((expression) => expression.test(file)),
  ];
  const fs = tellingFileSystem(problems);
  const found = globSync(["**/*", `**/${manifestName}`], { cwd: docs, ignore, fs, expandDirectories: false });
  const sites = found.filter((file) => file.endsWith(`/${manifestName}`)).map((file) => dirname(join(docs, file)));
  const isSource = (path: string) =>
    isSourceFile(path) && project.collector.paths.some((folder) => isWithin(docs, folder) && isWithin(folder, path));
  for (const file of [...new Set([...found, ...hiddenFiles(docs, site.exclude_docs)])].sort()) {
    const path = join(docs, file);
    const isBuilt = [...sites, ...(out ? [out] : [])].some((site) => isWithin(site, path));
    if (isBuilt || file.endsWith(manifestName) || project.configFiles.includes(path) || isSource(path)) continue;
    if (project.examples.isResult(path)) continue;
    if (tests.some((test) => test(file))) excluded.add(file);
    else listed.push(file);
  }
  return { listed, excluded, problems };
}

/** The files of `site.assets` by their places in the site. A theme's templates and code stay behind. */
export function listAssets({ config }: HostProject): [string, string][] {
  return (config.site?.assets ?? []).flatMap((cwd) =>
    globSync("**/*", { cwd, ignore: [...ignore, "**/*.{html,jinja,j2,py,pyc,md,yml,yaml}"] })
      .sort()
      .map((file): [string, string] => [file, join(cwd, file)]),
  );
}
