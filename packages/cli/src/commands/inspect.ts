import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type CollectorOptions, createCollector, takeSnapshot } from "@repydoc/collector";
import { displayPath, isMapping, type Problem } from "@repydoc/model";
import { isEnvironment, writeWhole } from "@repydoc/sources";
import { collectorOptions } from "../collector.ts";
import { apiPackages } from "../config.ts";
import type { SourceFlags } from "../flags.ts";
import { counted, exitCodeFor, printProblems, usageError } from "../output.ts";

/** The packages in the project's own folders. A lone file there is as likely a script, which must not be run. */
async function ownPackages({ paths, sources }: CollectorOptions): Promise<string[]> {
  const collector = await createCollector({ paths, sources });
  const folders = collector.paths.filter(
    (path) => !isEnvironment(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  );
  return folders.flatMap((folder) =>
    readdirSync(folder).filter(
      (name) =>
        existsSync(join(folder, name, "__init__.py")) &&
        collector.hasPackage(name) &&
        collector.isPublicSubmodule(name),
    ),
  );
}

/** The names that an earlier snapshot was taken of. Throws if the file is something else, which must not be written over. */
function earlierNames(text: string, file: string): string[] {
  if (text.trim() && !text.includes('"repydoc_snapshot"'))
    throw usageError("This file is no snapshot, and is not written over; name another in `inspect.snapshot`", file);
  try {
    const data: unknown = JSON.parse(text);
    const names = isMapping(data) && Array.isArray(data.inspected) ? data.inspected : [];
    return names.filter((name) => typeof name === "string");
  } catch {
    // A damaged snapshot is what this command mends.
    return [];
  }
}

export async function inspect(given: string[], flags: SourceFlags & { check?: boolean }): Promise<void> {
  const { options, config, problems, api } = await collectorOptions(flags);
  const { snapshot: file, modules = [] } = typeof config.inspect === "object" ? config.inspect : {};
  if (!file) throw usageError("The config names no snapshot: add `inspect: { snapshot: api-snapshot.json }` to it");
  const before = existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "") : undefined;
  const earlier = earlierNames(before ?? "", file);
  const configured = modules.length > 0 ? modules : apiPackages(api);
  const named = [...given, ...configured.filter((name) => name !== "*")];
  const known = named.length > 0 ? named : earlier;
  const names = known.length > 0 && !modules.includes("*") ? known : [...known, ...(await ownPackages(options))];
  if (names.length === 0) throw usageError("There is no package to inspect: name one here, or in `inspect.modules`");

  const { text, ...taken } = await takeSnapshot(names, options);
  const all: Problem[] = [...problems, ...taken.problems];
  if (text !== undefined && exitCodeFor(all) === 0) {
    const state = text === before ? "is up to date" : "is written";
    if (flags.check && text !== before) {
      const cause =
        before === undefined ? "There is no snapshot yet" : "The snapshot differs from what Python gives now";
      all.push({ ruleId: "stale-snapshot", severity: "error", message: `${cause}; run \`repydoc inspect\``, file });
    } else {
      if (text !== before) writeWhole(file, text);
      const what = `${counted(taken.modules, "module")} of ${[...new Set(names)].join(", ")}`;
      process.stdout.write(`${displayPath(file, process.cwd())} ${state}: ${what}\n`);
    }
  }
  process.exitCode = exitCodeFor(printProblems(all));
}
