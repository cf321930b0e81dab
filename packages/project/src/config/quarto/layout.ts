import { isMapping, listOf, mappingOf } from "@repydoc/model";
import type { Mapping } from "../mkdocs/read.ts";

/** Names what has no counterpart, with what to do instead. */
export type Leave = (what: string, advice: string) => void;

export const inspectAdvice = "nothing is imported; if a docstring is missing, put `inspect` in a `repydoc` block";

/** Where quartodoc chooses or orders members differently. */
export const quartodocOptions = { members_order: "alphabetical", inherited_members: false, signature_name: "relative" };

/** The keys that are read, and those that only tune the files which quartodoc writes for Quarto. */
const knownKeys = new Set([
  ...["package", "sections", "options", "style", "title", "desc", "parser", "dir", "source_dir", "dynamic", "renderer"],
  ...["css", "sidebar", "rewrite_all_pages", "render_interlinks", "version"],
]);

/** The options that the settings of quartodoc's own renderer stand for. */
export function rendererOptions(renderer: unknown, leave: Leave): Mapping {
  const { style = "markdown", ...settings } = typeof renderer === "string" ? { style: renderer } : mappingOf(renderer);
  if (style !== "markdown") {
    leave(`the renderer \`${style}\``, "use `options`, or handlers in JavaScript");
    return {};
  }
  const { show_signature, show_signature_annotations, table_style, display_name } = settings;
  if (settings.header_level != null) leave("`header_level`", "use the option `heading_level`");
  const options = {
    show_signature,
    show_signature_annotations,
    docstring_section_style: table_style === "table" ? "table" : undefined,
    show_root_full_path: display_name === "name" || display_name === "short" ? false : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value != null));
}

/** A part of a layout without `dynamic`, which may stand at any depth. */
function withoutDynamic(value: unknown, leave: Leave): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutDynamic(item, leave));
  if (!isMapping(value)) return value;
  const { dynamic, ...rest } = value;
  if (dynamic) leave("`dynamic`", inspectAdvice);
  return Object.fromEntries(Object.entries(rest).map(([key, inner]) => [key, withoutDynamic(inner, leave)]));
}

/** The `quartodoc` block as a layout of ours. Each section and entry keeps its keys, so its line can be found. */
export function layoutOf(block: Mapping, leave: Leave): Mapping {
  const {
    package: name,
    options,
    style,
    title = "Function reference",
    desc,
    parser,
    ...rest
  } = mappingOf(withoutDynamic(block, leave));
  for (const key of Object.keys(block)) if (!knownKeys.has(key)) leave(`\`${key}\``, "not read");
  // A section's options take the place of the layout's.
  const sections = listOf(rest.sections).map((it) => (isMapping(it) && options ? { options, ...it } : it));
  const whole = [{ title: name, options, contents: ["*"] }];
  return {
    package: name,
    style,
    title,
    desc,
    parser,
    names: "listed",
    sections: sections.length > 0 || !name ? sections : whole,
  };
}
