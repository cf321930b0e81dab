export { writeIfChanged } from "@repydoc/sources";
export { type Assets, createAssets, digest, stylesheetFile, stylesheetPath } from "./assets.ts";
export { type CheckedSite, openCheckedSite, type SiteHost } from "./checked-site.ts";
export { expandForHost, type FinishedPage, finishPage } from "./finish.ts";
export { inTheWay, syncFolder } from "./folder.ts";
export { idsWithin, nameHeadings, scannedHeadingIds } from "./headings.ts";
export { createProblemLog, type ProblemLog, plainError, withoutStack } from "./log.ts";
export { blankOut, createDialectParser } from "./parser.ts";
export { pythonGlobs, watchedFolders } from "./watch.ts";
