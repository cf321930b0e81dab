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
  [["shop", "--fail-under", "most"], "from 0 to 100"],
])("%j is exit 2", async (args, message) => {
  expect(await shop().run(["lint", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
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
