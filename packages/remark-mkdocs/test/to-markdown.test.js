import remarkStringify from "remark-stringify";
import { expect, test } from "vitest";
import { html, processorFor } from "./read.js";

const written = (page) => String(processorFor().use(remarkStringify).processSync(page)).trimEnd();

test.each([
  '!!! note\n\n    ???+ tip inline "*A*"\n\n        *   b\n\n            c',
  '=== "A"\n\n    a\n\n===+ "B"\n\n===! "C"',
  '# A {#a .b}\n\n[c](u){ .d } ![e](u){ width="1" }\n{ .f }',
  '```{ .py title="a" }\nb  # (1)!\n```\n\n1.  c',
  '<div class="grid" markdown>\n\n*a*\n\n</div>',
  "==a== ^b\\ c^ ++ctrl+a++ :smile: :material-check:{ .lg } `#!py d` $e$",
  "A\n\n:   b\n\nC\n\n:   d",
  "[TOC]\n\n# A\n\n*[A]: b",
  "\\!!! note\n\n\\==a== \\{.b} \\^c",
])("%j is written back as it is", (page) => {
  expect(written(page)).toBe(page);
});

test.each(["/// note | A\nb\n///", "/// tab | A\nb\n///", "/// html | p.a\n*b*\n///", "a | b\n-|-\n`c|d` | e"])(
  "%j is written in another form that reads the same",
  (page) => {
    expect(html(written(page))).toBe(html(page));
  },
);
