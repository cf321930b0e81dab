import { headingId, headingTitle, setHeadingId, slugOf, updateAutoref } from "@repydoc/autorefs";
import { type Block, parseDocstring } from "@repydoc/docstrings";

import type { Problem } from "@repydoc/model";
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import { isExample, type PageCell } from "../cells/in-page.ts";

const printedExample: Problem = {
  ruleId: "examples-not-run",
  severity: "note",
  message: "An example within the result of another is shown as code, since printed text is never run",
};

/** Printed text is in no file, so what is wrong in it is told at the cell. */
function moveTo(tree: Root, line: number, position: Nodes["position"]): Block[] {
  visit(tree, (node) => {
    node.position = position;
    if (node.type === "autoref") updateAutoref(node, { line, column: 1 });
    // It is shown, and not run in its turn.
    if (node.type === "code") delete node.data?.example;
  });
  return tree.children as Block[];
}

/** Markdown that a page's cell gave, read with the page's own parser. */
export function pageMarkdown(
  text: string,
  { node, idPrefix }: PageCell,
  parse: (text: string) => Root,
  problems: Problem[],
): Block[] {
  // A rule on the first line would open front matter.
  const tree = parse(`\n${text}`);
  problems.push(...(tree.data?.mkdocsProblems ?? []).map((problem) => ({ ...problem, line: undefined })));
  visit(tree, "code", (code) => {
    if (isExample(code)) problems.push(printedExample);
  });
  visit(tree, "heading", (heading) => {
    if (idPrefix) setHeadingId(heading, idPrefix + (headingId(heading) ?? slugOf(headingTitle(heading))));
  });
  const start = node.position && { line: node.position.start.line, column: node.position.start.column };
  return moveTo(tree, start?.line ?? 1, start && { start, end: start });
}

/** Markdown that a docstring's cell gave, read as the docstring is. `line` is the cell's in the docstring. */
export function docstringMarkdown(text: string, line: number): Block[] {
  const start = { line, column: 1 };
  const children = parseDocstring(text, { style: null }).prose({ text, line: 1, column: 1 });
  return moveTo({ type: "root", children }, line, { start, end: start });
}
