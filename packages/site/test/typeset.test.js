import { expect, test } from "vitest";
import { typeset } from "../src/page/typeset.ts";

async function set(value) {
  const { html, problems } = await typeset({ code: [], math: [{ type: "math", value }] }, "a.py");
  return { html: [...html.values()].join(), problems };
}

test.each([
  [String.raw`h \sim \mbox{Normal}`, "<mtext>Normal</mtext>"],
  [String.raw`\text{top_heat}`, "<mtext>top_heat</mtext>"],
  [String.raw`\text{top\_heat of $h_{1}$}`, "<msub>"],
  [String.raw`(\big[\big(a\big)\big])`, "<mi>a</mi>"],
  [String.raw`\begin{alignat}{2} 1000 &= b \end{alignat}`, "<mtable"],
  [String.raw`\begin{eqnarray} a &=& b \end{eqnarray}`, "<mtable"],
])("what MathJax takes is typeset: %s", async (formula, part) => {
  expect(await set(formula)).toEqual({ html: expect.stringContaining(part), problems: [] });
});

test("a broken formula is a warning", async () => {
  expect((await set(String.raw`\frac{a`)).problems).toMatchObject([{ ruleId: "bad-math" }]);
});

test.each([
  ["a long macro, used often", `\\def\\a{${"x".repeat(2000)}}${"\\a ".repeat(900)}`, "symbols"],
  ["a macro that doubles itself", String.raw`\def\a{xx}` + String.raw`\edef\a{\a\a}`.repeat(60), "Too many"],
  ["an argument that doubles", String.raw`\def\a#1{\a{#1#1}}\a x`, "symbols"],
  ["an argument used often", `\\def\\a#1{${"#1".repeat(2000)}}\\a{${"x".repeat(5000)}}`, "symbols"],
  ["millions of columns", String.raw`\def\n{9999999}\begin{alignat*}{\n}a\end{alignat*}`, "below 100"],
  ["sheer length", "x".repeat(10_001), "longer than 10,000 characters"],
])("a formula is refused for %s", async (_, formula, cause) => {
  expect((await set(formula)).problems).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test("a formula's own macros work, and its source is quoted as it was written", async () => {
  const formula = String.raw`\def\twice#1{#1#1}\twice y`;
  expect((await set(formula)).html).toMatch(/<mi>y<\/mi><mi>y<\/mi>.*x-tex">\\def\\twice/);
});

test("code that a grammar would spend minutes on is shown plain, and the next block is coloured", async () => {
  const code = ["a".repeat(100_000), "a = 1\n".repeat(500)].map((value) => ({ type: "code", lang: "ini", value }));
  const { html, problems } = await typeset({ code, math: [] }, "a.md");
  expect([[...html.keys()], problems]).toMatchObject([[code[1]], [{ ruleId: "limit", severity: "note" }]]);
}, 60_000);
