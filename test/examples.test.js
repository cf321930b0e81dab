import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { serve } from "./site/support.js";
import { makeProject } from "./support/project.js";

const fence = (info, ...lines) => `\`\`\`${info}\n${lines.join("\n")}\n\`\`\`\n\n`;
const documented = (text, body = "return cone * 111") =>
  `def fire(cone):\n    """Fires.\n\n${text.replace(/^(?=.)/gm, "    ")}    """\n    ${body}\n`;
const noted = (session, code) =>
  fence(`python exec="1" session="${session}"`, `print(end="${session}", file=open("runs", "a"))`, code);
const keptIn = (project) => readdirSync(project.path("example-results")).sort();
const noPython = { env: { PATH: "", VIRTUAL_ENV: "" } };

const cell = fence("{python}", "import kiln", "kiln.fire(7)");
const files = {
  "repydoc.config.yaml": "execute: true\n",
  "src/kiln.py": documented(cell),
  "docs/index.md": `${noted("a", "print(900 + 13)")}::: kiln.fire\n`,
};

test("nothing runs until it is turned on, and one note says how", async () => {
  const project = makeProject({ ...files, "repydoc.config.yaml": "", "docs/b.md": noted("b", "pass") });
  const { status, stderr } = await project.run(["build", "--strict"]);
  expect([status, stderr.match(/--execute/g)]).toEqual([0, ["--execute"]]);
  expect(project.read("site/index.md")).toContain("print(900 + 13)");
  expect((await project.run(["examples"])).status).toBe(2);
  expect(existsSync(project.path("runs"))).toBe(false);
  await project.run(["build", "--execute"]);
  expect(project.read("site/index.md")).toMatch(/^913$[\s\S]*^777$/m);
});

test("kept results serve with no Python, from a cache or without, and a changed example is told of", async () => {
  const project = makeProject(files);
  await project.run(["build"]);
  const [page, kept] = [project.read("site/index.html"), keptIn(project)];
  expect(page).toMatch(/kiln\.<a [^>]*href="#kiln\.fire"/);
  expect(await project.run(["build", "--strict", "--no-cache"], noPython)).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toBe(page);

  project.write("src/kiln.py", documented(cell.replace("7", "8")));
  expect((await project.run(["build"], noPython)).stderr).toMatch(/^src\/kiln.py:4 {2}warning .*has changed.*\n$/);
  expect(keptIn(project)).toEqual(kept);
  expect((await project.run(["build"])).stderr).toBe("");
  expect(project.read("site/index.md")).toMatch(/^888$/m);
  expect([keptIn(project).length, project.read("runs")]).toEqual([2, "a"]);
});

test("what an example prints can be linked to, and may be a directive", async () => {
  const project = makeProject({
    ...files,
    "docs/index.md": "[a](made.md#glaze) [b][kiln.fire]\n",
    "docs/made.md": fence('python exec="1"', String.raw`print("## Glaze\n\n::: kiln.fire\n\n[c][kiln.fir]")`),
  });
  expect((await project.run(["build"])).stderr).toMatch(/^docs\/made.md:1:1 .*`kiln.fir`.*\n$/);
  expect(project.read("site/made.md")).toMatch(/^777$/m);
});

test("a page's front matter has options for its cells", async () => {
  const project = makeProject({ ...files, "docs/index.md": `---\nexecute:\n  echo: false\n---\n${cell}` });
  await project.run(["build"]);
  expect(project.read("site/index.md").trim()).toBe("```text\n777\n```");
});

test("a docstring's result is held to the allow-list, and a page's is not", async () => {
  const html = fence(
    "{python}",
    "#| echo: false",
    `type("T", (), {"_repr_html_": lambda _: "<i>a</i><script>go()</script>"})()`,
  );
  const project = makeProject({ ...files, "src/kiln.py": documented(html), "docs/b.md": html });
  expect((await project.run(["build", "--strict"])).stderr).toMatch(/^src\/kiln.py:4 {2}note .*`<script>`.*\n$/);
  expect(project.read("site/index.html")).toContain("<i>a</i></div>");
  expect(project.read("site/b.html")).toContain("<i>a</i><script>go()</script>");
});

test("`examples` follows the package's code, and `--check` tells what differs and writes nothing", async () => {
  const project = makeProject(files);
  expect((await project.run(["examples"])).stdout).toMatch(/^Ran 2 of 2 examples/);
  expect(await project.run(["examples", "--check"])).toMatchObject({ status: 0, stderr: "" });

  const doctest = fence("python", ">>> fire(1)", "2", ">>> kiln.fire(2)", "222");
  project.write("src/kiln.py", documented(cell + doctest, "return cone * 2"));
  const contents = () => keptIn(project).map((name) => project.read(`example-results/${name}`));
  const before = contents();
  const { status, stderr } = await project.run(["examples", "--check"]);
  expect([status, contents()]).toEqual([1, before]);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/^src\/kiln.py:4 .*now gives `14`, where the kept result has `777`/),
    expect.stringMatching(/^src\/kiln.py:12 .*gives `4`, where the docstring has `222`/),
  ]);
  expect((await project.run(["examples"])).stdout).toMatch(/^Ran 1 of 2 examples/);
  expect(contents().join()).toContain('"14"');
  expect((await project.run(["examples", "--check"], noPython)).status).toBe(1);
});

test("`examples` mends what `--check` found, whatever made it differ", async () => {
  const project = makeProject({ ...files, "docs/index.md": fence('sh exec="1"', "cat heat"), heat: "450" });
  await project.run(["examples"]);
  project.write("heat", "500");
  expect((await project.run(["examples", "--check"])).stderr).toContain("now gives `500`");
  expect((await project.run(["examples"])).stdout).toMatch(/^Ran 1 of 1/);
});

test("unused results are removed, but not by a build of a part of the site", async () => {
  const project = makeProject({ ...files, "other/index.md": "Words.\n", "example-results/notes.json": "{}" });
  await project.run(["build"]);
  await project.run(["build", "other"]);
  expect(keptIn(project)).toHaveLength(3);
  rmSync(project.path("docs/index.md"));
  project.write("src/kiln.py", documented("More.\n"));
  expect((await project.run(["examples", "other"])).stdout).toContain("removed 2 unused results");
  expect(keptIn(project)).toEqual(["notes.json"]);
});

test("`serve` runs only the session that was edited, and tries a failed one again after a mend", async () => {
  const page = (value) => `${noted("a", `print(${value} + 13)`)}${noted("b", "print('other')")}::: kiln.fire\n`;
  const project = makeProject({ ...files, "src/kiln.py": documented(cell, "1 / 0"), "docs/index.md": page(900) });
  const { url } = await serve(project);
  const twin = () => expect.poll(async () => (await fetch(`${url}index.md`)).text(), { timeout: 60_000 });
  await twin().toMatch(/^913$[\s\S]*ZeroDivisionError/m);
  project.write("runs", "");
  project.write("docs/index.md", page(800));
  await twin().toMatch(/^813$/m);
  project.write("src/kiln.py", documented(cell));
  await twin().toMatch(/^777$/m);
  expect([project.read("runs"), keptIn(project).length]).toEqual(["a", 3]);
});

const python = ["python3", "/usr/bin/python3"].find((it) => spawnSync(it, ["-c", "import matplotlib"]).status === 0);

test.runIf(python)("matplotlib's figures become images, wherever the results are kept", async () => {
  const plot = ".. plot::\n\n    >>> plt.plot(np.arange(3))\n    >>> plt.show()\n    >>> plt.bar([1], [2])\n\n";
  const drawn = fence("{python}", "#| fig-alt: Heat", "import matplotlib.pyplot as plt", "plt.plot([1, 2])");
  const project = makeProject({
    "repydoc.config.yaml": `execute: { python: ${python}, results: docs/kept }\n`,
    "src/kiln.py": documented(plot),
    "docs/index.md": `${drawn}::: kiln.fire\n`,
  });
  expect((await project.run(["build"])).stderr).toBe("");
  const html = project.read("site/index.html");
  const images = Array.from(html.matchAll(/<img src="([^"]+)" alt="([^"]+)"/g), ([, src, alt]) => [
    project.read(`site/${src}`).slice(1, 4),
    alt,
  ]);
  expect(images).toEqual(["Heat", "The example&#x27;s figure", "The example&#x27;s figure"].map((alt) => ["PNG", alt]));
  expect(html).not.toContain("Line2D");
  expect(await project.run(["examples", "--check"])).toMatchObject({ status: 0, stderr: "" });
});
