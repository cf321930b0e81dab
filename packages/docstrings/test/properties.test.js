import { referenceToMarkdown } from "@repydoc/remark-autorefs";
import fc from "fast-check";
import { toMarkdown } from "mdast-util-to-markdown";
import { expect, test } from "vitest";
import { mayDefineTargets, parseDocstring, proseToMarkdown } from "../src/index.ts";
import { isPlainLine } from "../src/prose/reader.ts";
import { blocksOf, html } from "./read.js";

const runs = { seed: 20261224, numRuns: Number(process.env.PROPERTY_RUNS ?? 2000) };

/** Lines of every construct, whole and broken. Each `W` becomes a word of its own. */
const shapes = [
  ...["", "", "", "", "W W W.", "W", "W W:", "W::", "::", "W: W", "W (W): W", "W : W", "W, W : W, default W", "W -- W"],
  ...["Args:", "Returns:", "Returns: W", "Raises:", "Examples:", "Note: W", "See Also:", "Deprecated:", "Methods:"],
  ...["Parameters\n---", "Returns\n---", "Raises\n---", "See Also\n---", "Notes\n---", "Methods\n---", "---", "~~~~"],
  ...[":param W: W", ":param W W: W", ":type W: W", ":returns: W", ":rtype: W", ":raises W: W", ":W: W", ":param W"],
  ...[
    ">>> W(W)",
    "... W",
    "```",
    "```text",
    "W = W(",
    "W(W): W",
    "$$",
    "$$ W $$",
    "## W",
    "- W",
    "1. W",
    "* - W",
    "> W",
  ],
  ...[".. note:: W", ".. W:: W", ".. code-block::", ".. versionadded:: 1.0 W", ".. math:: W", ".. list-table:: W"],
  ...[".. figure:: a.png", ".. plot::", ".. csv-table::", ".. [1] W", "[^1]: W", ".. _a: https://x.example", "[a]: /b"],
  ...[
    '!!! note "W"',
    '=== "W"',
    "> [!NOTE] W",
    "/// tip | W",
    "///",
    "-a W  W",
    "| W | W |",
    "|---|---|",
    "+---+---+",
    "==== ====",
    "| W",
    ": W",
  ],
  ...["<div>W", "W</div> W", "<summary>W</summary>", "<b>W", "W</b>", "<W>", "*W", "W*", "**W** _W_", "`W", "``W`` W`"],
  ...[":class:`W` W", "`W <https://x.example>`_", "[W][a] [W](/b)", "[W", "W] [1]_", "W \\", "$W$ |W|", "W (W", "W) W"],
];

const docstrings = fc
  .array(fc.tuple(fc.constantFrom(0, 0, 0, 0, 1, 2, 4, 4, 8), fc.constantFrom(...shapes)), {
    maxLength: 25,
    size: "max",
  })
  .map((lines) => {
    let count = 0;
    const indented = lines.map(([indent, shape]) => shape.replace(/^/gm, " ".repeat(indent)));
    return indented.join("\n").replace(/W/g, () => `w${count++}x`);
  });

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

/** What a reader is shown of a docstring. */
function shown(text, style) {
  const labels = parseDocstring(text, { style }).sections.flatMap(({ title, version, items = [] }) => [
    title,
    version,
    ...items.flatMap((item) => [...item.names, item.type, item.default, item.signature]),
  ]);
  const nodes = blocksOf(text, { style }).flatMap(nodesOf);
  return [...labels, ...nodes.map((node) => node.value)].join(" ").toLowerCase();
}

test("no word is lost", () => {
  const styles = fc.constantFrom("auto", "auto", "auto", "google", "numpy", "sphinx", null);
  const property = fc.property(docstrings, styles, (text, style) => {
    const page = shown(text, style);
    expect((text.match(/w\d+x/g) ?? []).filter((word) => !page.includes(word))).toEqual([]);
  });
  fc.assert(property, runs);
});

test("any text gives nodes that every host can write, and targets only where they were expected", () => {
  const marks = fc.constantFrom(
    ..."`*_[]()<>:|\\$#!~-=+.{}\"' \n\t\0a1é😀",
    "  ",
    "\n\n",
    "<b>",
    "</b>",
    ":a:",
    "][",
    "](",
    ".. ",
  );
  const property = fc.property(fc.oneof(docstrings, fc.string({ unit: marks, maxLength: 40, size: "max" })), (text) => {
    const children = blocksOf(text);
    const types = children.flatMap(nodesOf).map((node) => node.type);
    expect(types.filter((type) => /^(?:html|definition|\w+Reference)$/.test(type))).toEqual([]);
    if (!mayDefineTargets(text)) expect(types.filter((type) => type === "heading" || type === "anchor")).toEqual([]);
    toMarkdown({ type: "root", children }, { extensions: [proseToMarkdown(), referenceToMarkdown()] });
  });
  fc.assert(property, runs);
});

test("text that skips micromark reads as it does with it", () => {
  const marks = fc.constantFrom(
    ..."`_[]()<>:|\\$#!~&;+.\"'a1é",
    " a",
    "a ",
    "``",
    ":func:`f`",
    "__a__",
    "https://x.example",
  );
  // An entity is markup that only micromark reads, and that changes nothing around it.
  const property = fc.property(fc.string({ unit: marks, maxLength: 20, size: "max" }), (words) => {
    expect(html(`&#65;a ${words} z`)).toBe(html(`Aa ${words} z`));
  });
  fc.assert(property, runs);
});

test.each(["*a ", "[a](", "[", "`a ``", "<b>", "<div>", "- ", "> ", "$a ", "a, "])(
  "a long line of %j keeps its end",
  (unit) => {
    expect(shown(`Args:\n    x: ${unit.repeat(5000)} last`)).toContain("last");
  },
);

test("a plain line is what the readers would make of it", () => {
  const words = `a I iv Note style www x_y _ 1 1. a. a) ( ) , . ; ' " / = ? % + - -- f(x) a.b import print def`.split(
    " ",
  );
  const line = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(" ", " ", " ", "")), { minLength: 1 });
  let taken = 0;
  fc.assert(
    fc.property(line, (parts) => {
      const text = parts.flat().join("").trim();
      if (!isPlainLine(text)) return;
      taken++;
      const { prose } = parseDocstring(text, { style: null });
      // A blank line below changes nothing, but for the way that it is read.
      expect(prose({ text, line: 1, column: 1 })).toEqual(prose({ text: `${text}\n`, line: 1, column: 1 }));
    }),
    { ...runs, numRuns: 5 * runs.numRuns },
  );
  expect(taken).toBeGreaterThan(runs.numRuns / 10);
});
