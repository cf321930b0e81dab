// Seeded, so that CI is repeatable. `FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run fuzz` searches further.
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { createProject } from "repydoc";
import { readInventory, writeInventory } from "repydoc/inventory";
import rehypeAutorefs from "repydoc/rehype-autorefs";
import remarkAutodoc from "repydoc/remark-autodoc";
import remarkAutorefs from "repydoc/remark-autorefs";
import { unified } from "unified";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 1) };
const madeOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((parts) => parts.join(""));
const layout = ["\n", "\n\n", "\r\n", " ", "  ", "    ", "\t", "> ", "- ", "# ", "```", "\0"];
const plain = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify);
const linksOf = (file) => String(file).match(/(href|src)="[^"#][^"]*"/g) ?? [];

test("references never cost a page a link of its own, or a word of a title", () => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkAutorefs)
    .use(remarkRehype)
    .use(rehypeAutorefs)
    .use(rehypeStringify);
  const brackets = madeOf(
    ...layout,
    "[",
    "[",
    "]",
    "]",
    "][",
    "[]",
    "(/u)",
    "(",
    ")",
    "!",
    "\\",
    "`",
    "*",
    "_",
    "<",
    ">",
    "word",
    "[def]",
    "{#id}",
  );
  fc.assert(
    fc.property(brackets, (text) => {
      const value = `${text}\n\n[def]: /def`;
      const [ours, theirs] = [processor.processSync(value), plain.processSync(value)];
      expect(linksOf(ours)).toEqual(expect.arrayContaining(linksOf(theirs).filter((link) => !link.includes("%60"))));
      if (!/`|#|\(|\[\]\[/.test(text))
        expect(String(ours).split("word").length).toBeGreaterThanOrEqual(String(theirs).split("word").length);
    }),
    settings,
  );
});

test("no directive, however mangled, throws or gives a script", async () => {
  const { root } = makeProject({
    "pkg.py": 'class A:\n    """A <script>."""\n    def b(self, c="<script>"):\n        """B."""',
  });
  const project = await createProject({ cwd: root });
  const processor = unified()
    .use(remarkParse)
    .use(remarkAutodoc, project)
    .use(remarkAutorefs)
    .use(remarkRehype)
    .use(rehypeAutorefs, project)
    .use(rehypeStringify);
  const keys = [
    "options:",
    "members: ",
    "filters: ",
    "heading: ",
    "titles: ",
    "summary: ",
    "member_options: ",
    "__proto__: ",
  ];
  const values = ["[", "]", "{", "}", ", ", "b", "true", "7", "!", "&a ", "*a", '"', "<script>", "? ", "<<: "];
  const directives = madeOf(
    ...layout,
    "::: ",
    ":::",
    "::autodoc[pkg]",
    "pkg",
    ".A",
    "/",
    "..",
    ":",
    "\n::: pkg.A\n  ",
    "\n  ",
    ...keys,
    ...values,
  );
  fc.assert(
    fc.property(directives, (value) => {
      project.scan([{ path: "a.md", url: "/a.html", value }]);
      expect(String(processor.processSync({ cwd: root, path: "a.md", value })).replace(/="[^"]*"/g, "")).not.toContain(
        "<script",
      );
    }),
    settings,
  );
});

test("an inventory is read, and can be written again, or is refused with a cause", () => {
  const header = "# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n";
  const lines = madeOf(
    "a",
    "b.c",
    " ",
    "  ",
    "py:class",
    ":",
    "1",
    "-1",
    "$",
    "#",
    "-",
    "\n",
    "\r\n",
    "é",
    "x py:data 1 x.html#$ -\n",
  );
  const json = fc.jsonValue({ maxDepth: 2 }).map((items) => Buffer.from(JSON.stringify({ items, count: 1 })));
  const sphinx = fc.tuple(lines, fc.boolean(), fc.nat(3)).map(([body, isText, cut]) => {
    const bytes = Buffer.concat([Buffer.from(header), isText ? Buffer.from(body) : deflateSync(body)]);
    return bytes.subarray(0, bytes.length - (cut === 3 ? 5 : 0));
  });
  fc.assert(
    fc.property(fc.oneof(sphinx, json, fc.uint8Array()), (bytes) => {
      let inventory;
      try {
        inventory = readInventory(bytes);
      } catch (error) {
        return void expect(error.message).toMatch(/^(it|its|none) /);
      }
      expect(readInventory(writeInventory(inventory, "quartodoc")).items).toHaveLength(inventory.items.length);
    }),
    settings,
  );
});
