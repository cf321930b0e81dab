import type { ExternalInventory } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import { createResults, outsideWork, type Results, readGitPath, type Store } from "@repydoc/sources";
import type { Config } from "./config/shape.ts";

function holdsCode(value: unknown): boolean {
  return (
    typeof value === "function" || (typeof value === "object" && value !== null && Object.values(value).some(holdsCode))
  );
}

/** Whether the pages follow from files that the tracker sees. The user's code, a Python and git may answer anything. */
function followsFromFiles(config: Config): boolean {
  const versions = Object.values(config.versions ?? {});
  const paths = [config, ...versions].flatMap((it) => it.paths ?? []);
  const readsGit = paths.some(readGitPath) || versions.some((version) => version.ref !== undefined);
  const runsPython = typeof config.inspect === "object" ? !config.inspect.snapshot : config.inspect;
  return !(readsGit || config.history || runsPython || config.extensions?.length || holdsCode(config));
}

/** The scans and pages of earlier runs, as far as they were made with this very set-up. */
export function keptResults(
  store: Store | undefined,
  setUp: { config: Config; cwd: string; links?: string; inventories: ExternalInventory[] },
  { paths, sources: { tracker } }: Collector,
): Results {
  return createResults(tracker, followsFromFiles(setUp.config) ? store : undefined, () => [
    JSON.stringify([{ ...setUp, config: { ...setUp.config, strict: undefined } }, paths]),
    // Such as the `.pth` files that the collector read when it started.
    ...[...tracker.inputs(outsideWork)]
      .filter((key) => key.startsWith("file:"))
      .sort()
      .map((key) => `${key} ${tracker.stateOf(key)}`),
  ]);
}
