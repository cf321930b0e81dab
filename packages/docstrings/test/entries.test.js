import { describe, expect, test } from "vitest";
import { parseDocstring } from "../src/index.ts";
import { html, sectionsOf } from "./read.js";

const itemsOf = (text) => sectionsOf(text).flatMap((section) => section.items ?? []);
const google = (line) => itemsOf(`Args:\n    heat (int): How hot.\n    ${line}`);
const numpy = (line) => itemsOf(`Parameters\n----------\nheat : int\n    How hot.\n${line}\n    Words.`);

describe("an entry does not join the one before it", () => {
  test.each([
    ["hours float: Words.", { names: ["hours"], type: "float" }],
    ["T str, int: Words.", { names: ["T"], type: "str, int" }],
    ["cones list[Cone]: Words.", { names: ["cones"], type: "list[Cone]" }],
    ["hours (float), optional: Words.", { names: ["hours"], type: "float", optional: true }],
  ])("Google: %s", (line, entry) => {
    expect(google(line)[1]).toEqual({ ...entry, description: "Words." });
  });

  test.each(["for example: 900.", "In Celsius: 900.", "as int: 900."])("but a wrapped sentence does: %s", (line) => {
    expect(google(line)).toMatchObject([{ description: `How hot.\n${line}` }]);
  });

  test.each([
    ["cone size : str", { names: ["cone size"], type: "str" }],
    ["args[0] : Cone", { names: ["args[0]"], type: "Cone" }],
    ["hours int or None, optional", { names: ["hours"], type: "int or None", optional: true }],
    ["low, high (optional)", { names: ["low", "high"], optional: true }],
  ])("NumPy: %s", (line, entry) => {
    expect(numpy(line)[1]).toEqual({ ...entry, description: "Words." });
  });

  test("a link to a page among related objects", () => {
    expect(itemsOf("See Also\n--------\ncool : The reverse.\n:ref:`firing` : A guide.")).toEqual([
      { names: ["cool"], description: "The reverse." },
      { names: [], description: ":ref:`firing` : A guide." },
    ]);
  });
});

test.each([
  ":param str glaze: Which.\n:type glaze: str",
  ":type glaze: str\n:param str glaze: Which.",
  ":arguments glaze: Which.\n:type: str",
])("Sphinx fields of one parameter make one entry: %j", (text) => {
  expect(itemsOf(text)).toEqual([{ names: ["glaze"], type: "str", description: "Which." }]);
});

test("the sections of a docstring in an example are not this one's", () => {
  expect(itemsOf('Write so:\n\n    """Fire.\n\n    Args:\n        heat: How hot.\n    """')).toEqual([]);
});

test.each([
  ["width, depth : float", true, []],
  ["lable : str", true, ["lable"]],
  ["width : float", false, ["width"]],
  ["Cone or Shelf", false, []],
])("unknown parameters in %j, with *args: %s", (line, acceptsPositionals, unknown) => {
  const parameters = { names: ["label"], acceptsKeywords: false, acceptsPositionals };
  const { problems } = parseDocstring(`Parameters\n----------\n${line}\n    Words.`, { parameters });
  expect(problems.map(({ message }) => message.split("`")[1])).toEqual(unknown);
});

test.each([
  ["size : int or *None*, default: *None*", { type: "int or None", default: "None" }],
  ["pots : list of `.Pot`\\s", { type: "list of Pots" }],
  ["heat : 2*n*m array", { type: "2*n*m array" }],
  ["heat : Real, :math:`h \\ge 0`", { description: "Real, :math:`h \\ge 0`\nWords." }],
])("no markup is left in the type of %s", (line, entry) => {
  expect(numpy(line)[1]).toMatchObject(entry);
});

describe("prose", () => {
  const box = (label, title, body) =>
    `<div class="rp-admonition rp-admonition-${label}"><p class="rp-admonition-title">${title}</p>${body}</div>`;

  test.each([
    ["Use `x=1`{.py}.", "<p>Use <code>x=1</code>.</p>"],
    ['::: {.callout-tip title="Slow"}\nWait.\n:::', box("tip", "Slow", "<p>Wait.</p>")],
    [":::{.wide}\n:::{.callout-note}\nIn.\n:::\nOut.\n:::", `${box("note", "Note", "<p>In.</p>")}<p>Out.</p>`],
    ["/// added-in | v2\n///", box("added-in", "Added in: v2", "")],
    ["/// Fires the kiln", "<p>/// Fires the kiln</p>"],
    [
      "See :pep:`8`; the *align*\\ment of the `n`\\th.",
      expect.stringContaining("<em>align</em>ment of the <code>n</code>th."),
    ],
    ["The $n$th, if `a \\leq b`.", expect.stringMatching(/math.*>n<.*th, if <.*math.*>a \\leq b</)],
    ["Use `\\frac` in `C:\\int`.", "<p>Use <code>\\frac</code> in <code>C:\\int</code>.</p>"],
    ["Cone  Heat\n----  ----\nsix   `1`", expect.stringMatching(/<th>Cone<\/th><th>Heat<.*<td>six<\/td><td><code>1</)],
    ["Calls checks[j](x,*args) once.", "<p>Calls checks[j](x,*args) once.</p>"],
  ])("%j", (text, expected) => {
    expect(html(text)).toEqual(expected);
  });

  test("an autosummary entry is its first word", () => {
    expect(html(".. autosummary::\n\n   fire -- Heat *it*.")).toMatch(/identifier="fire".*<\/autoref>: Heat <em>it/);
  });

  test("a blank line inside an environment does not end the equation", () => {
    const text = ".. math::\n\n   \\begin{matrix} a \\\\\n\n   b \\end{matrix}\n\n   c";
    const { sections, prose } = parseDocstring(text);
    expect(prose(sections[0].prose).map((node) => node.value)).toEqual([
      "\\begin{matrix} a \\\\\nb \\end{matrix}",
      "c",
    ]);
  });
});
