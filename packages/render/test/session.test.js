import { expect, test } from "vitest";
import { lexSession } from "../src/code/lexer.ts";

const textOf = (pieces) => pieces.map(({ text }) => text).join("");

test.each([
  ["prompts and output", ">>> if a:\n...     f()\n1\n>>>\n>>> g()\n...\nx = 1", "if a:\n    f()\n\ng()\n\n"],
  [
    "code above the first prompt",
    "import shop\nshop.open()\n>>> shop.count\n3",
    "import shop\nshop.open()\nshop.count\n",
  ],
  ["words above the first prompt", "For example\n>>> a\n3", "a\n"],
  ["code after a blank line", ">>> a\n3\n\nshop.close()\ndel a", "a\nshop.close()\ndel a"],
  ["a statement after output, in a block that mixes", "a = 1\n>>> a\n1\nb = 2", "a = 1\na\nb = 2"],
  ["output with a blank line", ">>> frame\n   a\n0  1\n\n[1 rows]\n\nCart(a=1)", "frame\n"],
  ["open brackets with no `...`", '>>> f(\n    ")",\n)\n3', 'f(\n    ")",\n)\n'],
  ["a block with no `...`", ">>> with a:\n    f()\n    g()\n3", "with a:\n    f()\n    g()\n"],
  ["indented output of a block", ">>> for a in b:\n...     f()\n   1", "for a in b:\n    f()\n"],
  ["a bracket in a long string", '>>> f("""\n... (\n... """)\n3', 'f("""\n(\n""")\n'],
])("a session's code is told from its output: %s", (_, session, code) => {
  const pieces = lexSession(session);
  expect(textOf(pieces)).toBe(session);
  expect(textOf(pieces.filter(({ kind }) => kind !== "prompt" && kind !== "output"))).toBe(code);
});
