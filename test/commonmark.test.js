import { createRequire } from "node:module";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import rehypeAutorefs from "repydoc/rehype-autorefs";
import remarkAutodoc from "repydoc/remark-autodoc";
import remarkAutorefs from "repydoc/remark-autorefs";
import { unified } from "unified";
import { expect, test } from "vitest";

const { tests: examples } = createRequire(import.meta.url)("commonmark-spec");
const raw = { allowDangerousHtml: true };
const pipeline = (before, after) =>
  unified().use(remarkParse).use(before).use(remarkRehype, raw).use(after).use(rehypeStringify, raw);
const plain = pipeline([], []);
const ours = pipeline([[remarkAutodoc, { paths: [] }], remarkAutorefs], [rehypeAutorefs]);

test("the pipeline under test does take references and directives", async () => {
  expect((await ours.process("[a][b.c]\n\n::: b.c")).messages.map((message) => message.ruleId)).toEqual([
    "unknown-object",
    "unresolved-reference",
  ]);
});

test("no example of the CommonMark spec changes", async () => {
  const changed = [];
  const warned = [];
  for (const { number, markdown } of examples) {
    const value = markdown.replaceAll("→", "\t");
    const file = await ours.process(value);
    if (String(file) !== String(plain.processSync(value))) changed.push(number);
    if (file.messages.length > 0) warned.push(number);
  }
  expect(examples.length).toBeGreaterThan(600);
  expect(changed).toEqual([]);
  expect(warned).toEqual([]);
});
