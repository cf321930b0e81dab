import type { Collector } from "@repydoc/collector";
import type { PyModule } from "@repydoc/model";

/**
 * Whether a module's stub is gone from the new version. What it claimed beyond its source was then never promised,
 * unless the source has names that cannot be seen in it.
 */
export function isStubFolded(source: PyModule, after: Collector): boolean {
  const now = after.resolve(`${source.path}:`);
  if (!now.found || now.object.kind !== "module" || now.object.stubFile || !now.object.file.endsWith(".py"))
    return false;
  return (
    source.file.endsWith(".py") &&
    !source.wildcards?.length &&
    !source.members.some(({ name }) => name === "__getattr__")
  );
}
