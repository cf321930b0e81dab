import { expect, test } from "vitest";
import { fromRoot } from "../src/llms.ts";

test.each([
  ["[a](b.md#c) ![d](../e.png) [f](#g)", "[a](api/shop/b.md#c) ![d](api/e.png) [f](api/shop/index.md#g)"],
  ['[`a`](<b c.md> "d")', '[`a`](<api/shop/b c.md> "d")'],
  ["[a]: b.md\n\n[^1]: words", "[a]: api/shop/b.md\n\n[^1]: words"],
])("in `llms-full.txt`, an address leads from the site's root: %s", (twin, expected) => {
  expect(fromRoot(twin, "api/shop/index.md")).toBe(expected);
});

test.each([
  "[a](https://example.org/b) [c](/d) [e](mailto:f@example.org)",
  "`calls[0](x)` and ``a`[0](x)``",
  "````python\ncalls[0](x)\n```\ncalls[1](y)\n````",
  "calls\\[0\\](x)",
])("code and other sites' addresses stay as they are: %s", (twin) => {
  expect(fromRoot(twin, "api/shop/index.md")).toBe(twin);
});
