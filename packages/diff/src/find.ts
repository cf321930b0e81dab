import { resolve } from "node:path";
import {
  type Collector,
  type CollectorOptions,
  createCollector,
  type ExtensionSpec,
  shareReadings,
} from "@repydoc/collector";
import { readDump } from "@repydoc/griffe-json";
import { distinctProblems, firstPart, type Problem, ProblemError } from "@repydoc/model";
import { createMounts, createTracker, diskSources, openStore, readGitPath, trackSources } from "@repydoc/sources";
import { type Bump, bumpFor } from "./bump.ts";
import { type BreakingChange, hasLevel } from "./change.ts";
import { ignoring } from "./ignore.ts";
import { defaultVersion, locateVersion } from "./sides/locate.ts";
import { compareApis } from "./walk.ts";

export interface CheckOptions {
  /**
   * The old version: a git ref, a folder, a dump, a wheel, an sdist, or `name==1.2` on a package index.
   * @default the last release
   */
  against?: string;
  /** The new version, given in the same way. @default the working tree */
  base?: string;
  /** Where the packages are. @default `src`, the current folder, then the environment's site-packages */
  paths?: string[];
  /** What relative paths start from. @default the current folder */
  cwd?: string;
  extensions?: ExtensionSpec[];
  /** Changes to leave out: `pkg.beta`, `pkg.f(x)`, `parameter-moved` or `parameter-moved:pkg.*.run`. */
  ignore?: string[];
  /** A simple index. @default `UV_DEFAULT_INDEX`, `UV_INDEX_URL`, `PIP_INDEX_URL`, or else PyPI */
  indexUrl?: string;
  /** The cache's folder, or `false` for none. @default `node_modules/.cache/repydoc`, or the user's cache */
  cache?: string | boolean;
  /** Takes what extensions log. */
  log?: CollectorOptions["log"];
}

export interface CheckResult {
  /** By path. */
  changes: BreakingChange[];
  /** The part of the version that the changes call for raising. Those that are ignored do not count. */
  bump: Bump;
  /** What the old version was: `against`, or the tag that stood in for it. */
  against: string;
  /** Warnings about either version's files. A syntax error can make an object look removed. */
  problems: Problem[];
}

function assertPresent(collector: Collector, packages: string[], version: string): void {
  const errors = collector.setupProblems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ProblemError(...errors);
  for (const name of packages) {
    const resolution = collector.resolve(name);
    if (resolution.found) continue;
    const message = `Cannot find \`${name}\` in ${version}`;
    throw new ProblemError({ ruleId: "unknown-object", severity: "error", message, suggestion: resolution.suggestion });
  }
}

/** The changes that can break the users of some packages. Throws a `ProblemError` if a version cannot be read. */
export async function findBreakingChanges(names: string | string[], options: CheckOptions = {}): Promise<CheckResult> {
  const { base, extensions, indexUrl, log } = options;
  const packages = [...new Set([names].flat())];
  const cwd = resolve(options.cwd ?? ".");
  const isIgnored = ignoring(options.ignore ?? []);
  const mounts = createMounts(trackSources(diskSources(), createTracker()), cwd);
  const store = shareReadings(openStore(options.cache, cwd));
  const collect = (paths?: string[]) =>
    createCollector({ paths, cwd, extensions, log, readDump, store, sources: mounts.sources });

  const working = await collect(options.paths && (await Promise.all(options.paths.map(mounts.open))).flat());
  const where = { mounts, cwd, indexUrl, paths: working.paths, packages: packages.map(firstPart) };
  const after = base ? await collect(await locateVersion(base, where)) : working;
  assertPresent(after, packages, base ? `\`${base}\`` : "the search paths");
  const old = options.against || defaultVersion(where, base && (readGitPath(base)?.ref ?? base));
  const against = options.against || old.replace("git:", "");
  const before = await collect(await locateVersion(old, where));
  assertPresent(before, packages, `\`${against}\``);

  const compared = packages.map((name) => compareApis(before, after, name, isIgnored));
  const changes = compared.flatMap((it) => it.changes);
  return {
    changes: changes.filter(hasLevel),
    bump: bumpFor(changes),
    against,
    problems: distinctProblems([
      ...after.setupProblems,
      ...before.setupProblems,
      ...compared.flatMap((it) => it.problems),
    ]),
  };
}
