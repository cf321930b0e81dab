import type { Slugger } from "@repydoc/autorefs";
import { isMapping } from "@repydoc/model";
import { type MarkdownExtensions, readExtensions, type Settings } from "./extensions.ts";

type Slugify = (title: string) => string;

function pythonMarkdown(separator: string, keepsUnicode: boolean): Slugify {
  const gaps = new RegExp(`[\\s${separator.replace(/[^\w]/g, "\\$&")}]+`, "g");
  return (title) =>
    (keepsUnicode ? title : title.normalize("NFKD").replace(/\P{ASCII}/gu, ""))
      .replace(/[^\p{L}\p{N}\s_-]/gu, "")
      .trim()
      .toLowerCase()
      .replace(gaps, () => separator);
}

function pymdown(separator: string, { case: letterCase, percent_encode, normalize }: Settings): Slugify {
  const form = /^NFK?[CD]$/.test(String(normalize)) ? String(normalize) : "NFC";
  return (title) => {
    let slug = title.normalize(form).trim();
    if (letterCase === "lower") slug = slug.toLowerCase();
    if (letterCase === "fold") slug = slug.toUpperCase().toLowerCase();
    if (letterCase === "lower-ascii") slug = slug.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    slug = slug.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", () => separator);
    return percent_encode ? encodeURIComponent(slug) : slug;
  };
}

/** The older functions of `pymdownx.slugs`, as settings of its `slugify`. */
const presets: Record<string, Settings> = {
  uslugify: { case: "lower" },
  uslugify_encoded: { case: "lower", percent_encode: true },
  uslugify_cased_encoded: { percent_encode: true },
  gfm: { case: "lower-ascii" },
  gfm_encoded: { case: "lower-ascii", percent_encode: true },
};

/** The rule that an extension's `slugify` and `separator` ask for. */
export function slugifyOf({ slugify, separator: written }: Settings): Slugify {
  const separator = typeof written === "string" ? written : "-";
  // Only PyMdown's is called with arguments.
  if (isMapping(slugify)) return pymdown(separator, isMapping(slugify.kwds) ? slugify.kwds : slugify);
  const name = String(slugify);
  if (name.startsWith("pymdownx.slugs.")) return pymdown(separator, presets[name.split(".")[2] ?? ""] ?? {});
  return pythonMarkdown(separator, name.endsWith("slugify_unicode"));
}

/** Numbers an id that is taken, or empty: `cones`, `cones_1`, `cones_2`. */
export function uniqueIds(taken: Iterable<string> = []): (slug: string) => string {
  const ids = new Set(taken);
  const latest = new Map<string, string>();
  return (slug) => {
    let id = latest.get(slug) ?? slug;
    while (!id || ids.has(id)) {
      const [, stem = id, count = 0] = /^(.*)_(\d{1,15})$/s.exec(id) ?? [];
      id = `${stem}_${Number(count) + 1}`;
    }
    latest.set(slug, id);
    ids.add(id);
    return id;
  };
}

/** A heading's words as the id that MkDocs gives it, if that is free. */
export const mkdocsSlug = (extensions: MarkdownExtensions = []): Slugify =>
  slugifyOf(readExtensions(extensions).get("toc") ?? {});

/** The ids that MkDocs gives a page's headings. */
export function mkdocsSlugger(extensions?: MarkdownExtensions): Slugger {
  const slugify = mkdocsSlug(extensions);
  return () => {
    const unique = uniqueIds();
    return ({ title, id }) => unique(id ?? slugify(title));
  };
}
