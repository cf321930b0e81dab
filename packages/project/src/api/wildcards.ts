import type { Collector } from "@repydoc/collector";
import type { Layout, ObjectItem } from "./layout.ts";

/** A layout in which each entry such as `shop.*` has given way to the module's public members, less its submodules. */
export function withoutWildcards(layout: Layout, collector: Collector): Layout {
  function expand<Item extends { kind: string }>(item: Item | ObjectItem): (Item | ObjectItem)[] {
    if (!("identifier" in item) || !item.identifier.endsWith(".*")) return [item];
    const module = item.identifier.slice(0, -2);
    const found = collector.resolve(`${module}:`);
    // What is not there is reported as any other entry is.
    if (!found.found) return [{ ...item, identifier: module }];
    return collector
      .members(found.object)
      .filter((member) => member.public && member.object()?.kind !== "module" && !member.name.startsWith("__"))
      .map(({ name }) => ({ ...item, identifier: `${module}:${name}`, listedAs: item.listedAs?.replace(/\*$/, name) }));
  }
  const sections = layout.sections.map((section) => ({
    ...section,
    contents: section.contents
      .flatMap(expand)
      .map((item) => (item.kind === "page" ? { ...item, contents: item.contents.flatMap(expand) } : item)),
  }));
  return { ...layout, sections };
}
