import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { makeRepository } from "./support/git.js";
import { makeProject, repository } from "./support/project.js";

const source = `"""A shop."""
def buy(item, count):
    """Buy.

    Args:
        item: What.
    """
def sell(): ...
`;
const shop = (files) => makeProject({ "src/shop.py": source, ...files });

test("a mistake has its place, and is exit 1", async () => {
  expect(await shop().run(["lint", "shop"])).toEqual({
    status: 1,
    stderr: "",
    stdout:
      "src/shop.py:6:9  shop.buy: Parameter `count` is not documented  undocumented-parameter\n" +
      "1 mistake. 2 of 3 objects documented (66.6%).\n",
  });
});

test("the formats are those of `check`", async () => {
  const project = shop();
  expect(JSON.parse((await project.run(["lint", "shop", "-f", "json"])).stdout)).toMatchObject([
    { rule: "undocumented-parameter", path: "shop.buy", file: "src/shop.py", line: 6, column: 9 },
  ]);
  expect((await project.run(["lint", "shop", "-v"])).stdout).toContain("\n  > item: What.\n");
  const { stdout } = await project.run(["lint", "shop", "-f", "github"], { env: { GITHUB_WORKSPACE: project.root } });
  expect(stdout).toMatch(/^::warning file=src\/shop\.py,line=6,col=9,/);
});

test("coverage fails only below the limit, which a flag sets over the config", async () => {
  const project = shop({
    "repydoc.config.yaml": "api: shop\nlint: { disable: [undocumented-parameter], fail_under: 60 }",
  });
  expect(await project.run(["lint", "--coverage"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("src/shop.py:8:1  shop.sell: The function has no docstring  missing-docstring\n"),
  });
  expect(await project.run(["lint", "--fail-under", "70"])).toMatchObject({
    status: 1,
    stdout: "No mistakes. 2 of 3 objects documented (66.6%, below 70%).\n",
  });
});

test.each([
  [["shoq"], "did you mean `shop`?"],
  [["shop", "--disable", "nonsense"], "There is no rule `nonsense`"],
  [["shop", "--select", "wrong-defaults"], "did you mean `wrong-default`?"],
  [["shop", "--baseline", "gone.json"], "There is no such baseline"],
  [["shop", "--baseline", "src/shop.py", "--update-baseline"], "Cannot read the baseline"],
  [["shop", "--update-baseline"], "needs `--baseline FILE`"],
  [["shop", "--fail-under", "most"], "from 0 to 100"],
])("%j is exit 2", async (args, message) => {
  expect(await shop().run(["lint", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a baseline hides the old mistakes, wherever they move, and not a new one", async () => {
  const project = shop({ "ci/repydoc.config.yaml": "paths: [../src]\nlint: { baseline: known.json }" });
  const lint = (...flags) => project.run(["lint", "shop", "--config", "ci/repydoc.config.yaml", ...flags]);
  expect((await lint("--update-baseline")).status).toBe(0);
  expect(JSON.parse(readFileSync(project.path("ci/known.json"), "utf8"))).toEqual({
    version: 1,
    mistakes: { "shop.buy": ["undocumented-parameter count"] },
  });
  project.write("src/shop.py", `\n\n${source.replace("count", "count, price")}`);
  expect(await lint()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^.*`price` is not documented.*\n1 mistake \(1 in the baseline\)/),
  });
  project.write("src/shop.py", source.replace(", count", ""));
  expect(await lint()).toMatchObject({ status: 0, stdout: expect.stringContaining("drops 1 mended") });
});

test("a file that cannot be read is exit 2, also behind a re-export, unless it is ignored", async () => {
  const project = makeProject({ "src/shop/__init__.py": "from ._core import buy", "src/shop/_core.py": "def buy(:\n" });
  expect(await project.run(["lint", "shop"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/_core\.py:1:\d+ {2}error {2}Syntax error/),
    stdout: expect.stringContaining("1 file could not be read."),
  });
  expect((await project.run(["lint", "shop", "--ignore", "shop._core"])).status).toBe(0);
});

test("the pre-commit hooks run their commands", async () => {
  const project = makeRepository({ v1: { "src/shop.py": `${source}def rent(): ...` } }, { "src/shop.py": source });
  const said = {};
  for (const { id, entry } of parse(readFileSync(join(repository, ".pre-commit-hooks.yaml"), "utf8"))) {
    said[id] = (await project.run([...entry.split(" ").slice(1), "shop"])).stdout;
  }
  expect(said).toEqual({
    "repydoc-check": expect.stringContaining("1 breaking change"),
    "repydoc-lint": expect.stringContaining("1 mistake"),
  });
});
