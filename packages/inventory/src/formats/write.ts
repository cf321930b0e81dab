import { deflateSync } from "node:zlib";
import type { Inventory, InventoryFormat, InventoryItem } from "./types.ts";

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

function fieldsOf({ name, domain, role, priority, uri, title }: InventoryItem) {
  const short = uri.endsWith(`#${name}`) ? `${uri.slice(0, -name.length)}$` : uri.replace(/\$$/, "%24");
  const dispname = title && title !== name ? oneLine(title) : "";
  return {
    name: oneLine(name),
    domain,
    role,
    priority: String(priority),
    uri: short.replace(/\s/g, encodeURIComponent),
    dispname: dispname || "-",
  };
}

export function writeInventory(inventory: Inventory, format: InventoryFormat = "sphinx"): Uint8Array {
  const { project, version } = inventory;
  const items = inventory.items.map(fieldsOf);
  if (format === "quartodoc" || format === "sphobjinv") {
    const list = format === "quartodoc" ? { items } : Object.fromEntries(items.entries());
    return Buffer.from(`${JSON.stringify({ project, version, count: items.length, ...list })}\n`);
  }
  const header = [
    "# Sphinx inventory version 2",
    `# Project: ${oneLine(project)}`,
    `# Version: ${oneLine(version)}`,
    "# The remainder of this file is compressed using zlib.\n",
  ].join("\n");
  const body = items
    .map((it) => `${it.name} ${it.domain}:${it.role} ${it.priority} ${it.uri} ${it.dispname}\n`)
    .join("");
  return Buffer.concat([Buffer.from(header), format === "text" ? Buffer.from(body) : deflateSync(body)]);
}
