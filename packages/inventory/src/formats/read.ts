import { inflateSync } from "node:zlib";
import { type Inventory, type InventoryItem, maxInventoryBytes, tooLarge } from "./types.ts";

// Searched for from the left, so that a name may hold spaces and the match stays linear.
const fieldsPattern = /[ \t]([^\s:]+):(\S+)[ \t]+(-?\d+)[ \t]+?(\S*)(?:[ \t]+|$)/;
const linePattern = /^([^\s]+) ([^\s:]+):(\S+) (-?\d+) (\S*) (.*)$/;

function item(name: string, domain: string, role: string, priority: number, uri: string, title: string): InventoryItem {
  const full = uri.endsWith("$") ? uri.slice(0, -1) + name : uri;
  return { name, domain, role, priority, uri: full, title: title === "-" || title === "" ? undefined : title };
}

function readLine(line: string): InventoryItem | undefined {
  const plain = linePattern.exec(line) as [string, string, string, string, string, string, string] | null;
  if (plain) return item(plain[1], plain[2], plain[3], Number(plain[4]), plain[5], plain[6].trim());
  const fields = fieldsPattern.exec(line);
  if (!fields) return undefined;
  const [all, domain = "", role = "", priority, uri = ""] = fields;
  const name = line.slice(0, fields.index).trim();
  return item(name, domain, role, Number(priority), uri, line.slice(fields.index + all.length).trim());
}

function readVersion1Line(line: string): InventoryItem | undefined {
  const [name, role, page] = line.trim().split(/\s+/);
  if (!name || !role || !page) return undefined;
  return role === "mod"
    ? item(name, "py", "module", 0, `${page}#module-$`, "-")
    : item(name, "py", role, 1, `${page}#$`, "-");
}

function inflate(body: Buffer): Buffer {
  try {
    return inflateSync(body, { maxOutputLength: maxInventoryBytes });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw new Error(tooLarge);
    throw new Error(code === "Z_BUF_ERROR" ? "it is cut short" : "its compressed part is damaged");
  }
}

function readSphinx(bytes: Buffer, version: string): Inventory {
  const header: string[] = [];
  let start = 0;
  while (header.length < (version === "1" ? 3 : 4)) {
    const end = bytes.indexOf("\n", start);
    if (end < 0) throw new Error("it is cut short");
    header.push(bytes.toString("utf8", start, end));
    start = end + 1;
  }
  const body = bytes.subarray(start);
  // The text form has the same header, and differs only in that its body is text.
  const isText = version === "1" || (body.length > 2 && !/[^\P{Cc}\t\r\n]|\uFFFD./u.test(body.toString("utf8", 0, 64)));
  const lines = (isText ? body : inflate(body)).toString().split(/\r?\n/);
  const items: InventoryItem[] = [];
  for (const line of lines) {
    const found = version === "1" ? readVersion1Line(line) : readLine(line);
    if (found) items.push(found);
  }
  if (items.length === 0 && lines.some((line) => line.trim())) throw new Error("none of its lines is an entry");
  const [, project = "", release = ""] = header.map((line) => line.slice(line.indexOf(":") + 1).trim());
  return { project, version: release, items };
}

function readJson(text: string): Inventory {
  let data: Record<string, unknown>;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new Error(`its JSON is cut short or damaged: ${(error as Error).message}`);
  }
  const numbered = Object.keys(data).filter((key) => /^\d+$/.test(key));
  if (!Array.isArray(data.items) && numbered.length === 0 && data.count !== 0) {
    throw new Error("it is JSON, but neither sphobjinv's nor quartodoc's");
  }
  const entries: unknown[] = Array.isArray(data.items) ? data.items : numbered.map((key) => data[key]);
  const items = entries.map((entry, index) => {
    const { name, domain, role, priority = 1, uri, dispname } = (entry ?? {}) as Record<string, unknown>;
    if (typeof name !== "string" || typeof domain !== "string" || typeof role !== "string" || typeof uri !== "string") {
      throw new Error(`its item ${index + 1} lacks a name, domain, role or uri`);
    }
    return item(name, domain, role, Number(priority) || 0, uri, String(dispname ?? ""));
  });
  return { project: String(data.project ?? ""), version: String(data.version ?? ""), items };
}

/** Reads an inventory in any of the formats. Throws an error whose message is the cause if it is none. */
export function readInventory(input: Uint8Array): Inventory {
  if (input.length > maxInventoryBytes) throw new Error(tooLarge);
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const start = bytes.toString("utf8", 0, 200).trimStart();
  const version = /^# Sphinx inventory version (\d+)/.exec(start)?.[1];
  const hasOldLineEnds = /^[^\n]*\r#/.test(start);
  if (version && hasOldLineEnds) return readInventory(Buffer.from(bytes.toString().replaceAll("\r", "\n")));
  if (version === "1" || version === "2") return readSphinx(bytes, version);
  if (version) throw new Error(`its format is version ${version}, and only 1 and 2 are known`);
  if (start.startsWith("{")) return readJson(bytes.toString().trimStart());
  if (start.startsWith("<")) throw new Error("it is an HTML page, not an inventory");
  throw new Error(start ? "it does not start with `# Sphinx inventory version`" : "it is empty");
}
