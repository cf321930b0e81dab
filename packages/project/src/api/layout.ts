import { isMapping, type Place, type Problem } from "@repydoc/model";
import { readSettings } from "@repydoc/remark-autodoc";
import { type KeyedProblem, type Options, readOptions } from "@repydoc/render";
import * as z from "zod/mini";

/** An object that a layout lists, with the options that it and all around it give. */
export interface ObjectItem {
  kind: "object";
  /** With its package before it. */
  identifier: string;
  /** With `names: listed`, its name as it is written, which its page is named after. */
  listedAs?: string;
  options: Partial<Options>;
  place: Place;
}

export interface TextItem {
  kind: "text";
  markdown: string;
}

export interface PageItem {
  kind: "page";
  path: string;
  name: string;
  desc?: string;
  /** The index lists its objects, and not the page. */
  flatten: boolean;
  contents: (ObjectItem | TextItem)[];
  place: Place;
}

export interface Section {
  title?: string;
  subtitle?: string;
  desc?: string;
  contents: (ObjectItem | TextItem | PageItem)[];
}

export interface Layout {
  title: string;
  desc?: string;
  style: "pkgdown" | "single-page";
  /** Below the folder of generated pages; empty for that folder itself. */
  dir: string;
  /** What the names in its tables leave out. */
  package?: string;
  sections: Section[];
  place: Place;
}

/** What one entry of `api` asks for. */
export type ApiRequest = { name: string; place: Place } | Layout;

const [text, list] = [z.string(), z.array(z.unknown())];
const scope = { package: text, options: z.record(z.string(), z.unknown()) };
const style = z.enum(["pkgdown", "single-page"]);
const names = z.enum(["public", "listed"]);
const parser = z.enum(["auto", "google", "numpy", "sphinx"]);
const summary = z.partial(z.strictObject({ name: text, desc: text }));

/** The keys of each part of a layout. The JSON Schema is made from them too. */
export const layoutShapes = {
  layout: { ...scope, title: text, desc: text, style, dir: text, names, parser, sections: list },
  section: { ...scope, kind: z.literal("section"), title: text, subtitle: text, desc: text, contents: list },
  page: { ...scope, kind: z.literal("page"), path: text, summary, flatten: z.boolean(), contents: list },
  text: { kind: z.literal("text"), contents: text },
  object: { ...scope, kind: z.literal("auto"), name: text },
};

type Written<Shape> = { [Key in keyof Shape]?: z.infer<Shape[Key]> };

/** What holds at one spot of a layout. `keys` lead to it in the config. */
interface Scope {
  keys: string[];
  package?: string;
  names?: z.infer<typeof names>;
  options: Partial<Options>;
}

/** Reads the config's `api`. `placeOf` takes the keys below `api`. */
export function readApi(entries: unknown[], placeOf: (keys: string[]) => Place) {
  const problems: Problem[] = [];
  const report = (found: KeyedProblem[], at: string[]) =>
    problems.push(...found.map(({ keys, ...problem }) => ({ ...problem, ...placeOf([...at, ...keys]) })));
  const below = (outer: Scope, key: string, index: number): Scope => ({
    ...outer,
    keys: [...outer.keys, key, `${index}`],
  });

  function fail(message: string, { keys }: Scope): [] {
    problems.push({ ruleId: "bad-layout", severity: "error", message, ...placeOf(keys) });
    return [];
  }

  function read<Shape extends Record<string, z.ZodMiniType>>(
    shape: Shape,
    value: Record<string, unknown>,
    outer: Scope,
  ) {
    const { settings, problems } = readSettings<Written<typeof scope> & object>(shape, value);
    report(problems, outer.keys);
    const inner: Scope = {
      ...outer,
      package: value.package === null ? undefined : (settings.package ?? outer.package),
      options: { ...outer.options, ...settings.options },
    };
    return [settings as Written<Shape>, inner] as const;
  }

  /** A path below the generated folder, whatever slashes and ending it was written with. */
  function readPath(written: string, at: Scope): string {
    const parts = written
      .trim()
      .replace(/\.(q?md|html)$/, "")
      .split(/[\\/]/)
      .filter((it) => it && it !== ".");
    if (parts.some((part) => /^\.|[<>:"|?*\p{Cc}]/u.test(part)))
      fail(`\`${written}\` must be a plain path below the folder of generated pages`, at);
    return parts.join("/");
  }

  function readObject(value: Record<string, unknown>, outer: Scope): ObjectItem[] {
    const { name, kind, package: own, options, ...bare } = value;
    const [written, inner] = read(layoutShapes.object, { name, package: own, options }, outer);
    if (kind != null && kind !== "auto")
      return fail(`\`kind\` takes \`auto\`, \`page\` or \`text\` here, not \`${kind}\``, outer);
    if (!written.name?.trim()) return fail("An entry of `contents` needs a `name`", outer);
    const given = readOptions(bare);
    report(given.problems, outer.keys);
    const identifier = [inner.package?.trim(), written.name.trim()].filter(Boolean).join(".");
    // The name itself is the last key, which is how a JSON file's line is found.
    const place = placeOf([...outer.keys, written.name]);
    const listedAs =
      inner.names === "listed"
        ? written.name
            .trim()
            .replace(/^.*\/|:$/g, "")
            .replace(":", ".")
        : undefined;
    return [{ kind: "object", identifier, listedAs, options: { ...inner.options, ...given.options }, place }];
  }

  function readItem(value: unknown, outer: Scope): (ObjectItem | TextItem)[] {
    if (typeof value === "string") return readObject({ name: value }, outer);
    if (!isMapping(value))
      return fail("An entry of `contents` is a name, or a mapping with a `name` or a `kind`", outer);
    if (value.kind === "page") return fail("A page cannot hold another page", outer);
    if (value.kind !== "text") return readObject(value, outer);
    return [{ kind: "text", markdown: read(layoutShapes.text, value, outer)[0].contents ?? "" }];
  }

  function readPage(value: Record<string, unknown>, outer: Scope): PageItem[] {
    const [page, inner] = read(layoutShapes.page, value, outer);
    const path = readPath(page.path ?? "", { ...outer, keys: [...outer.keys, "path"] });
    if (!path || !page.contents?.length) return fail("A page needs a `path` and `contents`", outer);
    const contents = page.contents.flatMap((item, index) => readItem(item, below(inner, "contents", index)));
    const { name = path, desc } = page.summary ?? {};
    const place = placeOf([...outer.keys, "path"]);
    return [{ kind: "page", path, name, desc, flatten: page.flatten ?? false, contents, place }];
  }

  function readSection(value: unknown, outer: Scope): Section[] {
    if (!isMapping(value)) return fail("A section is a mapping, with keys such as `title` and `contents`", outer);
    const [{ title, subtitle, desc, contents = [] }, inner] = read(layoutShapes.section, value, outer);
    const items = contents.flatMap((item, index): Section["contents"] =>
      isMapping(item) && item.kind === "page"
        ? readPage(item, below(inner, "contents", index))
        : readItem(item, below(inner, "contents", index)),
    );
    return [{ title, subtitle, desc, contents: items }];
  }

  const requests = entries.flatMap((entry, index): ApiRequest[] => {
    const outer: Scope = { keys: [`${index}`], options: {} };
    if (!isMapping(entry)) return [{ name: String(entry).trim(), place: placeOf([...outer.keys, String(entry)]) }];
    const [layout, inner] = read(layoutShapes.layout, entry, outer);
    if (!layout.sections?.length)
      return fail("A layout needs `sections`; for a page a module, give the package's name alone", outer);
    inner.names = layout.names;
    if (layout.parser) inner.options = { docstring_style: layout.parser, ...inner.options };
    const { title = "API reference", desc, style = "pkgdown" } = layout;
    const dir = readPath(layout.dir ?? "", { ...outer, keys: [...outer.keys, "dir"] });
    const sections = layout.sections.flatMap((it, index) => readSection(it, below(inner, "sections", index)));
    return [{ title, desc, style, dir, package: inner.package, sections, place: placeOf(outer.keys) }];
  });
  return { requests, problems };
}
