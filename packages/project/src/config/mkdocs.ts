import { isMapping } from "@repydoc/model";
import { isScalar, parse, type Tags } from "yaml";
import type { ConfigFile } from "./written.ts";

function fromEnvironment(names: unknown[], fallback?: unknown): unknown {
  const text = names.map((name) => process.env[String(name)]).find((value) => value !== undefined);
  return text === undefined
    ? fallback
    : /^(true|false|yes|no|on|off|null|\d+)$/i.test(text)
      ? parse(text, { version: "1.1" })
      : text;
}

/** `!ENV`, and the Python tags that the text uses, which name things that are MkDocs' own business. */
export function mkdocsTags(text: string): Tags {
  const python = Array.from(text.matchAll(/!!(python\/[^\s,\]}]+)/g), ([, name]) => `tag:yaml.org,2002:${name}`);
  const environmentList = (list: { items: unknown[] }) => {
    const items = list.items.map((item) => (isScalar(item) ? item : undefined));
    const fallback = items.length > 1 ? items.pop()?.source : undefined;
    return (
      fromEnvironment(
        items.map((item) => item?.value),
        fallback && parse(fallback, { version: "1.1" }),
      ) ?? null
    );
  };
  return [
    { tag: "!ENV", resolve: (name: string) => fromEnvironment([name]) ?? null },
    { tag: "!ENV", collection: "seq", resolve: environmentList },
    ...[...new Set([...python, "!relative"])].flatMap(
      (tag): Tags => [
        { tag, resolve: () => null },
        { tag, collection: "map", resolve: () => null },
        { tag, collection: "seq", resolve: () => null },
      ],
    ),
  ];
}

const mappingOf = (value: unknown) => (isMapping(value) ? value : {});

/** The part of a MkDocs config that is mkdocstrings', as our config. */
export function fromMkdocs({ written, placeOf }: ConfigFile): ConfigFile {
  const { plugins } = written;
  const index = Array.isArray(plugins) ? plugins.findIndex((plugin) => "mkdocstrings" in mappingOf(plugin)) : -1;
  const plugin = mappingOf(mappingOf(Array.isArray(plugins) ? plugins[index] : plugins).mkdocstrings);
  const { paths = ["."], options, inventories, import: imports } = mappingOf(mappingOf(plugin.handlers).python);
  const start = ["plugins", ...(index < 0 ? [] : [String(index)]), "mkdocstrings", "handlers", "python"];
  return {
    written: {
      preset: "mkdocstrings",
      title: written.site_name,
      docs: written.docs_dir ?? "docs",
      strict: written.strict,
      paths,
      options,
      inventories: inventories ?? imports,
    },
    placeOf: (keys) => placeOf([...start, ...keys]),
  };
}
