import { dirname, resolve } from "node:path";
import { listOf } from "@repydoc/model";
import type { Sources } from "@repydoc/sources";
import type { Dialect } from "../dialect.ts";
import type { SnippetSettings } from "./expand.ts";

/** MkDocs' word, in `base_path`, for the folder of the page that is being read. */
const pageFolder = "!relative";

export function onPage(settings: SnippetSettings, page = ""): SnippetSettings {
  const bases = settings.bases.flatMap((base) => (base !== pageFolder ? base : page ? dirname(page) : []));
  return { ...settings, bases };
}

export function snippetSettings({ extensions }: Dialect, cwd: string, sources: Sources): SnippetSettings | undefined {
  const settings = extensions.get("pymdownx.snippets");
  return (
    settings && {
      bases: listOf(settings.base_path ?? ".").map((path) => (path === pageFolder ? path : resolve(cwd, String(path)))),
      appended: listOf(settings.auto_append).map(String),
      dedentsParts: settings.dedent_subsections === true,
      encoding: settings.encoding ? String(settings.encoding) : undefined,
      sources,
    }
  );
}
