import { describe, expect, test } from "vitest";
import { mayDefineTargets } from "../src/index.ts";
import { blocksOf, doc, html } from "./read.js";

const box = (label, title, body) =>
  `<div class="rp-admonition rp-admonition-${label}"><p class="rp-admonition-title">${title}</p>${body}</div>`;

describe("code", () => {
  test.each([
    [">>> f(*a)  # doctest: +SKIP\n<BLANKLINE>\n1\n\n>>> g()", "pycon", ">>> f(*a)\n\n1\n\n>>> g()"],
    ["Thus:\n>>> f()", "pycon", ">>> f()"],
    ["Usage::\n\n    x = f(\n        1)", "python", "x = f(\n    1)"],
    ["Run::\n  $ shop", "console", "$ shop"],
    ["```toml title='a'\n[a]\n\nb = 1\n```", "toml", "[a]\n\nb = 1"],
    ["```\nnever closed", null, "never closed"],
    [".. code-block:: text\n   :linenos:\n\n   *a*", "text", "*a*"],
    [".. plot::\n   :context: close-figs\n\n   >>> draw()", "pycon", ">>> draw()"],
    ["So\n```\na\n```", null, "a"],
    ["Example:\n    add(1)", "python", "add(1)"],
    ["Thus:\n\n    a -> b", null, "a -> b"],
    ["cart = Cart()\ncart.add(1)", "python", "cart = Cart()\ncart.add(1)"],
  ])("%j", (text, lang, value) => {
    expect(blocksOf(text).at(-1)).toMatchObject({ type: "code", lang, value });
  });

  test("`::` leaves one colon after a word, and none after a space", () => {
    expect(html("Thus::\n\n  a")).toBe("<p>Thus:</p><pre><code>a</code></pre>");
    expect(html("Thus. ::\n\n  a")).toBe("<p>Thus.</p><pre><code>a</code></pre>");
  });

  test.each(["$$\na^2\n$$", "$$a^2$$", "```math\na^2\n```", ".. math:: a^2", ".. math::\n\n   a^2"])(
    "%j is math",
    (text) => {
      expect(blocksOf(text)).toMatchObject([{ type: "math", value: "a^2" }]);
    },
  );
});

test.each([
  ["One of:\n- a\n  more\n- b\n    1. c", "<p>One of:</p><ul><li>a more</li><li>b<ol><li>c</li></ol></li></ul>"],
  ["#. a\n#. b", "<ol><li>a</li><li>b</li></ol>"],
  ["(a) one\n(b) two", '<ol type="a"><li>one</li><li>two</li></ol>'],
  ["A. Writer said so.", "<p>A. Writer said so.</p>"],
  ["- a::\n\n    b", "<ul><li><p>a:</p><pre><code>b</code></pre></li></ul>"],
  ["term\n    Meaning.", '<dl class="rp-definitions"><dt>term</dt><dd><p>Meaning.</p></dd></dl>'],
  ["term\n: Meaning.", '<dl class="rp-definitions"><dt>term</dt><dd><p>Meaning.</p></dd></dl>'],
  ["A sentence that wraps with\n    a hanging indent.", "<p>A sentence that wraps with a hanging indent.</p>"],
  [
    "-o FILE, --out=FILE  Where.",
    '<dl class="rp-definitions"><dt><code>-o FILE, --out=FILE</code></dt><dd><p>Where.</p></dd></dl>',
  ],
  [":licence: MIT", '<dl class="rp-fields"><dt>licence</dt><dd><p>MIT</p></dd></dl>'],
  ["fail: Stop.\nkeep: Go on.", "<p>fail: Stop.<br>keep: Go on.</p>"],
  ["| one\n| two", "<p>one<br>two</p>"],
  ["> said\nso", "<blockquote><p>said so</p></blockquote>"],
  ["See ``a``.\n\n    Said so.", "<p>See <code>a</code>.</p><blockquote><p>Said so.</p></blockquote>"],
  ["a\n\n----\n\n.. a comment\n   goes on\n\n<!--\nb\n\n-->", "<p>a</p><hr>"],
  ["## A {#top}\n\n### B", '<h1 id="top">A</h1><h2>B</h2>'],
  ["===\n A\n===\n\nB\n~~~\n\nC\n~~~", "<h1>A</h1><h2>B</h2><h2>C</h2>"],
  [".. _intro:\n\nA\n===", '<p><a id="intro"></a></p><h1>A</h1>'],
  [".. image:: a.png\n   :alt: A\n   :width: 20px", '<p><img src="a.png" alt="A" width="20"></p>'],
  [
    ".. figure:: a.png\n\n   Why.",
    '<figure class="rp-figure"><p><img src="a.png" alt=""></p><figcaption><p>Why.</p></figcaption></figure>',
  ],
  [".. container:: wide\n\n   Inside.", "<p>Inside.</p>"],
  [
    "<details>\n<summary>More</summary>\n\n*a*\n</details>",
    '<details><summary class="rp-summary">More</summary><p><em>a</em></p></details>',
  ],
  ["<table><tr><td>a</td><td>b</td></tr></table>", "<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>"],
])("%j", (text, expected) => {
  expect(html(text)).toBe(expected);
});

describe("boxes", () => {
  test.each([
    ["!!! note\n    Mind *it*.", "note", "Note"],
    ['!!! warning "Read `this`"\n    Mind *it*.', "warning", "Read <code>this</code>"],
    ["/// tip | Own\n\nMind *it*.\n\n///", "tip", "Own"],
    [":::danger\nMind *it*.\n:::", "danger", "Danger"],
    ["> [!TIP]\n> Mind *it*.", "tip", "Tip"],
    [".. caution:: Mind\n   *it*.", "caution", "Caution"],
    [".. note::\nMind *it*.", "note", "Note"],
    [".. note: Mind *it*.", "note", "Note"],
    [".. seealso::\n\n   Mind *it*.", "see-also", "See also"],
    [".. admonition:: Own\n\n   Mind *it*.", "note", "Own"],
    [".. unheard:: Mind *it*.", "unheard", "Unheard"],
  ])("%j", (text, label, title) => {
    expect(html(text)).toBe(box(label, title, "<p>Mind <em>it</em>.</p>"));
  });

  test("one that folds", () => {
    expect(html("???+ tip\n    a")).toBe(
      '<details class="rp-admonition rp-admonition-tip" open><summary class="rp-admonition-title">Tip</summary><p>a</p></details>',
    );
  });

  test("a version note keeps its kind and version", () => {
    const text = ".. versionchanged:: 2.1 Takes\n   a path.";
    expect(blocksOf(text)).toMatchObject([{ type: "versionNote", kind: "changed", version: "2.1" }]);
    expect(html(text)).toBe(
      '<div class="rp-version rp-version-changed"><p class="rp-version-title">Changed in version 2.1</p><p>Takes a path.</p></div>',
    );
  });

  test.each([
    '=== "A"\n    a\n\n=== "B"\n    b',
    ".. tab-set::\n\n   .. tab-item:: A\n\n      a\n\n   .. tab-item:: B\n\n      b",
  ])("tabs: %j", (text) => {
    const tab = (title, open) =>
      `<details class="rp-tab" name="f--tabs-1"${open}><summary class="rp-tab-title">${title}</summary><div class="rp-tab-body"><p>${title.toLowerCase()}</p></div></details>`;
    expect(html(text, { idPrefix: "f" })).toBe(`<div class="rp-tabs">${tab("A", " open")}${tab("B", "")}</div>`);
  });
});

describe("tables", () => {
  test.each([
    "| Key | Use |\n|---|---|\n| `a` | one two |",
    "===== =====\nKey   Use\n===== =====\n``a`` one\n      two\n===== =====",
    "+-------+-----+\n| Key   | Use |\n+=======+=====+\n| ``a`` | one |\n|       | two |\n+-------+-----+",
    ".. list-table::\n   :header-rows: 1\n\n   * - Key\n     - Use\n   * - ``a``\n     - one two",
    '.. csv-table::\n   :header: "Key", "Use"\n\n   ``a``, "one two"',
  ])("%j", (text) => {
    expect(html(text)).toBe(
      "<table><thead><tr><th>Key</th><th>Use</th></tr></thead><tbody><tr><td><code>a</code></td><td>one two</td></tr></tbody></table>",
    );
  });

  test("cells that span, and wide characters", () => {
    const text = doc`
      +----+----+
      | 面積    |
      +----+----+
      | a  | b  |
      |    +----+
      |    | c  |
      +----+----+`;
    expect(html(text)).toBe(
      '<table><tbody><tr><td colspan="2">面積</td></tr><tr><td rowspan="2">a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table>',
    );
  });

  test("a grid whose lines do not meet is shown as typed", () => {
    const value = "+---+\n| long |\n+---+";
    expect(blocksOf(value)).toMatchObject([{ type: "code", value }]);
  });
});

test("footnotes and citations link within their object", () => {
  const text = "See [1]_, [#]_, [Knu]_, [^why] and [9]_.\n\n.. [1] One.\n.. [#] Two.\n.. [Knu] Book.\n\n[^why]: Three.";
  const page = html(text, { idPrefix: "pkg.f" });
  const ids = ["pkg.f--note-1", "pkg.f--note-2", "pkg.f--note-knu", "pkg.f--note-3"];
  expect(Array.from(page.matchAll(/href="#(.*?)"/g), (match) => match[1])).toEqual(ids);
  expect(Array.from(page.matchAll(/ id="(.*?)"/g), (match) => match[1])).toEqual(ids);
  expect(page).toContain('<sup><a href="#pkg.f--note-1" class="rp-footnote-reference">[1]</a></sup>');
  expect(page).toContain("and [9].");
});

test.each([
  [".. _label:", true],
  ["[](){#id}", true],
  ["## Title", true],
  ["Usage\n-----", true],
  ["Parameters\n----------\nx : int", false],
  ["Plain words.", false],
])("mayDefineTargets(%j)", (text, expected) => {
  expect(mayDefineTargets(text)).toBe(expected);
});
