import { describe, expect, test } from "vitest";
import { fence, makeFolder, render } from "./page.js";

describe("markdown-exec's fences", () => {
  test("a session shares its names, and any other fence starts afresh", async () => {
    const { text } = await render(
      fence('python exec="on" session="a"', "heat = 450") +
        fence('python exec="1"', "cone = 6") +
        fence('python exec="1"', 'print("heat" in globals(), "cone" in globals())') +
        fence("python exec=true session='a'", "print(heat * 2)", "heat") +
        fence('python exec="false"', "print(1 + 1)"),
    );
    expect(text).toBe("False False 900 print(1 + 1)");
  });

  test("what is printed is Markdown, code or HTML", async () => {
    const print = (options) => fence(`python exec="1" ${options}`, 'print("## *a* <b>b</b>")');
    const { html } = await render(print('idprefix="x-"') + print('result="json"') + print('html="true"'));
    expect(html).toContain('<h2 id="x-a-b"><em>a</em> b</h2>');
    expect(html).toContain('<code class="language-json">## *a* &#x3C;b>b&#x3C;/b>');
    expect(html).toContain("## *a* <b>b</b>");
  });

  test("a fence that is printed is not run", async () => {
    const { text, problems } = await render(
      fence('python exec="1"', String.raw`print("~~~py exec=1\nprint(6 * 7)\n~~~")`),
    );
    expect([text, problems]).toEqual(["print(6 * 7)", [expect.stringMatching(/note .*never run/)]]);
  });

  test("the code stands where `source` says, less its hidden lines", async () => {
    const cell = (options) => fence(`python exec="1" ${options}`, "n = 6  # markdown-exec: hide", "print(n * 7)");
    const layouts = ['source="above" title="a.py"', 'source="below"', 'source="tabbed-right" tabs="In|Out \\| put"'];
    const { text } = await render(layouts.map(cell).join(""));
    expect(text).toBe("a.py print(n * 7) 42 42 print(n * 7) Out | put 42 In print(n * 7)");
  });

  test("sessions of Python and of a shell run what follows their prompts", async () => {
    const { html, problems } = await makeFolder({ "sub/a.txt": "glaze\n" }).render(
      fence('pycon exec="1" source="console"', ">>> for n in (1, 2):", "...     print(n)", "stale") +
        fence('pycon exec="1" source="console"', ">>> 6 * 7") +
        fence(
          'console exec="1" source="console" workdir="sub" returncode="3"',
          "$ cat \\",
          "  a.txt",
          "old",
          "$ exit 3",
        ),
    );
    expect(problems).toEqual([]);
    expect(html).toContain(">>> for n in (1, 2):\n...     print(n)\n1\n2\n<");
    expect(html).toContain(">>> 6 * 7\n42\n<");
    expect(html).toContain("$ cat \\\n  a.txt\n$ exit 3\nglaze\n<");
  });

  test("a terminal's colours are kept, and its other codes dropped", async () => {
    const code = String.raw`print("9%\r\x1b[2K\x1b[1;31m<hot>\x1b[0m cold")`;
    const { html } = await render(fence('python exec="1" result="ansi"', code));
    expect(html).toContain('<pre><span style="color:var(--rp-red);font-weight:bold">&#x3C;hot></span> cold</pre>');
  });

  test("a wrong option is told at its fence", async () => {
    const { problems } = await render(fence('python exec="1" source="abov"', "pass") + fence('ruby exec="1"', "p 1"));
    expect(problems).toEqual([
      expect.stringMatching(/^page.md:1 .*`source` cannot be `abov`; did you mean `above`/),
      expect.stringMatching(/^page.md:5 .*not `ruby`/),
    ]);
  });
});

describe("Quarto's cells", () => {
  const cell = (...lines) => fence("{python}", ...lines);

  test("a cell shows its code, what it prints and its last value", async () => {
    const { text } = await render(
      cell('print("<b>")', "n = 6", "n * 7") + cell("n;") + cell("await __import__('asyncio').sleep(0, n)"),
    );
    expect(text).toBe(`print("<b>") n = 6 n * 7 <b> 42 n; await __import__('asyncio').sleep(0, n) 6`);
  });

  test("options hide, skip and allow", async () => {
    const { text, problems } = await render(
      cell("#| include: false", "n = 6; print(n)") +
        cell("#| eval: false", "n = 0") +
        cell("#| output: false", "n + 1") +
        cell("#| echo: false", "#| error: true", "n / 0 and 1 // 0") +
        cell("#| echo: false", "#| output: asis", "print('*', n)") +
        cell("#| echo: nope", "#| cache: true", "", "{}['k']"),
    );
    expect(text).toMatch(/^n = 0 n \+ 1 ZeroDivisionError: division by zero 6 \{\}\['k'\] KeyError: 'k'$/);
    expect(problems).toEqual([
      expect.stringMatching(/^page.md:28 .*`echo` takes true, false or fenced/),
      expect.stringMatching(/note .*`cache` has no effect/),
      expect.stringMatching(/^page.md:32 .*KeyError: 'k'/),
    ]);
  });

  test("a value is shown by IPython's display protocol", async () => {
    const folder = makeFolder();
    const shown = (method, value) => `display(type("T", (), {"${method}": lambda self, **_: ${value}})())`;
    const { html } = await folder.render(
      cell(
        "#| echo: false",
        "#| fig-cap: [Table, Drawing]",
        shown("_repr_html_", '"<i>a</i>"'),
        shown("_repr_markdown_", '"**b**"'),
        shown("_repr_latex_", '"$c^2$"'),
        shown("_repr_mimebundle_", '({"image/png": b"PNG"}, {})'),
        shown("_repr_svg_", '"<svg/>"'),
      ),
    );
    const image = folder.kept().find((name) => name.endsWith(".png"));
    expect(folder.read(`example-results/${image}`)).toBe("PNG");
    for (const part of ["<i>a</i>", "<strong>b</strong>", 'math-display">c^2<', "data:image/svg+xml;base64,PHN2Zy8+"])
      expect(html).toContain(part);
    expect(html).toContain(`<img src="./example-results/${image}" alt="Drawing">`);
  });

  test("a `.qmd` page runs in its own folder", async () => {
    const folder = makeFolder({ "guide/a.txt": "glaze" });
    const { text } = await folder.render(cell("#| echo: false", 'open("a.txt").read()'), {}, "guide/page.qmd");
    expect(text).toBe("'glaze'");
  });
});
