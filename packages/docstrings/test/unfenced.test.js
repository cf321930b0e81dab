import { expect, test } from "vitest";
import { parseDocstring } from "../src/index.ts";

function codeIn(text) {
  const { sections, prose } = parseDocstring(text);
  const all = (node) => (node.type === "code" ? node.value : (node.children ?? []).flatMap(all));
  return sections.flatMap((section) => prose(section.prose)).flatMap(all);
}
const indented = (code, by = 4) => code.replace(/^/gm, " ".repeat(by));

test.each([
  ["calls with comments", "Wait(None)  # No end to it at all.\nWait(5.0)   # Five seconds for `each` of the steps."],
  ["an assignment, then assertions", 'url = URL("a")\n\nassert url.host == "a"\nassert url.port is None'],
  ["commands", "pip install shop\npython -m shop"],
])("code with no fence and no indentation keeps its lines: %s", (_, code) => {
  expect(codeIn(`Words.\n\n${code}\n\nMore words.`)).toEqual([code]);
});

test("so does code that is indented right below words", () => {
  const code = "cart = Cart()\ncart.add(1)";
  expect(codeIn(`Use it like this\n${indented(code)}`)).toEqual([code]);
  expect(codeIn(`A cart holds all that a customer means to buy.\n${indented(code, 2)}`)).toEqual([code]);
});

test.each([
  "A hanging indent, where\n    f(x) is the first value and\n    g(x) is the second one.",
  "See :class:`Cart`.\n\n    Words that are only set off\n    from the rest.",
  "x = the number of things (if any)",
])("words stay words: %j", (text) => {
  expect(codeIn(text)).toEqual([]);
});
