import type { InventoryItem } from "@repydoc/inventory";
import { holderPath, lastPart } from "@repydoc/model";
import type { Forward } from "@repydoc/render";

/**
 * The entries that an inventory needs for every public name to lead somewhere: the other names of its objects, and
 * what their classes inherit. Each has the address of the place where the object is shown.
 */
export function forwardedItems(items: InventoryItem[], forwards: Forward[], folder?: string): InventoryItem[] {
  const objects = items.filter(({ domain, role }) => domain === "py" && !role.endsWith("parameter"));
  const named = new Map(objects.map((item) => [item.name, item]));
  const members = new Map<string, InventoryItem[]>();
  for (const item of objects) {
    const holder = holderPath(item.name);
    if (!lastPart(item.name).startsWith("_") && !members.get(holder)?.push(item)) members.set(holder, [item]);
  }

  const added: InventoryItem[] = [];
  const taken = new Set(named.keys());
  const add = (name: string, item: InventoryItem | undefined) => {
    if (item && taken.size < taken.add(name).size) added.push({ ...item, name, priority: -1 });
  };
  const prefix = folder ? `${folder}/` : "";
  for (const forward of forwards) {
    const [name = "", ...paths] = [forward.name, ...forward.to].map((path) => path.slice(prefix.length));
    if (!forward.name.startsWith(prefix) || name.includes("/")) continue;
    add(name, named.get(paths[0] ?? ""));
    for (const path of paths)
      for (const item of members.get(path) ?? []) add(name + item.name.slice(path.length), item);
  }
  return added;
}
