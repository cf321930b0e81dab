import { mdastSpots, spotTargets } from "@repydoc/autorefs";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { remarkAutorefs } from "../src/index.ts";

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkAutorefs);
const toHtml = (processor, text) => String(processor().use(remarkRehype).use(rehypeStringify).processSync(text));

/** The paragraph's HTML, with each placeholder as `{identifier|text}`. */
const sketch = (text) =>
  toHtml(parser, text)
    .replace(/<autoref identifier="([^"]*)"[^>]*>(.*?)<\/autoref>/gs, "{$1|$2}")
    .replace(/^<p>|<\/p>$/g, "");

function referenceOf(text) {
  let found;
  visit(parser.parse(text), "autoref", (node) => {
    found = node.reference;
  });
  return found;
}

test.each([
  ["[the *cart*][pkg.Cart]", "{pkg.Cart|the <em>cart</em>}"],
  ["[pkg.Cart.__len__][]", "{pkg.Cart.__len__|pkg.Cart.__len__}"],
  ["[__len__][pkg.Cart.__len__]", "{pkg.Cart.__len__|__len__}"],
  ["[pkg._a][] and [pkg.b_][]", "{pkg._a|pkg._a} and {pkg.b_|pkg.b_}"],
  ["[`print()`][]", "{print|<code>print()</code>}"],
  ["[`a]`][pkg.a]", "{pkg.a|<code>a]</code>}"],
  ["[Next steps][]", "{Next steps|Next steps}"],
  ["[C\\# notes][]", "{C# notes|C# notes}"],
  ["[two\nlines][pkg.f]", "{pkg.f|two\nlines}"],
  ["> [two\n> lines][pkg.f]", "<blockquote>\n<p>{pkg.f|two\nlines}</p>\n</blockquote>"],
  ["[a][x][b][y]", "{x|a}{y|b}"],
  ["_[a][x]_", "<em>{x|a}</em>"],
  ["[up][..]", "{..|up}"],
  ["[it][pkg.f(x)]", "{pkg.f(x)|it}"],
  ["参见[购物车][cart]", "参见{cart|购物车}"],
  ["[www.example.com][pkg.site]", "{pkg.site|www.example.com}"],
  ["[![alt](a.png)][pkg.f]", '{pkg.f|<img src="a.png" alt="alt">}'],
  ["[](`pkg.Cart`)", "{pkg.Cart|<code>pkg.Cart</code>}"],
  ["[](`~pkg.Cart.add`)", "{pkg.Cart.add|<code>add</code>}"],
  ["[mine](`context manager`)", "{context manager|mine}"],
  ['[mine](`pkg.f` "Title")', "{pkg.f|mine}"],
  ["[](){#my__id__}", '<a id="my__id__"></a>'],
  ["## Setting up { #setup }", '<h2 id="setup">Setting up</h2>'],
])("%j is ours", (text, expected) => {
  expect(sketch(text)).toBe(expected);
});

test.each([
  "`[a][pkg.f]`",
  "\\[a\\]\\[pkg.f\\]",
  "grid[0][1], rows[i][j], f()[a][b] and list[int][]",
  '[a]["key"] and [1][2]',
  "[\\d][] and [x][a\\-z]",
  "[a][ref]\n\n[ref]: /u",
  "[ref][]\n\n[ref]: /u",
  "[a][b](/u)",
  "[a][b][ref]\n\n[ref]: /u",
  "[a [b][c]](/u)",
  "![a [b][c]](/u)",
  "[a [b](/u)][c]",
  "[[u](/u)][c]",
  "[<https://a.example>][c]",
  "![a][b]",
  "[a`][b]`",
  '[a <b c="][d]">',
  "a[^1][^2]\n\n[^1]: x\n[^2]: y",
  "- [ ] [x] done",
  "[[[[[[[[[[[[a][b",
])("%j is left alone", (text) => {
  expect(toHtml(parser, text)).toBe(toHtml(unified().use(remarkParse).use(remarkGfm), text));
});

test("a reference knows its line and column", () => {
  expect(referenceOf("One.\n\n- See [it][pkg.f].")).toEqual({ identifier: "pkg.f", line: 3, column: 7 });
});

test.each([
  ["[](:func:`f`)", { role: "func" }],
  ["[](:std:2to3fixer:`f`)", { domain: "std", role: "2to3fixer" }],
  ["[](:external+numpy:py:class:`f`)", { inventory: "numpy", domain: "py", role: "class" }],
  ["[](:external:`f`)", { inventory: "*" }],
])("%s is filtered", (text, filters) => {
  expect(referenceOf(text)).toEqual({ identifier: "f", line: 1, column: 1, untitled: true, ...filters });
});

test("a dotted subscript is a link only if it has a target", () => {
  expect(referenceOf("rows[a][self.b]")).toMatchObject({ optional: true, literal: "[self.b]" });
});

test.each([
  "See [the *cart*][pkg.Cart], [Next steps][] and [it](:py:func:`f`).",
  "[pkg.Cart.__len__][], [__len__][pkg.Cart.__len__], [`print()`][], [][pkg.f] and [up][..]",
  "[The \\` key][], [*Next* steps][] and rows[a][self.b]",
  "[](`pkg.Cart`), [](`~pkg.Cart.add`), [mine](`context manager`) and [](:external+numpy:py:class:`f`)",
  '[mine](`pkg.f` "A \\"title\\""), [](`~pkg.f` "Title") and [mine](<`context manager`>)',
  "[](){#my__id__} and [](){: #spaced }",
  "[](){#old}\n\n# New {#new_id_}",
  "## The `Cart` { #cart }",
  "## About [it][pkg.f] {: #it }",
  "> * [two\n>   lines][pkg.f]",
])("%j is written back as it was", (text) => {
  expect(String(parser().use(remarkStringify).processSync(text))).toBe(`${text}\n`);
});

describe("link targets", () => {
  const names = (text, taken) =>
    spotTargets(mdastSpots(parser.parse(text)), taken).map(({ name, id }) => `${name} #${id}`);

  test("a heading is found by its slug and its words", () => {
    expect(names("# Next Steps")).toEqual(["next-steps #next-steps", "next steps #next-steps"]);
  });

  test("a slug steps aside for an object's id", () => {
    expect(names("# Shop", ["shop"])).toEqual(["shop-1 #shop-1", "shop #shop-1"]);
  });

  test("an anchor before a heading is another name for it", () => {
    expect(names('[](){#old}\n\n# New\n\n[](){#spot} <a id="raw"></a>')).toEqual([
      "new #new",
      "new #new",
      "old #new",
      "spot #spot",
      "raw #raw",
    ]);
  });

  test.each([
    ["Text.\n[](){#a}\n[](){#b}\n\n[](){#c}\n# H", ["c #h", "a #h", "b #h"]],
    ["[](){#a}\n\n[](){#b} text [](){#c}\n# H", ["c #h", "a #a", "b #b"]],
    ["[](){#a} ![](i.png)\n# H", ["a #a"]],
    ["[](){#a}\n\n> # H", ["a #a"]],
    ["> [](){#a}\n\n# H", ["a #a"]],
  ])("only anchors with nothing between them and the heading are: %j", (text, expected) => {
    expect(names(text).slice(2)).toEqual(expected);
  });
});
