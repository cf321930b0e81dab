import { describe, expect, test } from "vitest";
import { blocksOf, doc, html } from "./read.js";

const inline = (text) => html(text).replace(/^<p>|<\/p>$/g, "");
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const all = (text, type) =>
  blocksOf(text)
    .flatMap(nodesOf)
    .filter((node) => node.type === type);

test.each([
  "Calls __init__ with *args and **kwargs for {name}.",
  "f(*args, **kwargs) and g(*args)",
  "2*x*y and x**2 + y**2",
  'Use "*" or "*" on *.py and **/*.txt',
  "<class 'int'> and list<int> and a <b tag",
  "grid[0][1] and rows[i][j]",
  "$5 or $6, and $HOME/$USER",
  "from_ and self._a and _b",
  "a | b | c and |x|",
  String.raw`Matches \d+ in C:\temp`,
])("stays as typed: %s", (text) => {
  expect(blocksOf(text)).toEqual([{ type: "paragraph", children: [{ type: "text", value: text }] }]);
});

test.each([
  [
    "*a*, **b**, _c_, ***d*** and ~~e~~",
    "<em>a</em>, <strong>b</strong>, <em>c</em>, <em><strong>d</strong></em> and <del>e</del>",
  ],
  ["**`a`** and *args* and ``b`c``", "<strong><code>a</code></strong> and <em>args</em> and <code>b`c</code>"],
  ["don`t use `a`", "don`t use <code>a</code>"],
  ["`None`` or ``int`", "<code>None</code> or <code>int</code>"],
  [String.raw`\*a\* &copy;`, "*a* ©"],
  ["``list``\\ s and :math:`x`", '<code>list</code>s and <code class="language-math math-inline">x</code>'],
  ["$a_1 * b_2$", '<code class="language-math math-inline">a_1 * b_2</code>'],
  ["one  \ntwo", "one<br>two"],
  ["[a *b*](https://x.example/a_b_ 'T')", '<a href="https://x.example/a_b_" title="T">a <em>b</em></a>'],
  ["(see https://x.example/a_(b)).", '(see <a href="https://x.example/a_(b)">https://x.example/a_(b)</a>).'],
  ["`the\nguide <https://x.example/>`__", '<a href="https://x.example/">the guide</a>'],
  [":pep:`8`", '<a href="https://peps.python.org/pep-0008/">PEP 8</a>'],
  [":rfc:`HTTP <9110#section-2>`", '<a href="https://datatracker.ietf.org/doc/html/rfc9110.html#section-2">HTTP</a>'],
  [":file:`/home/{user}` :kbd:`Esc` `2`:sup:", "<samp>/home/<var>user</var></samp> <kbd>Esc</kbd> <sup>2</sup>"],
  [":abbr:`TTY (a terminal)`", '<abbr title="a terminal">TTY</abbr>'],
  [":issue:`12` :user:`Some One <one>` :func:`!gone`", "<code>12</code> Some One <code>gone()</code>"],
  ["a<sub>1</sub> <b>b</b><!-- hidden -->", "a<sub>1</sub> <strong>b</strong>"],
])("%j", (text, expected) => {
  expect(inline(text)).toBe(expected);
});

describe("references", () => {
  test.each([
    [":class:`pkg.Cart`", { identifier: "pkg.Cart", role: "class", domain: "py" }, "pkg.Cart"],
    [":py:meth:`~pkg.Cart.add()`", { identifier: "pkg.Cart.add", role: "meth", domain: "py" }, "add()"],
    [":attr:`.size`", { identifier: ".size", role: "attr", domain: "py" }, "size"],
    [":exc:`the error <pkg.Bad>`", { identifier: "pkg.Bad", role: "exc", domain: "py" }, "the error"],
    [":ref:`intro`", { identifier: "intro", role: "ref", domain: "std", untitled: true }, "intro"],
    [":any:`Cart`", { identifier: "Cart", role: "any" }, "Cart"],
    [":external+numpy:py:mod:`numpy`", { identifier: "numpy", role: "mod", domain: "py", inventory: "numpy" }, "numpy"],
    ["[`Cart`][pkg.Cart.__init__]", { identifier: "pkg.Cart.__init__" }, "Cart"],
    ["[pkg.Cart.__len__][]", { identifier: "pkg.Cart.__len__" }, "pkg.Cart.__len__"],
  ])("%s", (text, reference, shown) => {
    const [node] = all(text, "autoref");
    expect(node.reference).toEqual({ ...reference, line: 1, column: 1 });
    expect(node.children.map((child) => child.value)).toEqual([shown]);
  });

  test("know their spots, and links theirs", () => {
    const text = doc`
      Do.

      Args:
          x: See :func:´a´ and
              *also* [b][pkg.b].

              - ![c](c.png)`;
    expect(all(text, "autoref").map(({ reference }) => [reference.line, reference.column])).toEqual([
      [4, 12],
      [5, 16],
    ]);
    expect(all(text, "image")[0].position.start).toEqual({ line: 7, column: 11 });
  });
});

test("definitions and targets hold across sections", () => {
  const text = doc`
    See [one], [it][Two], three_, ´number four´_, ´five´__ and |six|.

    Args:
        x: Again [one].

    [one]: https://x.example/1
    [two]: <https://x.example/2>
    .. _three: https://x.example/3
    .. _number four: three_
    .. __: https://x.example/5
    .. |six| replace:: *six*`;
  expect(all(text, "link").map((node) => node.url.at(-1))).toEqual(["1", "2", "3", "3", "5", "1"]);
  expect(html(text, {})).toContain("and <em>six</em>.</p>");
  expect(html(text, {})).not.toContain("..");
});

describe("nothing becomes a script", () => {
  test.each([
    "[a](javascript:go())",
    "[a](JAVA&#9;SCRIPT:go())",
    "![a](data:text/html,go)",
    "`a <javascript:go()>`_",
    "a_\n\n.. _a: javascript:go()",
    "[a]\n\n[a]: vbscript:go()",
    '<a href="javascript:go()">a</a>',
    ".. image:: javascript:go()\n   :target: javascript:go()",
    '<img src=x onerror="go()">',
    '<div onclick="go()">a</div>',
    "<script>go()</script>",
    ".. raw:: html\n\n   <script>go()</script>",
  ])("%j", (text) => {
    expect(html(text)).not.toMatch(/<(?:a|img|div|script)\b/);
    expect(html(text)).toContain("go");
  });
});
