export { type Autodoc, type AutodocPlaces, createAutodoc, followName } from "./autodoc.ts";
export { expandPage, outlinePage, type PageOutline, type ScannedOutlines } from "./page.ts";
export { expandFile, remarkAutodoc } from "./plugin.ts";
export { type AutodocSettings, autodocShape, functionSchema, readSettings } from "./settings.ts";
export { addAutodocSyntax } from "./syntax/attach.ts";
export { foreignLines } from "./syntax/fences.ts";
export { readOpening } from "./syntax/line.ts";
export { openCollector } from "./versions.ts";
export { readYaml, type Yaml } from "./yaml.ts";
