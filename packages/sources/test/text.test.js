import { expect, test } from "vitest";
import { decodeText, encodingProblems } from "../src/index.ts";

const text = "# Crème\n€ 窯\n";
const wide = (start) => Buffer.from(start + text, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16 with a mark", wide("\uFEFF")],
  ["UTF-16 with none", wide("")],
  ["UTF-16, high byte first", wide("\uFEFF").swap16()],
])("%s is read with no warning", (_, bytes) => {
  expect([decodeText(bytes), encodingProblems(bytes, "a.md")]).toEqual([text, []]);
});

test("a line in Windows-1252 is read so, and named; the others stay UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from("\x93m\xfbre\x94 \x80", "latin1")]);
  expect(decodeText(bytes)).toBe(`${text}“mûre” €`);
  expect(encodingProblems(bytes, "a.md")).toMatchObject([{ severity: "warning", file: "a.md", line: 3 }]);
});
