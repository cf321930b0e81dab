import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { inventoryFormats, readInventory, writeInventory } from "../src/index.ts";

const header =
  "# Sphinx inventory version 2\n# Project: Lang\n# Version: 3.1\n# The remainder of this file is compressed using zlib.\n";
const compressed = (body) => Buffer.concat([Buffer.from(header), deflateSync(body)]);
const items = [
  { name: "pkg.Cart", domain: "py", role: "class", priority: 1, uri: "api.html#pkg.Cart" },
  {
    name: "context manager",
    domain: "std",
    role: "term",
    priority: -1,
    uri: "words.html#term-cm",
    title: "A 1 b:c title",
  },
  { name: "größe", domain: "rst", role: "directive:option", priority: 0, uri: "" },
];
const body =
  "pkg.Cart py:class 1 api.html#$ -\ncontext manager std:term -1 words.html#term-cm A 1 b:c title\ngröße rst:directive:option 0  -\n";

test("version 2 is read with its shorthands, spaces and display names", () => {
  expect(readInventory(compressed(body))).toEqual({ project: "Lang", version: "3.1", items });
});

test("the text form is read with CRLF, a byte-order mark and no last line end", () => {
  const text = `\uFEFF${header}${body.trimEnd()}`.replaceAll("\n", "\r\n");
  expect(readInventory(Buffer.from(text))).toEqual({ project: "Lang", version: "3.1", items });
});

test("version 1 is read", () => {
  const text =
    "# Sphinx inventory version 1\n# Project: Old\n# Version: 1\npkg mod pkg.html\npkg.f function pkg.html\n";
  expect(readInventory(Buffer.from(text)).items).toMatchObject([
    { role: "module", uri: "pkg.html#module-pkg" },
    { role: "function", uri: "pkg.html#pkg.f" },
  ]);
});

test.each(inventoryFormats)("what is written as %s reads back the same", (format) => {
  const inventory = { project: "Lang", version: "3.1", items };
  expect(readInventory(writeInventory(inventory, format))).toEqual(inventory);
});

test("the JSON forms have their tools' shapes", () => {
  const write = (format) =>
    JSON.parse(Buffer.from(writeInventory({ project: "P", version: "1", items: items.slice(0, 1) }, format)));
  const item = { name: "pkg.Cart", domain: "py", role: "class", priority: "1", uri: "api.html#$", dispname: "-" };
  expect(write("sphobjinv")).toEqual({ project: "P", version: "1", count: 1, 0: item });
  expect(write("quartodoc")).toEqual({ project: "P", version: "1", count: 1, items: [item] });
});

test("a line end in a title cannot start another entry", () => {
  const item = { ...items[0], title: "One\nfake py:class 1 x -" };
  expect(readInventory(writeInventory({ project: "A\nB", version: "", items: [item] })).items).toHaveLength(1);
});

test("an inventory with no entries is one", () => {
  expect(readInventory(compressed("")).items).toEqual([]);
});

test.each([
  ["it is an HTML page, not an inventory", Buffer.from("<!doctype html>")],
  ["it is empty", Buffer.alloc(0)],
  ["it is cut short", compressed(body).subarray(0, -20)],
  ["it is cut short", Buffer.from(header)],
  ["its compressed part is damaged", Buffer.concat([Buffer.from(header), Buffer.from([0, 1, 2, 3])])],
  ["its format is version 3", Buffer.from("# Sphinx inventory version 3\n")],
  ["its JSON is cut short or damaged", Buffer.from('{"items": [')],
  ["its item 1 lacks a name", Buffer.from('{"items": [null]}')],
  ["it is larger than the limit of 64 MB", compressed(Buffer.alloc(65 * 1024 * 1024, 10))],
])("%s", (cause, bytes) => {
  expect(() => readInventory(bytes)).toThrow(cause);
});
