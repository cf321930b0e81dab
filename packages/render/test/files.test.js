import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCollector } from "@repydoc/collector";
import { describe, expect, onTestFinished, test } from "vitest";
import { defaultOptions, outline } from "../src/index.ts";
import { show } from "./show.js";

describe("`.. include::`", () => {
  const including = (lines, files) => show({ "pkg/__init__.py": `"""Start.\n\n${lines}\n\nEnd."""`, ...files }, "pkg");

  test("shows a file of the package, with its headings, and those that it includes in turn", async () => {
    const files = {
      "pkg/doc/use.md": "# Use\r\n\r\nWith *care*.\r\n\r\n.. include:: more.rst",
      "pkg/doc/more.rst": "More.",
    };
    const { text, ids, problems } = await including(".. include:: doc/use.md", files);
    expect([text, ids, problems]).toEqual(["pkg Start. Use With care. More. End.", ["pkg", "pkg--use"], []]);
  });

  test.each([
    [".. include:: a.txt\n   :start-after: One.\n   :end-before: Three", "Start. Two. End."],
    [".. include:: a.txt\n   :start-line: 2", "Start. Three. End."],
    [".. note::\n\n   .. include:: a.txt", "Note One. Two. Three. End."],
    ["Write::\n\n    .. include:: a.txt", "Write: .. include:: a.txt End."],
    ["```rst\n.. include:: a.txt\n```", "Start. .. include:: a.txt End."],
  ])("%j", async (lines, words) => {
    expect((await including(lines, { "pkg/a.txt": "One.\nTwo.\nThree." })).text).toContain(words);
  });

  test("says when it has to guess a file's encoding", async () => {
    const { text, problems } = await including(".. include:: a.md", { "pkg/a.md": Buffer.from("Café", "latin1") });
    expect([text, problems]).toMatchObject(["pkg Start. Café End.", [{ severity: "warning", line: 3 }]]);
  });

  test("shows code as code", async () => {
    const { markdown } = await including(".. literalinclude:: demo.py\n   :lines: 2-", {
      "pkg/demo.py": "a = 1\nb = '*x*'",
    });
    expect(markdown()).toContain("```python\nb = '*x*'\n```");
  });

  test.each([
    ["gone.md", "warning", "Cannot find"],
    ["loop.md", "warning", "includes itself"],
    ["many.md", "warning", "too much"],
    ...["../secret.md", "/src/secret.md", ".secret.md", "secret.json"].map((name) => [name, "note", "not included"]),
  ])("of %s is a %s at its line", async (name, severity, message) => {
    const files = {
      ...{ "secret.md": "Hush", "pkg/.secret.md": "Hush", "pkg/secret.json": "Hush" },
      ...{ "pkg/loop.md": ".. include:: loop.md", "pkg/many.md": ".. include:: a.md\n\n".repeat(100), "pkg/a.md": "A" },
    };
    const { text, problems } = await including(`.. include:: ${name}`, files);
    expect(problems).toMatchObject([{ severity, line: 3, message: expect.stringContaining(message) }]);
    expect(text).not.toContain("Hush");
  });

  test("follows no link out of the package", async () => {
    const root = mkdtempSync(join(tmpdir(), "repydoc-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, "pkg"));
    writeFileSync(join(root, "secret.md"), "Hush");
    writeFileSync(join(root, "pkg/__init__.py"), '""".. include:: a.md"""');
    symlinkSync(join(root, "secret.md"), join(root, "pkg/a.md"));
    const [docs] = outline(await createCollector({ paths: [root] }), "pkg", defaultOptions()).root.docs;
    expect([docs.docstring.text, docs.parsed.problems[0].severity]).toEqual([".. include:: a.md", "note"]);
  });
});

describe("`readme`", () => {
  const readme =
    "# My-Shop\n\nSee [how](#get-it), [terms](LICENSE) and [Cart][nothing].\n\n<script>a</script>\n\n## Get it\n\nNow.";

  test("shows a checkout's metadata and README, whose links lead to its repository", async () => {
    const toml = `[project]\nname = "my_shop"\nversion = "1.2"\ndescription = "Sells."\nreadme = "about.md"
      [project.urls]\nsource = "https://github.com/a/shop.git"\nbad = "javascript:a"`;
    const files = { "pkg/__init__.py": "", "../pyproject.toml": toml, "../about.md": readme };
    const { text, html, references, problems } = await show(files, "pkg", { readme: true, heading_level: 1 });
    expect(text).toMatch(/^my_shop Sells\. 1\.2 API reference: pkg · Source See how, terms and Cart\./);
    expect(html).toContain('href="https://github.com/a/shop/blob/HEAD/LICENSE"');
    expect(html).toMatch(/^<div class="rp-object rp-readme"><h1 id="pkg-readme">/);
    expect(html).toContain('<h2 id="pkg-readme--get-it">');
    expect(html).not.toMatch(/<script|javascript/);
    expect(references.map((it) => it.identifier)).toContain("pkg-readme--get-it");
    expect([problems, references.filter((it) => !it.optional)]).toEqual([[], []]);
  });

  test("shows an installed package's, whatever its distribution is called", async () => {
    const head =
      "Name: shop-kit\nLicense: Long\n        \n        text\nRequires-Python: >=3.9\nProject-URL: Docs, https://a.example";
    const files = {
      "pkg/__init__.py": "",
      "shop_kit-1.dist-info/RECORD": "pkg/__init__.py,,",
      "shop_kit-1.dist-info/METADATA": `${head}\n\nAll about it.`,
    };
    expect((await show(files, "pkg", { readme: true })).text).toBe(
      "shop-kit Python >=3.9 API reference: pkg · Docs All about it.",
    );
  });

  test.each([
    ["as it is", (text) => text],
    ["with a mark and Windows' line ends", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("shows a logo's tags as a logo, and skips no level of heading: %s", async (_, saved) => {
    const logo =
      '<h1 align="center">\n<picture>\n<source srcset="b.png">\n<img src="https://a.example/a.png">\n</picture>\n</h1>';
    const readme = saved(`${logo}\n\nUse \`<h1>\`.\n\n### One\n\n# Two\n\n### Three`);
    const files = { "pkg/__init__.py": "", "README.md": readme, "pyproject.toml": saved('[project]\nname = "café"') };
    const { text, html } = await show(files, "pkg", { readme: true, heading_level: 1 });
    expect(text).toBe("café API reference: pkg Use <h1>. One Two Three");
    expect(html.match(/<(h\d|img)/g)).toEqual(["<h1", "<img", "<h2", "<h2", "<h3"]);
  });

  test("reads no README outside the project, and says so if there is nothing to show", async () => {
    const files = { "pkg/__init__.py": "", "pyproject.toml": '[project]\nreadme = "../a.md"', "../a.md": "Hush" };
    expect((await show(files, "pkg", { readme: true })).problems).toMatchObject([{ severity: "error" }]);
  });
});
