import { join, posix, resolve } from "node:path";
import { listOf } from "@repydoc/model";
import { globSync } from "tinyglobby";
import { isFile, textOf } from "../written.ts";
import type { Named } from "./read.ts";
import type { Translation } from "./translation.ts";

const packagesIn = (folder: string): string[] =>
  isFile(join(folder, "__init__.py"))
    ? [posix.basename(folder.replaceAll("\\", "/"))]
    : globSync("*/__init__.py", { cwd: folder }).map(posix.dirname).sort();

const stringsIn = (code: string) => Array.from(code.matchAll(/["']([\w./-]+)["']/g), ([, text = ""]) => text);

/** What a script asks for, if it is the usual one that walks the sources and writes `::: module` for each. */
function modulePagesOf(script: string, folder: string): { packages: string[]; pages: string } | undefined {
  const constants = new Map(
    Array.from(script.matchAll(/^([A-Z_]+) *= *(["'][\w./-]+["'])/gm), ([, name, text]) => [name, text]),
  );
  const code = script.replace(/^\s*#.*/gm, "").replace(/\b[A-Z_]+\b/g, (name) => constants.get(name) ?? name);
  const walk = /^.*\.r?glob\(\s*["'](?:\*\*\/)?\*\.py["'].*/m.exec(code)?.[0];
  const pages = /=\s*Path\(\s*["']([\w/-]+)["']\s*(?:,|\)\s*\/)\s*\w/.exec(code)?.[1];
  if (!walk || !pages || !code.includes(":::")) return undefined;
  const walked = /(\w+)\.r?glob/.exec(walk)?.[1];
  const assigned = walked && new RegExp(`^\\s*${walked}\\s*=.*`, "m").exec(code)?.[0];
  const sources = resolve(folder, ...stringsIn(assigned || walk));
  // Its addresses would lack the package's name, which those of `api` have.
  if (isFile(join(sources, "__init__.py")) && code.includes(`relative_to(${walked})`)) return undefined;
  const packages = packagesIn(sources);
  return packages.length > 0 ? { packages, pages } : undefined;
}

function generate(
  { add, set, note, placeOf }: Translation,
  what: string,
  packages: string[],
  pages: string,
  keys: string[],
) {
  add("api", packages, keys);
  set("site.api_folder", pages.replace(/^\/|\/$/g, ""), keys);
  const ours = `\`api: [${packages.join(", ")}]\``;
  note(`${what} writes a page for each module. It is not run: ${ours} makes the pages in \`${pages}\``, placeOf(keys));
}

export function translateGenFiles(translation: Translation, { settings, keys }: Named): void {
  for (const [index, script] of listOf(settings.scripts).map(String).entries()) {
    const path = resolve(translation.folder, script);
    const found = isFile(path) ? modulePagesOf(textOf(path), translation.folder) : undefined;
    if (found) generate(translation, `\`${script}\``, found.packages, found.pages, [...keys, "scripts", String(index)]);
    else
      translation.leave(
        `the gen-files script \`${script}\``,
        "write its files into the docs first; a page for each module is `api`",
      );
  }
}

export function translateApiAutonav(translation: Translation, { settings, keys }: Named): void {
  const names = listOf(settings.modules).map((path) => posix.basename(String(path), ".py"));
  generate(translation, "`api-autonav`", names, String(settings.api_root_uri ?? "reference"), keys);
}
