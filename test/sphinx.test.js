import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { execute, makeProject } from "./support/project.js";

// `.ci/run` installs Sphinx. Elsewhere these tests run if it is there.
const hasSphinx = spawnSync("sphinx-build", ["--version"]).status === 0;
const sphinx = (project) => execute("sphinx-build", ["-q", "-n", "-W", "rst", "html"], { cwd: project.root });
const hrefs = (html, prefix) => [...new Set(html.match(new RegExp(`(?<=href=")${prefix}[^"]*`, "g")))];

describe.runIf(hasSphinx || process.env.CI)("with the real Sphinx", () => {
  test("its build links into our site through intersphinx", async () => {
    const project = makeProject({
      "src/shop/__init__.py": "from ._impl import Cart",
      "src/shop/_impl.py":
        'class Cart:\n    """A cart."""\n    def add(self):\n        """Add."""\n    @property\n    def size(self):\n        """Its size."""',
      "docs/my guide/start.md": "# Start here\n\n## Setting up {#Setup}\n\n::: shop",
      "rst/conf.py":
        'extensions = ["sphinx.ext.intersphinx"]\nintersphinx_mapping = {"shop": ("https://shop.example/", "../site/objects.inv")}',
      "rst/index.rst":
        "T\n=\n\n:mod:`shop` :class:`shop._impl.Cart` :meth:`shop.Cart.add` :attr:`shop.Cart.size` :ref:`Setup` :doc:`shop:my guide/start`",
    });
    await project.run(["build"]);
    expect(await sphinx(project)).toMatchObject({ status: 0, stderr: "" });
    const page = "https://shop.example/my%20guide/start.html";
    expect(hrefs(project.read("html/index.html"), "https://shop")).toEqual(
      ["#shop", "#shop.Cart", "#shop.Cart.add", "#shop.Cart.size", "#Setup", ""].map((id) => page + id),
    );
  });

  test("we link into the inventory that it wrote, over HTTP", async () => {
    const project = makeProject({
      "rst/conf.py": 'project = "Frames"',
      "rst/index.rst":
        ".. _Intro:\n\nWelcome in\n==========\n\n.. py:module:: frames\n\n.. py:class:: Frame\n\n.. glossary::\n\n   Wide Table\n      Has columns.",
      "src/shop.py":
        'import frames as fr\ndef load() -> fr.Frame:\n    """A :term:`wide table` from :mod:`frames`; see :ref:`intro`."""',
      "docs/index.md": "::: shop",
    });
    expect((await sphinx(project)).status).toBe(0);
    const server = createServer((_, response) => response.end(readFileSync(project.path("html/objects.inv"))));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/`;

    expect(await project.run(["build", "--inventory", url])).toMatchObject({ status: 0, stderr: "" });
    const html = project.read("site/index.html");
    expect(hrefs(html, url)).toEqual(
      ["frames.Frame", "term-Wide-Table", "module-frames", "intro"].map((id) => `${url}index.html#${id}`),
    );
    expect(html).toContain(">Welcome in</a>");
  });
});
