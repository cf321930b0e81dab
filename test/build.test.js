import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { readInventory, writeInventory } from "repydoc/inventory";
import { describe, expect, test } from "vitest";
import { execute, makeProject, repository } from "./support/project.js";

const shop = {
  "src/shop/__init__.py": 'def buy(count: int):\n    """Buy."""',
  "docs/index.md": "[Buy][shop.buy]",
  "docs/api/shop.md": "::: shop",
};

test("with no arguments, docs and src become a site with an inventory", async () => {
  const project = makeProject(shop);
  expect(await project.run(["build"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toContain('href="api/shop.html#shop.buy"');
  expect(readInventory(readFileSync(project.path("site/objects.inv"))).items).toContainEqual(
    expect.objectContaining({ name: "shop.buy", role: "function", uri: "api/shop.html#shop.buy" }),
  );
});

test("--api needs no pages, and --inventory links outward", async () => {
  const items = [{ name: "int", domain: "py", role: "class", priority: 1, uri: "https://lang.example/int" }];
  const project = makeProject({
    "lib/shop.py": shop["src/shop/__init__.py"],
    "a.inv": writeInventory({ project: "", version: "", items }),
  });
  expect(
    (await project.run(["build", "--api", "shop", "-s", "lib", "--inventory", "a.inv", "--out", "out"])).status,
  ).toBe(0);
  const pages = readdirSync(project.path("out"), { recursive: true }).filter((file) => file.endsWith(".html"));
  expect(pages).toContain("index.html");
  expect(pages.map((page) => project.read(join("out", page))).join()).toContain('href="https://lang.example/int"');
});

describe("problems", () => {
  test("all of a run are reported, each at its line, and an error leaves the last site", async () => {
    const project = makeProject(shop);
    await project.run(["build"]);
    project.write("docs/a.md", "\n::: shop.bye");
    project.write("docs/index.md", "Changed [x][shop.by].");
    project.write("src/shop/__init__.py", 'def buy():\n    """Buy.\n\n    See [it][shop.sell].\n    """');
    const { status, stderr } = await project.run(["build"]);
    expect(status).toBe(1);
    expect(stderr.split("\n")).toEqual([
      expect.stringMatching(/^docs\/a.md:2:1 {2}error {2}.*did you mean `shop.buy`\? {2}unknown-object$/),
      "docs/index.md:1:9  warning  Cannot find `shop.by`; did you mean `shop.buy`?  unresolved-reference",
      "src/shop/__init__.py:4:9  warning  Cannot find `shop.sell`  unresolved-reference",
      "",
    ]);
    expect(project.read("site/index.html")).not.toContain("Changed");
  });

  test("a formula that cannot be typeset is reported at its line in the Python file", async () => {
    const project = makeProject({ "shop.py": 'r"""Sums.\n\nSee :math:`\\frac{1`.\n"""', "docs/index.md": "::: shop" });
    expect((await project.run(["build"])).stderr).toMatch(/^shop.py:3 {2}warning {2}Cannot typeset/);
  });

  test("a warning fails only under --strict", async () => {
    const project = makeProject({ ...shop, "docs/index.md": "[x][shop.nope]" });
    expect((await project.run(["build"])).status).toBe(0);
    expect((await project.run(["build", "--strict"])).status).toBe(1);
  });

  test.each([
    [["build", "--wat"], 2, "unknown option"],
    [["build", "nowhere"], 2, "no such folder"],
    [["build", "--config", "none.json"], 1, "no such config file"],
    [["build", "--api", "shpo"], 1, "did you mean `shop`"],
  ])("%j exits with %i, in a line", async (args, status, words) => {
    const result = await makeProject(shop).run(args);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(words) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe("sources are safe", () => {
  test.each([".", "docs", "src", "src/shop", "link"])("--out %s is refused", async (out) => {
    const project = makeProject(shop);
    symlinkSync(project.path("docs"), project.path("link"));
    expect(await project.run(["build", "--out", out])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("unsafe-output"),
    });
    expect(existsSync(project.path(`${out}/index.html`))).toBe(false);
  });

  test("stale pages go, but only files that a build wrote", async () => {
    const project = makeProject({ ...shop, "docs/old.md": "Old.", "site/CNAME": "docs.example" });
    await project.run(["build"]);
    expect(existsSync(project.path("site/old.html"))).toBe(true);
    rmSync(project.path("docs/old.md"));
    await project.run(["build"]);
    expect(existsSync(project.path("site/old.html"))).toBe(false);
    expect(project.read("site/CNAME")).toBe("docs.example");
  });
});

test("the start script passes its arguments on, from the folder where it was typed", async () => {
  const project = makeProject(shop);
  const env = { ...process.env, INIT_CWD: project.root, XDG_CACHE_HOME: project.path(".cache") };
  expect(
    (await execute(process.execPath, ["scripts/start.js", "build", "--out", "here"], { cwd: repository, env })).status,
  ).toBe(0);
  expect(project.read("here/api/shop.html")).toContain("Buy.");
});

test("the example site builds with no warning", async () => {
  const project = makeProject();
  const result = await project.run(["build", "--strict", "--no-cache", "--out", project.path("site")], {
    cwd: join(repository, "fixtures/shop"),
  });
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/payments.html")).toContain("#shop.payments.Declined");
});
