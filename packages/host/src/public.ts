export { anchor, decodeUrl, headingId, type PageHeading, pathToUrl, relativeUrl } from "@repydoc/autorefs";
export { causeOf, isSourceFile, type Problem, ProblemError, problemsOf, report } from "@repydoc/model";
export {
  type ApiPage,
  apiPageText,
  type Config,
  type Page,
  type PageParser,
  type ProjectOptions,
} from "@repydoc/project";
export { readYaml } from "@repydoc/remark-autodoc";
export { isExample } from "@repydoc/remark-execute";
export { isWithin, pagePath, writeIfChanged } from "@repydoc/sources";
export { digest, stylesheetFile, stylesheetPath } from "./assets.ts";
export { blankOut } from "./blank-out.ts";
export { movedScript } from "./earlier-addresses.ts";
export { syncFolder } from "./folder.ts";
export { createProblemLog, type ProblemLog, plainError, withoutStack } from "./log.ts";
export type { MkdocsPage, SidebarEntry } from "./mkdocs/contents.ts";
export type { Box, Fence, Tab } from "./mkdocs/forms.ts";
export type { Mkdocs, MkdocsHost } from "./mkdocs/mkdocs.ts";
export { readMkdocsSidebar } from "./mkdocs/sidebar.ts";
export { type Host, openSite, type Site } from "./site.ts";
export { remarkSyntax } from "./syntax.ts";
export { repeatDroppedChanges } from "./watch.ts";
