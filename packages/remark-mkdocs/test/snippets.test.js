import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { processorFor, read } from "./read.js";

function project(files, settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "snippets-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const cwd = join(folder, "project");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const options = { cwd, extensions: ["admonition", "abbr", { "pymdownx.snippets": settings }] };
  function page(markdown) {
    const { html, problems } = read(markdown, options);
    const fileOf = (file) => (file === "page.md" ? file : relative(cwd, file));
    return { html, told: problems.map(({ file, line, ruleId }) => `${fileOf(file)}:${line} ${ruleId}`) };
  }
  return { cwd, options, page };
}

const fence = (...lines) => ["```", ...lines, "```"].join("\n");
const code = (text) => `<pre><code>${text}\n</code></pre>`;

test("a snippet is Markdown, indented as its line is", () => {
  const { page } = project({ "a.md": "\uFEFF# A\r\n\r\nb\r\n" });
  expect(page('!!! note ""\n    --8<-- "a.md"\n\nc').html).toBe(
    '<div class="rp-admonition rp-admonition-note"><h1>A</h1><p>b</p></div><p>c</p>',
  );
});

test.each([
  ["a.py:2:3", "2\n3"],
  ["a.py::1", "1"],
  ["a.py:4", "4"],
  ["a.py:1:1,3:3", "1\n3"],
  ["a.py:-2", "3\n4"],
  ["b.py:inner", "  x"],
  ["b.py", "a\n  x\nb"],
])("%s is some of the lines", (request, lines) => {
  const { page } = project({
    "a.py": "1\n2\n3\n4",
    "b.py": "a\n  # --8<-- [start:inner]\n  x\n# --8<-- [end:inner]\nb",
  });
  expect(page(fence(`--8<-- "${request}"`)).html).toBe(code(lines));
});

test("a page may start with a byte-order mark, and a listing has no empty last line", () => {
  const { page } = project({ a: "1\n" });
  expect(page('\uFEFF--8<-- "a"\n```c\n--8<-- "a"\n```').html).toBe(
    '<p>1</p><pre><code class="language-c">1\n</code></pre>',
  );
});

test("a list of snippets has one a line, and a semicolon escapes", () => {
  const { page } = project({ a: "1", b: "2" });
  expect(page(fence("--8<--", "a", "; b", "b", "--8<--", ';--8<-- "a"')).html).toBe(code('1\n2\n--8&#x3C;-- "a"'));
});

test("the settings choose folders, an encoding, a margin and what ends every page", () => {
  const files = { ".parts/a": Buffer.from("x\n  é", "latin1"), "more/end.md": "End" };
  const settings = {
    base_path: [".parts", "more"],
    encoding: "latin-1",
    dedent_subsections: true,
    auto_append: ["end.md"],
  };
  expect(project(files, settings).page(fence('--8<-- "a:2"')).html).toBe(`${code("é")}<p>End</p>`);
});

test("`!relative` is the page's own folder", () => {
  const { cwd, options } = project({ "guide/a.md": "A", "a.md": "B" }, { base_path: "!relative" });
  const tree = processorFor(options).parse({ path: join(cwd, "guide/page.md"), value: '--8<-- "a.md"' });
  expect(tree.children).toMatchObject([{ children: [{ value: "A" }] }]);
});

test("a problem is told where it is written", () => {
  const { page } = project({ "a.md": 'A\n\n--8<-- "gone.md"\n--8<-- "a.md"', "b.md": "B" });
  expect(page('--8<-- "a.md"\n\n--8<-- "b.md:part"').told).toEqual([
    "a.md:3 missing-snippet",
    "a.md:4 snippet-cycle",
    "page.md:3 missing-snippet",
  ]);
});

test("nodes keep the page's positions, and those of a snippet know their file", () => {
  const { cwd, options } = project({ "a.md": "A\n\n\n[b][c.d]\n" });
  const markdown = '--8<-- "a.md"\n\n[e][f.g]';
  const [, included, own] = processorFor(options).parse(markdown).children;
  expect(included.children[0].reference).toMatchObject({ file: join(cwd, "a.md"), line: 4 });
  expect(included.position.start.line).toBe(1);
  expect(own.children[0].reference).toMatchObject({ file: undefined, line: 3 });
  expect(markdown.slice(own.position.start.offset, own.position.end.offset)).toBe("[e][f.g]");
});

test("nothing hidden, outside, remote or binary is read", () => {
  const secrets = { ".env": "Secret", ".git/config": "Secret", "../outside": "Secret", "data.bin": "Secret\0" };
  const { cwd, page } = project(secrets, { restrict_base_path: false, url_download: true });
  symlinkSync(join(cwd, "../outside"), join(cwd, "out"));
  symlinkSync(join(cwd, ".env"), join(cwd, "env"));
  for (const name of [...Object.keys(secrets), join(cwd, "../outside"), "out", "env", "https://example.invalid/a"])
    expect(page(`--8<-- "${name}"`), name).toEqual({ html: "", told: ["page.md:1 unsafe-snippet"] });
});

test("snippets that swell are cut off", () => {
  const levels = Array.from({ length: 30 }, (_, level) => [level, `--8<-- "${level + 1}"\n--8<-- "${level + 1}"`]);
  const { html, told } = project({ ...Object.fromEntries(levels), 30: "x" }).page('--8<-- "0"');
  expect(html.length).toBeLessThan(4000);
  expect(told).toEqual([expect.stringMatching(/ limit$/)]);
});
