// The twin's shortcuts past the library's escaping must change nothing that a parser sees.
import { apiToMarkdown } from "@repydoc/render";
import spec from "commonmark-spec";
import { toMarkdown } from "mdast-util-to-markdown";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { writeTwin } from "../src/page/twin.ts";

const parser = unified().use(remarkParse).use(remarkGfm);
const meaning = (markdown) =>
  JSON.stringify(parser.parse(markdown), (key, value) => (key === "position" ? undefined : value));

function expectSameMeaning(tree) {
  const theirs = toMarkdown(tree, { bullet: "-", resourceLink: true, extensions: [apiToMarkdown()] });
  const ours = writeTwin(tree);
  if (ours !== theirs) expect(meaning(ours), JSON.stringify([ours, theirs])).toBe(meaning(theirs));
}

const examples = spec.tests.map(({ markdown }) => markdown.replaceAll("→", "\t"));

test("each example of the CommonMark spec", () => {
  for (const markdown of examples) expectSameMeaning(parser.parse(markdown));
});

test("markup as plain text, in any neighbourhood", () => {
  const code = { type: "inlineCode", value: "x" };
  const link = (children) => ({ type: "link", url: "a.html#b", data: { hProperties: {} }, children });
  for (const value of [
    ...examples.map((it) => it.trimEnd()),
    "a_b",
    "a!",
    "(a)",
    "^a",
    " a ",
    "1. a",
    "a\n- b",
    "a\n",
  ]) {
    const text = { type: "text", value };
    const lines = [[text], [code, text, link([code])], [link([text]), text, { type: "emphasis", children: [text] }]];
    for (const children of lines) expectSameMeaning({ type: "root", children: [{ type: "paragraph", children }] });
    expectSameMeaning({ type: "root", children: [{ type: "heading", depth: 3, children: [text] }] });
  }
});

test("a name with underscores is left as it is", () => {
  expect(writeTwin(parser.parse("Set min_width, not \\_x\\_."))).toBe("Set min_width, not \\_x\\_.\n");
});
