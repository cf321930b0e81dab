import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/project.js";

// Whatever is added here must keep working in every later release.
const promised = {
  ".": ["createProject"],
  "./astro": ["apiSidebar", "default", "mkdocsSidebar"],
  "./collector": [],
  "./diff": ["findBreakingChanges"],
  "./docstrings": ["checkParserOptions", "parseDocstring", "proseToMarkdown"],
  "./docusaurus": ["apiSidebar", "withRepydoc"],
  "./eleventy": ["default"],
  "./host": [
    "ProblemError",
    "anchor",
    "apiPageText",
    "blankOut",
    "causeOf",
    "createProblemLog",
    "decodeUrl",
    "digest",
    "headingId",
    "isExample",
    "isSourceFile",
    "isWithin",
    "movedScript",
    "openSite",
    "pagePath",
    "pathToUrl",
    "plainError",
    "problemsOf",
    "readMkdocsSidebar",
    "readYaml",
    "relativeUrl",
    "remarkSyntax",
    "repeatDroppedChanges",
    "report",
    "stylesheetFile",
    "stylesheetPath",
    "syncFolder",
    "withoutStack",
    "writeIfChanged",
  ],
  "./inventory": ["readInventory", "writeInventory"],
  "./markdown-it": ["default", "finishHtml", "scanner"],
  "./rehype-autorefs": ["default", "sanitizeSchema"],
  "./remark": ["default"],
  "./remark-autodoc": ["default"],
  "./remark-autorefs": ["default"],
  "./remark-execute": ["default"],
  "./remark-mkdocs": ["default"],
  "./remark-resolve": ["default"],
  "./testing": [
    "htree",
    "inspectedModule",
    "inspectedPackage",
    "moduleVtree",
    "temporaryFile",
    "temporaryPackage",
    "visitedModule",
    "visitedPackage",
    "vtree",
  ],
  "./vitepress": ["apiSidebar", "withRepydoc"],
};

test("each subpath exports what it promises, and no more", async () => {
  const { exports } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  const subpaths = Object.keys(exports).filter((path) => !/\.(css|json)$/.test(path));
  const names = await Promise.all(
    subpaths.map(async (path) => [path, Object.keys(await import(path.replace(".", "repydoc"))).sort()]),
  );
  expect(Object.fromEntries(names)).toEqual(promised);
});
