import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { mkdocsSlug, mkdocsSlugger, unknownExtensions } from "../src/index.ts";
import { html, processorFor, read } from "./read.js";

describe("where Python-Markdown differs from CommonMark", () => {
  test.each([
    ["#A##\n\n##\u00A0 B", "<h1>A</h1><h2>B</h2>"],
    ["- a\n\n      b\n\n        c", "<ul><li><p>a</p><p>b</p><pre><code>c\n</code></pre></li></ul>"],
    ["- a\n  b\n\n    c\n\n      d", "<ul><li><p>a\nb</p><p>c</p><p>d</p></li></ul>"],
    ["100. a\n\n    b", '<ol start="100"><li><p>a</p><p>b</p></li></ol>'],
    ["- a\n  - b\n    - c", "<ul><li>a\n<ul><li>b\n<ul><li>c</li></ul></li></ul></li></ul>"],
    ["- ```\n    a\n  ```", "<ul><li><pre><code>  a\n</code></pre></li></ul>"],
    ["a\n    ```\n    b\n\n     c\n    ```\nd", "<p>a</p><pre><code>b\n\n c\n</code></pre><p>d</p>"],
    ["    a\n    ```", "<pre><code>a\n```\n</code></pre>"],
    ["<p>a</p>\n*b*\n\n<br>\n# c", "<p>a</p><p><em>b</em></p><br><h1>c</h1>"],
    ["<svg>\n\n<g><path/></g>\n\n    <g/>\n</svg>", "<svg><g><path/></g>\n\n    <g/></svg>"],
    ["<div>\n\n    <b>a</b>\n\n</div>", "<div><p><b>a</b></p></div>"],
    ["<div>*a*</div>\n\n> <p>*b*</p>", '<div>*a*</div><blockquote><p class="rp-markdown"><em>b</em></p></blockquote>'],
    ["[`a` b] [c]\n\n[c]: u", '<p><a href="u"><code>a</code> b</a></p>'],
    ["![a](b c.png) **d:**e", '<p><img src="b%20c.png" alt="a"> <strong>d:</strong>e</p>'],
    ["\\[a](b c.png)", "<p>[a](b c.png)</p>"],
    ["a ~b~ c", "<p>a ~b~ c</p>"],
  ])("%j", (page, expected) => {
    expect(html(page, { extensions: [] })).toBe(expected);
  });

  test("a bar in code does not divide a table's cells", () => {
    expect(html("a | b\n:-|-:\n`x | y` | \\|\n# c")).toBe(
      '<table><thead><tr><th align="left">a</th><th align="right">b</th></tr></thead><tbody><tr>' +
        '<td align="left"><code>x | y</code></td><td align="right">|</td></tr></tbody></table><h1>c</h1>',
    );
  });

  test("a link may stand right before a footnote", () => {
    expect(html("[a][^1]\n\n[a]: u\n[^1]: b")).toMatch(/^<p><a href="u">a<\/a><sup>/);
  });

  test("meta lines are front matter, and a sentence with a colon is not", () => {
    const [matter, text] = processorFor().parse("Title: A: b\n    c\nhide: toc\n\nText").children;
    expect(matter).toMatchObject({ type: "yaml", value: 'title: "A: b c"\nhide: "toc"' });
    expect(text.position.start.line).toBe(5);
    expect(html("Note: a")).toBe("<p>Note: a</p>");
  });
});

describe("extensions", () => {
  test.each([
    ["[a](u){ #b .c target=_blank }", '<p><a href="u" id="b" target="_blank" class="c">a</a></p>'],
    ["# A {: .b }\n\nc\n{ #d }", '<h1 class="b">A</h1><p id="d">c</p>'],
    ["- a\n{ .b }", '<ul><li class="b">a</li></ul>'],
    ["a {b} c {.d}", "<p>a {b} c {.d}</p>"],
    ['<div class="a" markdown>\n- *b*\n</div>', '<div class="rp-markdown a"><ul><li><em>b</em></li></ul></div>'],
    ['<div markdown="1">*a*\nb</div>', '<div class="rp-markdown"><p><em>a</em></p><p>b</p></div>'],
    [
      '<figure markdown="span">\n    *a*\n    <figcaption>b</figcaption>\n</figure>',
      '<figure class="rp-markdown"><em>a</em><figcaption>b</figcaption></figure>',
    ],
    ["<div markdown>\n<div>\n\n*a*\n\n</div>\n</div>", '<div class="rp-markdown"><div><p><em>a</em></p></div></div>'],
    ["A\nB\n:   c\n\n    d", '<dl class="rp-definitions"><dt>A</dt><dt>B</dt><dd><p>c</p><p>d</p></dd></dl>'],
    [": a", "<p>: a</p>"],
    ["A AB `A`\n*[A]: b", '<p><abbr title="b">A</abbr> AB <code>A</code></p>'],
    ["==*a*== ^^b^^ ~~c~~", "<p><mark><em>a</em></mark> <ins>b</ins> <del>c</del></p>"],
    ["H~2~O x^a\\ b^ ~5 or ~6, a==b==c", "<p>H<sub>2</sub>O x<sup>a b</sup> ~5 or ~6, a==b==c</p>"],
    [
      '++ctrl+"My key"++ C++ and C++',
      '<p><span class="rp-keys keys"><kbd class="key-control">Ctrl</kbd>+<kbd>My key</kbd></span> C++ and C++</p>',
    ],
    ["a\\ b \\\\ c", "<p>a b \\ c</p>"],
    ["`#!python a`", '<p><code class="language-python">a</code></p>'],
    [":white_check_mark: :nothing_known: 10:30:15", "<p><span>✅</span> :nothing_known: 10:30:15</p>"],
    ["\\(a_b\\) \\[1\\] $5 or $6", '<p><code class="language-math math-inline">a_b</code> [1] $5 or $6</p>'],
    ["$$ a\n- b $$", '<pre><code class="language-math math-display">a\n- b</code></pre>'],
    [
      "[TOC]\n# A\n## A",
      '<ul class="toc"><li><a href="#a">A</a><ul><li><a href="#a_1">A</a></li></ul></li></ul><h1>A</h1><h2>A</h2>',
    ],
  ])("%j", (page, expected) => {
    expect(html(page)).toBe(expected);
  });

  const github = { user: "a", repo: "b", repo_url_shortener: true, repo_url_shorthand: true };
  test.each([
    ["smarty", '"a" -- it\'s...', "<p>“a” – it’s…</p>"],
    ["nl2br", "a\nb", "<p>a<br>\nb</p>"],
    ["pymdownx.smartsymbols", "(c) 1/2 --> 21st 11th", "<p>© ½ → 21<sup>st</sup> 11<sup>th</sup></p>"],
    ["pymdownx.saneheaders", "#1 a", "<p>#1 a</p>"],
    [{ "pymdownx.escapeall": { nbsp: true } }, "\\a\\ b", "<p>a\u00A0b</p>"],
    [{ "pymdownx.caret": { insert: false } }, "^^a^^", "<p>^^a^^</p>"],
    [{ "markdown.extensions.toc": { baselevel: 2 } }, "# A", "<h2>A</h2>"],
    [
      { "pymdownx.magiclink": github },
      "https://github.com/a/c/pull/1 #2",
      '<p><a href="https://github.com/a/c/pull/1">c!1</a> <a href="https://github.com/a/b/issues/2">#2</a></p>',
    ],
    [
      "callouts",
      ">? TIP: **A.**\n> b",
      '<details class="rp-admonition rp-admonition-tip"><summary class="rp-admonition-title">A</summary><p>b</p></details>',
    ],
  ])("%j", (extension, page, expected) => {
    expect(html(page, { extensions: [extension] })).toBe(expected);
  });

  test.each(["material-check", "octicons-star-16", "fontawesome-brands-python", "simple-python", "lucide-star"])(
    "the icon %s is drawn in the page",
    (name) => {
      expect(html(`:${name}:{ .lg }`)).toMatch(
        /^<p><span class="rp-icon twemoji lg"><svg viewBox="0 0 \d+ \d+".*<path /,
      );
    },
  );

  test("an unknown icon stays text, and is told", () => {
    const { html, problems } = read("a\n:material-chekc:");
    expect(html).toBe("<p>a\n:material-chekc:</p>");
    expect(problems).toMatchObject([{ ruleId: "unknown-icon", line: 2, suggestion: ":material-check:" }]);
  });

  test("an attribute that could run a script is left out, and told", () => {
    const { html, problems } = read('[a](u){ onclick="b()" href="javascript:b()" }');
    expect(html).toBe('<p><a href="u">a</a></p>');
    expect(problems.map(({ ruleId }) => ruleId)).toEqual(["unsafe-attribute", "unsafe-attribute"]);
  });
});

describe("fences", () => {
  test.each(['py title="a b" hl_lines="2-9" linenums="3"', '{ .py title="a b" hl_lines="2-9" linenums=3 }'])(
    "%s",
    (info) => {
      const [frame] = processorFor().parse(`\`\`\`${info}\na\nb\n\`\`\``).children;
      const listing = { title: "a b", highlighted: [[2, 2]], firstLine: 3 };
      expect(frame.children).toMatchObject([{ children: [{ value: "a b" }] }, { lang: "py", data: { listing } }]);
      expect(frame.data.hProperties.style).toMatch(/ 0 1lh\/100% 1lh .*'3\\A 4'/);
    },
  );

  test.each(['python exec="1" title="a"', "{python}", "js {1,3}"])("%s is another tool's", (info) => {
    const [{ type, lang, meta }] = processorFor().parse(`\`\`\`${info}\na\n\`\`\``).children;
    expect([type, [lang, meta].join(" ").trim()]).toEqual(["code", info]);
  });

  test("the numbers in comments are those of the list below", () => {
    expect(html("```py\nf(1)  # (1)!\n# (2)\n```\n\n1. a")).toBe(
      '<pre><code class="language-py">f(1)  # ❶\n# (2)\n</code></pre><ol class="rp-annotations"><li>a</li></ol>',
    );
  });
});

test("syntax that is not turned on gets a note at its line, but not in code", () => {
  const page = 'a\n!!! note\n\n`--8<-- "a"`\n\n[a](u){ .b }\n\n/// tab | A\n\n<div markdown>\n\nb[^1]';
  const notes = read(page, { extensions: [] }).problems.map((it) => [
    it.severity,
    it.line,
    it.message.split("`").at(-2),
  ]);
  expect(notes).toEqual([
    ["note", 2, "admonition"],
    ["note", 6, "attr_list"],
    ["note", 8, "pymdownx.blocks.tab"],
    ["note", 10, "md_in_html"],
    ["note", 12, "footnotes"],
  ]);
});

test("extensions with no counterpart are named", () => {
  const extensions = ["extra", { "markdown.extensions.toc": {} }, "pymdownx.critic", { "our.own": { a: 1 } }];
  expect(unknownExtensions(extensions)).toEqual(["pymdownx.critic", "our.own"]);
});

test("headings get MkDocs' ids", () => {
  const titles = ["Cones", "1.2 - Glaze & clay", "Cones", "Crème", "窯", "Cones_1"];
  const idOf = mkdocsSlugger()();
  expect(titles.map((title) => idOf({ title }))).toEqual([
    "cones",
    "12-glaze-clay",
    "cones_1",
    "creme",
    "_1",
    "cones_2",
  ]);
  const slug = (toc) => mkdocsSlug({ toc })("Crème & Clay");
  expect(slug({ separator: "_" })).toBe("creme_clay");
  expect(slug({ slugify: "markdown.extensions.toc.slugify_unicode" })).toBe("crème-clay");
  expect(slug({ slugify: { object: "pymdownx.slugs.slugify", kwds: { case: "lower" } } })).toBe("crème--clay");
});

test.each(["a@b.cc", `${"a".repeat(80)}@b.cc`, "WWW.a.cc/_b_", "HTTPS://a.cc/*b*c", "_a_@b.cc"])(
  "the bare address %s is read as GFM reads it",
  (address) => {
    const page = `See\t${address}, and\n(${address})`;
    const ours = processorFor({ extensions: ["pymdownx.magiclink"] }).parse(page);
    expect(ours).toEqual(unified().use(remarkParse).use(remarkGfm).parse(page));
  },
);
