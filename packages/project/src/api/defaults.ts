import type { AutodocSettings } from "@repydoc/remark-autodoc";
import type { Options } from "@repydoc/render";

const forAll: Partial<Options> = { overview: true, code_crossrefs: true, show_private_aliases: true };

/** The options that generated pages turn on, unless the config sets them or asks for another tool's defaults. */
export function generatedDefaults({ preset, options = {} }: AutodocSettings) {
  const unset = (wanted: Partial<Options>): Partial<Options> =>
    Object.fromEntries(Object.entries(wanted).filter(([name]) => preset !== "mkdocstrings" && !(name in options)));
  // Whoever writes a layout chooses what is worth showing.
  return {
    layouts: unset(forAll),
    packages: unset({ ...forAll, show_if_no_docstring: "public" }),
    hasFrontPage: "readme" in unset({ readme: true }),
  };
}
