import { expect, test } from "vitest";
import { readFrontMatter, readYaml } from "../src/index.ts";

const read = (value, type = "yaml") => readFrontMatter({ type: "root", children: [{ type, value }] });

test.each(["1.10", "010", "1e3", "1:30", "yes", "2024-01-31", "1_000", "Plums and pears"])(
  "the title %s stays as it was typed",
  (title) => expect(read(`title: ${title}`)).toMatchObject({ title, problems: [] }),
);

test("a title may be quoted, come from an alias or stand in TOML", () => {
  const matters = [read('title: "A: \\u00e9"'), read("name: &n 1.10\ntitle: *n"), read('title = "B"', "toml")];
  expect(matters.map(({ title }) => title)).toEqual(["A: é", "1.10", "B"]);
});

test.each(["", "# a comment", "title:", "a: 1\na: 2", "a: !ENV HOME"])("%j is no mistake", (text) => {
  expect(read(text).problems).toEqual([]);
});

test.each([
  ["a: 1\ntitle: Plums: a guide", "yaml", 3],
  ["title: [Plums]", "yaml", 2],
  ["Just a sentence.", "yaml", 1],
  ["a = 1\ntitle = Plums", "toml", 3],
])("%j is a warning at its line", (text, type, line) => {
  expect(read(text, type).problems).toMatchObject([{ ruleId: "bad-front-matter", severity: "warning", line }]);
});

test("in any YAML a name stays as it was typed, and a number is a number", () => {
  const { value } = readYaml("site_name: 1.10\noptions: { heading: 2024-01-31, line_length: 1.10 }");
  expect(value).toEqual({ site_name: "1.10", options: { heading: "2024-01-31", line_length: 1.1 } });
});
