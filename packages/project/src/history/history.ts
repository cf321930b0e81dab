import { join } from "node:path";
import type { Collector } from "@repydoc/collector";
import { compareVersions, type Problem, ProblemError, readVersion } from "@repydoc/model";
import type { Autodoc } from "@repydoc/remark-autodoc";
import type { ObjectHistory, Surroundings } from "@repydoc/render";
import { digestOf, fetchAdvice, findRepository, isEnvironment, openStore } from "@repydoc/sources";
import type { ApiPage } from "../api/pages.ts";
import type { Config } from "../config/shape.ts";
import { compareReleases, type ReleaseChanges } from "./compare.ts";
import { changesText } from "./page.ts";
import { releasesOf } from "./releases.ts";
import { shownObjects } from "./shown.ts";
import { objectNow, versionsByObject } from "./versions.ts";

export interface History {
  problems: Problem[];
  of?: Surroundings["history"];
  /** The page of changes, if it is wanted, given the other generated pages. */
  pages(others: ApiPage[]): ApiPage[];
}

type Settings = Exclude<Config["history"], boolean | undefined>;

const warning = (message: string): Problem => ({ ruleId: "history", severity: "warning", message });

/** The changes of each release, or as many as the repository has, and what keeps it from having all. */
async function readReleases(collector: Collector, packages: string[], config: Config, settings: Settings, cwd: string) {
  const found = packages.map((name) => ({ name, resolution: collector.resolve(name) }));
  const problems = found.flatMap(({ resolution }): Problem[] =>
    resolution.found ? [] : [{ ...warning(`History: ${resolution.message}`), suggestion: resolution.suggestion }],
  );
  const [file] = found.flatMap(({ resolution }) => (resolution.found ? resolution.object.file : []));
  if (!file) return { problems, releases: [] };
  if (isEnvironment(file))
    return { problems: [warning(`History needs a git checkout, and \`${file}\` is installed`)], releases: [] };
  try {
    const { repository } = findRepository(file);
    const { tag_prefix: prefix = "", since: first = "" } = settings;
    const since = readVersion(first) ?? readVersion(first.replace(prefix, ""));
    if (first && !since)
      problems.push(warning(`History's \`since\` is \`${first}\`, which is no version such as \`1.4\``));
    const tagged = releasesOf(repository, prefix, since);
    if (repository.shallow) problems.push(warning(`History may lack releases${fetchAdvice(repository)}`));
    else if (tagged.length === 0)
      problems.push(
        warning(
          `History finds no tag such as \`${settings.tag_prefix ?? "v"}1.0\`; \`git fetch --tags\` may bring them`,
        ),
      );
    const cache = openStore(config.cache, cwd);
    const paths = collector.paths.filter((path) => !isEnvironment(path));
    const releases = await compareReleases(tagged, { cwd, paths, packages, cache, extensions: config.extensions });
    return { problems, releases, gitFolder: repository.gitFolder };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return {
      problems: error.problems.map(({ message }) => warning(`History cannot be read: ${message}`)),
      releases: [],
    };
  }
}

/** Compares the release tags, if the config asks for it. `documented` are the packages of its `api`. */
export async function loadHistory(
  autodoc: Autodoc,
  config: Config,
  documented: string[],
  cwd: string,
): Promise<History> {
  if (!config.history) return { problems: [], pages: () => [] };
  const settings = config.history === true ? {} : config.history;
  const packages = settings.packages ?? documented;
  if (packages.length === 0) {
    throw new ProblemError({
      ruleId: "bad-config",
      severity: "error",
      message: "`history` needs `api`, or `packages` of its own",
    });
  }
  const { collector } = autodoc;
  const { tracker } = collector.sources;
  const { problems, releases, gitFolder } = await readReleases(collector, packages, config, settings, cwd);

  tracker.witness("releases", () => digestOf([JSON.stringify(releases)]));

  /** A cache that keeps pages between builds learns here that they stand on the tags. */
  function releasesUpTo(folder?: string): ReleaseChanges[] {
    tracker.read("releases:");
    if (gitFolder) {
      collector.sources.list(join(gitFolder, "refs", "tags"));
      tracker.read(`file:${join(gitFolder, "packed-refs")}`);
    }
    if (folder === undefined) return releases;
    // A version whose name is no number, such as `beta`, has no place among the releases.
    const last = readVersion(folder);
    return last ? releases.filter(({ order }) => compareVersions(order, last) <= 0) : [];
  }

  const tables = tracker.memo<Map<string, ObjectHistory>>("history");
  const tableFor = (folder?: string) =>
    tables(folder ?? "", () => {
      const scoped = folder === undefined ? collector : collector.within(folder);
      return scoped ? versionsByObject(scoped, releasesUpTo(folder)) : new Map();
    });

  tracker.summarize(tables.kind, (folder) => {
    const table = JSON.stringify(tableFor(folder || undefined), (_, it) => (it instanceof Map ? [...it] : it));
    return { "": digestOf([table]) };
  });

  return {
    problems,
    of: settings.badges === false ? undefined : (object, version) => tableFor(version).get(object.path),
    pages(others) {
      if (settings.page === false) return [];
      const title = typeof settings.page === "string" ? settings.page.replace(/\s+/g, " ") : "API changes";
      const shown = shownObjects(
        autodoc,
        others.map(({ body }) => body),
        config.docs,
      );
      const nameOf = (path: string) => {
        const object = objectNow(collector, path);
        return object && shown.get(object);
      };
      return [{ file: "api-changes.md", title, label: title, body: changesText(title, releasesUpTo(), nameOf) }];
    },
  };
}
