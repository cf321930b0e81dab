import type { ExternalInventory } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import {
  createResults,
  memoryStore,
  noResults,
  outsideWork,
  type Results,
  readGitPath,
  type Store,
} from "@repydoc/sources";
import type { Config } from "./config/shape.ts";
import type { Host } from "./project.ts";

function holdsCode(value: unknown): boolean {
  return (
    typeof value === "function" || (typeof value === "object" && value !== null && Object.values(value).some(holdsCode))
  );
}

/** Whether the pages follow from the modules, and from files that the tracker sees. A plugin or a Python may answer anything. */
export function followsFromFiles({ extensions, ...config }: Config): boolean {
  const versions = Object.values(config.versions ?? {});
  const paths = [config, ...versions].flatMap((it) => it.paths ?? []);
  const readsGit = paths.some(readGitPath) || versions.some((version) => version.ref !== undefined);
  const runsPython = typeof config.inspect === "object" ? !config.inspect.snapshot : config.inspect;
  return !(readsGit || runsPython || holdsCode(config));
}

/** The scans and pages from before an edit, or of earlier runs as far as those had this very set-up. */
export function keptResults(
  where: Host["keepsResults"],
  store: Store | undefined,
  setUp: { config: Config; cwd: string; links?: string; inventories: ExternalInventory[] },
  { paths, sources: { tracker } }: Collector,
): Results {
  const { config } = setUp;
  // A handler may look at any object without saying so.
  if (where === "in memory") return config.handlers ? noResults : createResults(tracker, memoryStore(), [], false);
  if (!where || !store || !followsFromFiles(config)) return noResults;
  // Only running an extension tells what it makes of a module, and the summaries then tell all that it has done.
  const hasExtensions = Boolean(config.extensions?.length);
  const setting = [
    JSON.stringify([{ ...setUp, config: { ...config, strict: undefined } }, paths]),
    // Such as the `.pth` files that the collector read when it started.
    ...[...tracker.inputs(outsideWork)]
      .filter((key) => key.startsWith("file:"))
      .sort()
      .map((key) => `${key} ${tracker.stateOf(key)}`),
  ];
  return createResults(tracker, store, setting, !hasExtensions);
}
