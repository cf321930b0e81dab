import { expect, test } from "vitest";
import { html } from "./read.js";

test.each([
  ["substitution", (size) => `.. |a| replace:: ${"word ".repeat(size)}`, "|a| ", "word"],
  ["link", (size) => `[a]: https://pots.example/${"long/".repeat(size)}`, "[a] ", "href"],
])("a long %s that is used often stays as it is written", (_, define, use, sign) => {
  expect(html(`${define(10)}\n\n${use.repeat(100)}`)).toContain(sign);
  expect(html(`${define(2000)}\n\n${use.repeat(2000)}`)).not.toContain(sign);
});
