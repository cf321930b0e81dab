import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { parseWithinLimit } from "../src/limits.ts";

const parse = (markdown) => parseWithinLimit("a.md", () => unified().use(remarkParse).parse(markdown), markdown);

test.each(["- ", "> ", ">", "1. ", "> + ", "*\t"])("a line of %j is refused before it is parsed", (mark) => {
  const never = () => expect.unreachable();
  expect(() => parseWithinLimit("a.md", never, `Text\r\n${mark.repeat(3000)}a`)).toThrow(/a.md:2.*200 deep/);
});

test("a long rule is not nested", () => {
  expect(parse("- ".repeat(3000)).children).toMatchObject([{ type: "thematicBreak" }]);
});

test("a page that would swell is refused", () => {
  expect(() => parse(`[a]: /${"a".repeat(20_000)}\n\n${"[a]\n\n".repeat(600)}`)).toThrow("addresses add up");
  const row = (cells) => ({ type: "tableRow", children: Array(cells).fill({ type: "tableCell", children: [] }) });
  const table = { type: "table", children: [row(600), ...Array(600).fill(row(1))] };
  expect(() => parseWithinLimit("a.md", () => ({ type: "root", children: [table] }))).toThrow("250,000 cells");
});
