import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { importFile } from "./import.ts";

/** What a package or a file that the config names exports: its default, its only export, or the one after a colon. */
export async function importNamed(name: string, cwd: string): Promise<unknown> {
  const [, specifier = name, exported] = /^(.{2,}):([\w$]+)$/.exec(name) ?? [];
  const file = resolve(cwd, specifier);
  if (specifier.endsWith(".py")) throw new Error("it must be written in JavaScript, not Python");
  const isFile = /\.[cm]?[jt]s$/.test(specifier) && existsSync(file);
  if (!isFile && /^[./\\]|^[^/]*\.[cm]?[jt]s$/.test(specifier)) throw new Error(`there is no file \`${file}\``);
  const packages = isFile ? undefined : await import("import-meta-resolve");
  const url = packages?.resolve(specifier, pathToFileURL(join(cwd, "index.js")).href) ?? pathToFileURL(file).href;
  const module = await importFile(url);
  const names = Object.keys(module);
  const chosen = exported ?? (names.length === 1 ? names[0] : undefined) ?? "default";
  if (module[chosen] === undefined)
    throw new Error(`it has no export \`${chosen}\` (it has: ${names.join(", ") || "none"})`);
  return module[chosen];
}
