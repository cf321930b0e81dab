import { nearest, type Problem } from "@repydoc/model";
import type { Element } from "hast";
import { attributesOfTag } from "../html-tags.ts";
import { type Library, libraries, readLibrary } from "../libraries.ts";
import { inlineElement, text } from "./build.ts";
import type { InlineElement } from "./types.ts";

/** An icon library in Iconify's format. A `hidden` icon is one that the library has withdrawn. */
interface IconSet {
  icons: Record<string, { body: string; width?: number; height?: number; hidden?: boolean }>;
  aliases?: Record<string, { parent: string }>;
  width?: number;
  height?: number;
}

type EmojiTable = Record<string, { shortname: string; shortname_alternates: string[]; unicode_output: string }>;

const iconLibraries = (Object.keys(libraries) as Library[]).filter((name) => name !== "emoji" && name !== "mermaid");

// The libraries never change, so all projects share what has been read of them.
const iconSets = new Map<Library, IconSet>();
let emoji: Map<string, string> | undefined;

/** Each name's code points, as in `1f1e9-1f1ea`. */
function readEmoji(): Map<string, string> {
  const points = new Map<string, string>();
  for (const entry of Object.values(JSON.parse(readLibrary("emoji").toString()) as EmojiTable))
    for (const name of [entry.shortname, ...entry.shortname_alternates]) points.set(name, entry.unicode_output);
  return points;
}

function emojiOf(name: string): string | undefined {
  // Times of day are common, and must not load the library.
  if (/^\d{0,2}$/.test(name)) return undefined;
  emoji ??= readEmoji();
  const points = emoji.get(`:${name}:`)?.split("-");
  return points && String.fromCodePoint(...points.map((hex) => Number.parseInt(hex, 16)));
}

const libraryOf = (name: string) => iconLibraries.find((library) => name.startsWith(`${library}-`));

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

function iconSet(library: Library): IconSet {
  const set = iconSets.get(library) ?? (JSON.parse(readLibrary(library).toString()) as IconSet);
  iconSets.set(library, set);
  return set;
}

const own = <Value>(record: Record<string, Value> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

function icon(name: string, library: Library): InlineElement | undefined {
  const set = iconSet(library);
  const key = name.slice(library.length + 1).replaceAll("_", "-");
  const found = own(set.icons, own(set.aliases, key)?.parent ?? key);
  // A brand's logo is withdrawn when its owner asks for that.
  if (!found || (found.hidden && library === "simple")) return undefined;
  const viewBox = `0 0 ${found.width ?? set.width ?? 16} ${found.height ?? set.height ?? 16}`;
  const properties = { viewBox, width: "1.125em", height: "1.125em", ariaHidden: "true" };
  // Projects' own stylesheets know Material's class.
  const node = inlineElement("span", { className: ["rp-icon", "twemoji"] }, []);
  node.data.hChildren = [{ type: "element", tagName: "svg", properties, children: shapes(found.body) }];
  return node;
}

/** The icon or the emoji that `:name:` stands for. */
export function shortcodeNode(name: string): InlineElement | undefined {
  const library = libraryOf(name);
  const sign = library ? undefined : emojiOf(name);
  const node = library ? icon(name, library) : sign ? inlineElement("span", {}, [text(sign)]) : undefined;
  if (node) node.data.written = `:${name}:`;
  return node;
}

/** `suggests` searches the whole library, which takes a few milliseconds. */
export function unknownIcon(name: string, suggests: boolean): Problem {
  const library = suggests ? libraryOf(name) : undefined;
  const shown = Object.entries(library ? iconSet(library).icons : {}).flatMap(([key, { hidden }]) =>
    hidden ? [] : key,
  );
  const near = nearest(name.slice(`${library}-`.length), shown);
  const suggestion = near && `:${library}-${near}:`;
  return { ruleId: "unknown-icon", severity: "warning", message: `Cannot find the icon \`:${name}:\``, suggestion };
}
