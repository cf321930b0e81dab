import { expect, test } from "vitest";
import { checkParserOptions, parseDocstring } from "../src/index.ts";
import { html, sectionsOf } from "./read.js";

const kindsOf = (text, options) => sectionsOf(text, { options }).map((section) => section.kind);
const mixed = "Args:\n    x: In.\n\n:returns: Out.\n:raises OSError: Bad.";

test("ignore_init_summary", () => {
  const options = { ignore_init_summary: true };
  expect(html("Make one.\n\nMore.", { owner: "init", options })).toBe("<p>More.</p>");
  expect(html("Make one.", { owner: "function", options })).toBe("<p>Make one.</p>");
});

test("trim_doctest_flags, in camel case too", () => {
  expect(html(">>> f()  # doctest: +SKIP", { options: { trimDoctestFlags: false } })).toContain("# doctest: +SKIP");
});

test.each([
  ["Returns", "returns"],
  ["Receives", "receives"],
])("the items of %s", (title, prefix) => {
  const itemsOf = (body, name, value) =>
    sectionsOf(`${title}:\n    ${body}`, { options: { [`${prefix}_${name}`]: value } })[0].items;
  expect(itemsOf("First.\n    Second.", "multiple_items", true)).toHaveLength(2);
  expect(itemsOf("int: First.\n    str: Second.", "multiple_items", false)).toHaveLength(1);
  expect(itemsOf("Cart: One.", "named_value", true)).toEqual([{ names: ["Cart"], description: "One." }]);
  expect(itemsOf("cart: One.", "named_value", false)).toEqual([{ names: [], type: "cart", description: "One." }]);
});

test("returns_type_in_property_summary", () => {
  expect(
    sectionsOf("int: The size.", { owner: "property", options: { returns_type_in_property_summary: true } }),
  ).toEqual([
    { kind: "text", prose: "The size." },
    { kind: "returns", items: [{ names: [], type: "int", description: "" }] },
  ]);
});

test("the warnings", () => {
  const signature = { parameters: { names: ["a"], acceptsKeywords: false }, annotated: ["a"] };
  const rulesOf = (options) =>
    parseDocstring("Args:\n    a: One.\n    b: Two.", { ...signature, options }).problems.map((each) => each.ruleId);
  expect(rulesOf({})).toEqual(["unknown-parameter"]);
  expect(rulesOf({ warn_unknown_params: false, warn_missing_types: true })).toEqual(["missing-type"]);
  expect(rulesOf({ warn_missing_types: true, warnings: false })).toEqual([]);
  expect(rulesOf({ per_style_options: { google: { warnings: false } } })).toEqual([]);
  expect(rulesOf({ per_style_options: { numpy: { warnings: false } } })).toEqual(["unknown-parameter"]);
});

test("the choice of style", () => {
  expect(kindsOf(mixed, { style_order: ["google"] })).toEqual(["parameters", "text"]);
  expect(kindsOf(mixed, { style_order: ["google"], default: "sphinx" })).toEqual(["parameters", "returns", "raises"]);
  expect(kindsOf(mixed, { method: "max_sections" })).toEqual(["text", "returns", "raises"]);
});

test("section_titles", () => {
  expect(sectionsOf("Inputs\n------\nx : int", { options: { section_titles: { Inputs: "parameters" } } })).toEqual([
    { kind: "parameters", title: "Inputs", items: [{ names: ["x"], type: "int", description: "" }] },
  ]);
});

test("wrong options are named", () => {
  expect(checkParserOptions({ warnings: false, style_order: ["numpy"] })).toEqual([]);
  expect(checkParserOptions([])).toEqual(["Docstring options must be a mapping"]);
  expect(
    checkParserOptions({
      warnigns: false,
      constructor: 1,
      style_order: "numpy",
      per_style_options: { google: { method: "heuristics" } },
    }),
  ).toEqual([
    "Unknown docstring option `warnigns`; did you mean `warnings`?",
    "Unknown docstring option `constructor`",
    "Docstring option `style_order` must be a list of google, numpy and sphinx",
    "Docstring option `method` cannot be set for one style",
  ]);
});
