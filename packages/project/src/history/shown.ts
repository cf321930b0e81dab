import { join } from "node:path";
import type { PyObject } from "@repydoc/model";
import { type Autodoc, outlinePage } from "@repydoc/remark-autodoc";
import { decodeText, type Sources } from "@repydoc/sources";
import { plainParser, syntaxFor } from "../scan.ts";

/** The pages below a folder. Hosts pass over names that start with a dot or an underscore. */
function writtenPages(sources: Sources, folder: string, depth = 12): string[] {
  return (sources.list(folder) ?? []).flatMap(({ name, kind }) => {
    if (/^[._]|^node_modules$/.test(name) || depth === 0) return [];
    if (kind === "folder") return writtenPages(sources, join(folder, name), depth - 1);
    return /\.(mdx?|markdown)$/i.test(name) ? decodeText(sources.read(join(folder, name)) ?? new Uint8Array()) : [];
  });
}

/**
 * The name under which the site shows each object. The page of changes is made before the site is scanned, and a link
 * to what no page shows would be a warning that nobody can mend.
 */
export function shownObjects(autodoc: Autodoc, generated: string[], docs: string | undefined): Map<PyObject, string> {
  const { collector } = autodoc;
  const parse = plainParser(syntaxFor(autodoc));
  const shown = new Map<PyObject, string>();
  for (const markdown of [...generated, ...(docs ? writtenPages(collector.sources, docs) : [])]) {
    if (!/:::|::autodoc/.test(markdown)) continue;
    const { targets } = outlinePage(parse(markdown, { path: "", url: "" }), markdown, autodoc);
    for (const { name, domain, standing = "primary" } of targets) {
      const found =
        domain === "py" && standing === "primary" && !/[/([]/.test(name) ? collector.resolve(name) : undefined;
      if (found?.found && !shown.has(found.object)) shown.set(found.object, name);
    }
  }
  return shown;
}
