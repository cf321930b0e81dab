import type { Yaml } from "mdast";

/** A first line such as `Note: mind the gap` is prose, so a key with a capital must be one that themes know. */
const firstKey = /^(?:[a-z][\w-]*|Title|Summary|Description|Authors?|Date|Template|Tags|Keywords|Status):(?!\/\/)/;

/** MkDocs' `key: value` lines at the top of a page, as front matter; and the page with spaces in their place. */
export function takeMetaLines(markdown: string): { matter: Yaml; rest: string } | undefined {
  if (!firstKey.test(markdown)) return undefined;
  const values = new Map<string, string>();
  let [key, line, column, offset] = ["", 0, 1, 0];
  for (const found of markdown.matchAll(/([^\r\n]+)(?:\r\n?|\n|$)/gy)) {
    const [, text = ""] = found;
    const [, name, value] = /^ {0,3}([\w-]+):(.*)/.exec(text) ?? /^ {4}()(.*\S)/.exec(text) ?? [];
    if (value === undefined) break;
    key = name?.toLowerCase() || key;
    values.set(key, `${values.get(key) ?? ""} ${value.trim()}`);
    [line, column, offset] = [line + 1, text.length + 1, found.index + text.length];
  }
  const value = Array.from(values, ([key, value]) => `${key}: ${JSON.stringify(value.trim())}`).join("\n");
  const position = { start: { line: 1, column: 1, offset: 0 }, end: { line, column, offset } };
  const rest = markdown.slice(0, offset).replace(/[^\r\n]/g, " ") + markdown.slice(offset);
  return { matter: { type: "yaml", value, position }, rest };
}
