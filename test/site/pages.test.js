import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";

async function build(files, args = []) {
  const project = makeProject(files);
  const { stderr } = await project.run(["build", ...args]);
  const part = (file, pattern) => pattern.exec(project.read(`site/${file}`))[0];
  return {
    ...project,
    stderr,
    main: (file = "index.html") => part(file, /<main.*?(?=<nav class="rp-foot")/s),
    nav: (id, file = "index.html") => part(file, new RegExp(`<nav id="${id}".*?</nav>`, "s")),
  };
}

/** Nested lists as text: `a(b c) d`. */
const shapeOf = (html) =>
  html
    .replace(/<p>.*?<\/p>/, "")
    .replaceAll("<ul>", "(")
    .replaceAll("</ul>", ")")
    .replace(/<li[^>]*>/g, "|")
    .replace(/<[^>]*>/g, "")
    .replaceAll("(|", "(");

test("files come along, and links to Markdown lead to pages", async () => {
  const site = await build({
    "docs/README.md":
      "# Home\n\n[a](<a b/ü.md#next>) [b][b] [c](gone.md) [d](javascript:x) ![e](e.png)\n\n[b]: README.md",
    "docs/a b/ü.md": "## Next\n\n::: pkg.f\n",
    "docs/e.png": "e",
    "docs/.secret": "",
    "src/pkg/__init__.py": 'def f():\n    """![plot](plot.png) ![e](e.png) [demo](demo.html)"""\n',
    "src/pkg/plot.png": "plot",
    "src/pkg/demo.html": "<script></script>",
  });
  expect(site.main()).toContain('<a href="a%20b/%C3%BC.html#next">a</a> <a href="index.html">b</a>');
  expect(site.main()).not.toContain("javascript:");
  expect(site.stderr).toMatch(
    /README.md:3:\d+ {2}warning {2}The linked page `gone.md` is not part.*\n.*unsafe-link\n.*`demo.html`.*\n$/,
  );
  expect(site.main("a b/ü.html").match(/"\.\.\/[^"]+\.(png|html)"/g)).toEqual([
    '"../assets/repydoc-files/pkg/plot.png"',
    '"../e.png"',
  ]);
  expect([site.read("site/e.png"), site.read("site/assets/repydoc-files/pkg/plot.png")]).toEqual(["e", "plot"]);
  expect(existsSync(site.path("site/.secret"))).toBe(false);
});

test("each page has a Markdown twin, and llms.txt lists them", async () => {
  const site = await build(
    {
      "docs/index.md": "---\ntitle: A <b> [c]\n---\nUse [it][pkg.f].",
      "src/pkg/__init__.py": '"""Tools."""\ndef f(x: int):\n    """Doubles *x*, never <script>."""\n',
    },
    ["docs", "--api", "pkg"],
  );
  expect(site.read("site/index.md")).toBe("# A &lt;b> \\[c]\n\nUse [it](api/pkg/index.md#pkg.f).\n");
  expect(site.read("site/api/pkg/index.md")).toContain("```python\nf(x: int)\n```\n\nDoubles *x*, never &lt;script>.");
  expect(site.read("site/llms.txt")).toBe(
    "# pkg\n\n> Use it.\n\n## Docs\n\n- [A &lt;b\\> \\[c\\]](index.md): Use it.\n\n## API reference\n\n- [pkg](api/pkg/index.md): Tools.\n",
  );
  expect(site.read("site/index.html") + site.read("site/assets/repydoc-search.js")).not.toContain("<b>");
});

test("math is typeset and code coloured; prices and a wrong formula stay text", async () => {
  const site = await build({
    "docs/index.md": "From $5 to *$10*, or $x^2$.\n\n$\\wat$\n\n```json\n[true]\n```\n\n```wat\n<b>\n```\n\n::: pkg",
    "src/pkg.py": '"""Half is :math:`\\\\frac12`."""',
  });
  expect(site.main()).toMatch(/From \$5 to <em>\$10<\/em>, or <math.*<msup>/);
  expect(site.main()).toMatch(/Half is <math.*<mfrac>/);
  expect(site.main()).toContain("<code>\\wat</code>");
  expect(site.stderr).toMatch(/^docs\/index.md:3 {2}warning {2}Cannot typeset `\\wat`.*bad-math\n$/);
  expect(site.main()).toContain('<span class="hljs-keyword">true</span>');
  expect(site.main()).toContain('<code class="language-wat">&lt;b></code>');
});

test("the table of contents honours labels, kinds and roots with no heading", async () => {
  const site = await build({
    "docs/index.md":
      "# T\n\n## Use\n\n### ::: pkg.A\n    toc_label: The A\n\n::: pkg.f\n    show_root_heading: false\n    show_symbol_type_toc: false\n\n## Use",
    "src/pkg.py": 'class A:\n    def m(self):\n        "M."\ndef f():\n    "F."\n',
  });
  const contents = site.nav("rp-contents");
  expect(shapeOf(contents)).toBe("(Use(The A(m))|pkg.f|Use)");
  expect(contents).toMatch(/"#pkg.A" class="rp-kind-class">.*"#pkg.f">.*"#use-1">/);
});

test("the sidebar goes by folders, numbers and `site.nav`", async () => {
  const names = ["index", "z", "b", "10-ten", "2-two", "how_to/cook", "more/index", "more/a"];
  const site = await build({
    ...Object.fromEntries(names.map((name) => [`docs/${name}.md`, ""])),
    "docs/custom.css": "",
    "src/pkg.py": "",
    "repydoc.config.yaml": "api: pkg\nsite:\n  lang: de\n  nav: [z.md, more, gone]\n",
  });
  expect(shapeOf(site.nav("rp-pages"))).toBe("(Home|Z|More(A)|Two|Ten|B|How to(Cook)|API reference(pkg))");
  expect(site.stderr).toContain("`site.nav` names `gone`");
  expect(site.read("site/more/a.html")).toMatch(/<html lang="de".*href="\.\.\/custom\.css"/s);
});

test("a page weighs no more in a site five times the size", async () => {
  const pages = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`docs/p${1000 + index}.md`, "Text."]));
  const [small, large] = await Promise.all([build(pages(150)), build(pages(750))]);
  expect(large.read("site/p1050.html").length - small.read("site/p1050.html").length).toBeLessThan(10);
  expect(large.read("site/all-pages.html")).toContain("p1749.html");
});

test("with no front page, the site opens at its one package", async () => {
  const site = await build({ "src/pkg.py": "" }, ["--api", "pkg"]);
  expect(site.read("site/index.html")).toContain('content="0; url=./api/pkg/index.html"');
});

test("a twin never replaces a file that the build did not write", async () => {
  const site = await build({ "docs/index.md": "# New", "site/index.md": "Mine" });
  expect(site.stderr).toContain("The build would overwrite this file");
  expect(readdirSync(site.path("site"))).toEqual(["index.md"]);
});

test("a README that is not UTF-8 is read as Windows-1252, with a warning", async () => {
  const files = { "src/pkg/__init__.py": '"""A package."""', "README.md": Buffer.from("Crème", "latin1") };
  const site = await build(files, ["--api", "pkg"]);
  expect(site.main()).toContain("Crème");
  expect(site.stderr).toMatch(/^README\.md +warning .*text-encoding\n$/);
});
