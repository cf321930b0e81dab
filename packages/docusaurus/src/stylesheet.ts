import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stylesheetFile, writeIfChanged } from "@repydoc/host";

/**
 * With cascade layers on and older browsers among its targets, Docusaurus rewrites each stylesheet alone, and the theme's
 * rules come out two ids heavier than ours. One layer with an id in it makes the same rewriting lift our other rules
 * as far. The variables go in the layer, so that a site can still set them.
 */
export function writeStylesheet(folder: string): string {
  const file = join(folder, "style.css");
  const css = readFileSync(stylesheetFile(), "utf8");
  writeIfChanged(file, css.replace(/^:root \{[^}]*\}/m, "@layer repydoc {\n$&\n#rp-layer { color: inherit; }\n}"));
  return file;
}
