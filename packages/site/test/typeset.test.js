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
  [String.raw`\begin{eqnarray} a &=& b \end{eqnarray}`, "<mtable"],
])("what MathJax takes is typeset: %s", async (formula, part) => {
  expect(await set(formula)).toEqual({ html: expect.stringContaining(part), problems: [] });
});

test("a broken formula is a warning", async () => {
  expect((await set(String.raw`\frac{a`)).problems).toMatchObject([{ ruleId: "bad-math" }]);
});
