import { isScalar, parse, type Tags, type YAMLMap, type YAMLSeq } from "yaml";

function fromEnvironment(names: unknown[], fallback?: unknown): unknown {
  const text = names.map((name) => process.env[String(name)]).find((value) => value !== undefined);
  return text === undefined
    ? fallback
    : /^(true|false|yes|no|on|off|null|\d+)$/i.test(text)
      ? parse(text, { version: "1.1" })
      : text;
}

function environmentList(list: { items: unknown[] }): unknown {
  const items = list.items.map((item) => (isScalar(item) ? item : undefined));
  const fallback = items.length > 1 ? items.pop() : undefined;
  const names = items.map((item) => item?.value);
  return fromEnvironment(names, fallback?.value) ?? null;
}

/** A Python object is never made. It stands as its name, or as `{ object, kwds }`, which is how Zensical writes it. */
function pythonTag(written: string): Tags {
  const tag = `tag:yaml.org,2002:${written}`;
  const object = written.replace(/.*:/, "");
  return [
    { tag, resolve: (text: string) => (written.includes(":") ? object : text) },
    { tag, collection: "map", resolve: (map: YAMLMap | YAMLSeq) => ({ object, ...map.toJSON() }) },
    { tag, collection: "seq", resolve: (list: YAMLMap | YAMLSeq) => ({ object, args: list.toJSON() }) },
  ] as Tags;
}

/** MkDocs' own tags, and the Python tags that the text uses. */
export function mkdocsTags(text: string): Tags {
  const python = Array.from(text.matchAll(/!!(python\/[^\s,\]}]+)/g), ([, name = ""]) => name);
  return [
    { tag: "!ENV", resolve: (name: string) => fromEnvironment([name]) ?? null },
    { tag: "!ENV", collection: "seq", resolve: environmentList },
    { tag: "!relative", resolve: (path: string) => path || "!relative" },
    ...[...new Set(python)].flatMap(pythonTag),
  ];
}
