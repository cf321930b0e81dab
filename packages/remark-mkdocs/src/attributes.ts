import { isSafeUrl } from "@repydoc/autorefs";
import type { Properties } from "hast";

export type Attribute = [name: string, value: string];

/** `.class`, `#id`, `key="value"`, `key=value`, or a bare word. */
const attributePattern = /\s*([^\s={}"']+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s{}"'][^\s{}]*)))?/y;

/** Reads attributes up to the first thing that is none. `rest` is the text from there. */
export function readAttributes(text: string): { attributes: Attribute[]; rest: string } {
  const attributes: Attribute[] = [];
  let at = 0;
  for (;;) {
    attributePattern.lastIndex = at;
    const [source, name = "", ...values] = attributePattern.exec(text) ?? [];
    if (!source) return { attributes, rest: text.slice(at).trimStart() };
    const value = values.find((it) => it !== undefined);
    if (value === undefined && /^(\.|#.)/.test(name))
      attributes.push([name[0] === "." ? "class" : "id", name.slice(1)]);
    else attributes.push([name, value ?? name]);
    at += source.length;
  }
}

/** The `{: .class #id key=value }` that a text starts with. */
export function readAttributeList(text: string): { attributes: Attribute[]; source: string } | undefined {
  const opening = /^\{:?/.exec(text)?.[0];
  if (!opening) return undefined;
  const { attributes, rest } = readAttributes(text.slice(opening.length));
  const isList = rest.startsWith("}") && attributes.length > 0 && attributes.every(([name]) => /^[\w:-]+$/.test(name));
  return isList ? { attributes, source: text.slice(0, text.length - rest.length + 1) } : undefined;
}

/** Whether an attribute could run a script. */
export const isUnsafe = ([name, value]: Attribute): boolean =>
  /^(on|srcdoc$)/i.test(name) || (/^(xlink:)?(href|src|data|(form)?action)$/i.test(name) && !isSafeUrl(value));

export function withAttributes(properties: Properties | undefined, attributes: Attribute[]): Properties {
  const classes = attributes.flatMap(([name, value]) => (name === "class" ? (value.match(/\S+/g) ?? []) : []));
  const className = [properties?.className ?? [], classes].flat() as string[];
  const others = attributes.filter(([name]) => name !== "class");
  return { ...properties, ...Object.fromEntries(others), ...(className.length > 0 && { className }) };
}
