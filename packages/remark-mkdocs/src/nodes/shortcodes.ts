import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { nearest, type Problem } from "@repydoc/model";
import type { Element } from "hast";
import { attributesOfTag } from "../html-tags.ts";
import { inlineElement, text } from "./build.ts";
import type { InlineElement } from "./types.ts";

/** An icon library in Iconify's format. */
interface IconSet {
  icons: Record<string, { body: string; width?: number; height?: number }>;
  aliases?: Record<string, { parent: string }>;
  width?: number;
  height?: number;
}

/** The library for each start of a name. The last two are not installed with ours. */
const iconLibraries = [
  ["material-", "@iconify-json/mdi"],
  ["octicons-", "@iconify-json/octicon"],
  ["fontawesome-brands-", "@iconify-json/fa7-brands"],
  ["fontawesome-regular-", "@iconify-json/fa7-regular"],
  ["fontawesome-solid-", "@iconify-json/fa7-solid"],
  ["lucide-", "@iconify-json/lucide"],
  ["simple-", "@iconify-json/simple-icons"],
] as const;

/** The path of a file of a package that is installed beside us, or in the project. */
export function installedFile(name: string, cwd = process.cwd()): string | undefined {
  for (const from of [import.meta.url, join(cwd, "package.json")]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

/** The libraries' data, by path. It never changes, so all projects share it. */
const loaded = new Map<string, unknown>();

function load<Data>(name: string, cwd?: string): Data | undefined {
  const file = loaded.has(name) ? undefined : installedFile(name, cwd);
  if (file) loaded.set(name, JSON.parse(readFileSync(file, "utf8")));
  return loaded.get(name) as Data | undefined;
}

let emoji: Map<string, string> | undefined;

function emojiOf(name: string): string | undefined {
  // Times of day are common, and must not load the library.
  if (/^\d{0,2}$/.test(name)) return undefined;
  emoji ??= readEmoji();
  return emoji.get(name);
}

/** GitHub's names, and Unicode's own in the same spelling. */
function readEmoji(): Map<string, string> {
  const { gemoji } = createRequire(import.meta.url)("gemoji") as typeof import("gemoji");
  const described = gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, "_"), emoji]);
  const named = gemoji.flatMap(({ names, emoji }) => names.map((name) => [name, emoji]));
  return new Map([...described, ...named] as [string, string][]);
}

const libraryOf = (name: string) => iconLibraries.find(([prefix]) => name.startsWith(prefix));

/** Whether `:name:` is an emoji, or is meant as an icon. */
export const isShortcode = (name: string): boolean => libraryOf(name) !== undefined || emojiOf(name) !== undefined;

/** An icon's shapes. The libraries write nothing but well-formed tags. */
function shapes(body: string): Element[] {
  const root: Element = { type: "element", tagName: "svg", properties: {}, children: [] };
  const open = [root];
  for (const [source, slash, tagName = ""] of body.matchAll(/<(\/?)(\w+)[^>]*>/g)) {
    const element: Element = {
      ...root,
      tagName,
      properties: Object.fromEntries(attributesOfTag(source)),
      children: [],
    };
    if (slash) open.pop();
    else open.at(-1)?.children.push(element);
    if (!slash && !source.endsWith("/>")) open.push(element);
  }
  return root.children as Element[];
}

function icon(name: string, cwd?: string): InlineElement | Problem {
  const [prefix = "", library] = libraryOf(name) ?? [];
  const set = load<IconSet>(`${library}/icons.json`, cwd);
  if (!set) {
    const message = `The \`:${prefix}…:\` icons are left out; to show them, run \`npm install ${library}\``;
    return { ruleId: "missing-library", severity: "note", message };
  }
  const own = <Value>(record: Record<string, Value> = {}, key: string) =>
    Object.hasOwn(record, key) ? record[key] : undefined;
  const key = name.slice(prefix.length);
  const found = own(set.icons, own(set.aliases, key)?.parent ?? key);
  if (!found) {
    const near = nearest(key, Object.keys(set.icons));
    const suggestion = near && `:${prefix}${near}:`;
    return { ruleId: "unknown-icon", severity: "warning", message: `Cannot find the icon \`:${name}:\``, suggestion };
  }
  const viewBox = `0 0 ${found.width ?? set.width ?? 16} ${found.height ?? set.height ?? 16}`;
  const properties = { viewBox, width: "1.125em", height: "1.125em", ariaHidden: "true" };
  // Projects' own stylesheets know Material's class.
  const node = inlineElement("span", { className: ["rp-icon", "twemoji"] }, []);
  node.data.hChildren = [{ type: "element", tagName: "svg", properties, children: shapes(found.body) }];
  return node;
}

/** What shows a name for which `isShortcode` holds. With a problem, that is the name as it was written, or nothing. */
export function shortcodeNode(name: string, cwd?: string): { node: InlineElement; problem?: Problem } {
  const found = libraryOf(name) ? icon(name, cwd) : inlineElement("span", {}, [text(emojiOf(name) ?? "")]);
  const problem = "ruleId" in found ? found : undefined;
  const fallback = problem?.severity === "warning" ? [text(`:${name}:`)] : [];
  const node = "ruleId" in found ? inlineElement("span", {}, fallback) : found;
  node.data.written = `:${name}:`;
  return { node, problem };
}
