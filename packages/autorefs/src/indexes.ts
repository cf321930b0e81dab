import type { ExternalInventory } from "./inventory.ts";
import type { ExternalEntry, RegisteredPage } from "./registry.ts";
import { lastPart } from "./suggest.ts";

/** With its version, if it has one: `1.6.0/pkg`. */
export function packageOf(name: string): string {
  const dot = name.indexOf(".", name.lastIndexOf("/") + 1);
  return dot < 0 ? name : name.slice(0, dot);
}

export function indexInventories(inventories: ExternalInventory[]): Map<string, ExternalEntry[]> {
  const index = new Map<string, ExternalEntry[]>();
  for (const inventory of inventories) {
    for (const item of inventory.items) {
      // Sphinx matches labels and terms in any case.
      const name = item.role === "term" || item.role === "label" ? item.name.toLowerCase() : item.name;
      const known = index.get(name);
      if (known) known.push({ item, inventory });
      else index.set(name, [{ item, inventory }]);
    }
  }
  return index;
}

export function indexEndings(names: Iterable<string>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const name of names) {
    const known = index.get(lastPart(name));
    if (known) known.push(name);
    else index.set(lastPart(name), [name]);
  }
  return index;
}

/** The names whose targets differ between two states of a page. */
export function changedNames(before: RegisteredPage | undefined, after: RegisteredPage | undefined): string[] {
  const lines = (page: RegisteredPage | undefined) =>
    new Map(page?.targets.map((target) => [JSON.stringify([page.url, target]), target.name]));
  if (!before || !after) return (before ?? after)?.targets.map((target) => target.name) ?? [];
  const [old, current] = [lines(before), lines(after)];
  return [...old, ...current].filter(([line]) => !old.has(line) || !current.has(line)).map(([, name]) => name);
}
