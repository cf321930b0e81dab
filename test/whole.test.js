import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { readInventory } from "../dist/inventory.js";
import { browserTest, openTab } from "./site/support.js";
import { makeProject } from "./support/project.js";

const build = ["build", "--api", "pkg", "-s", "src"];

test("a build ends with one note of its gaps, which `--strict` ignores", async () => {
  const project = makeProject({
    "src/pkg/__init__.py": "from ._native import A, B, C\n__all__ = ['A', 'B', 'C', 'late']",
    "src/pkg/_native.abi3.so": "",
  });
  const { status, stderr, stdout } = await project.run([...build, "--strict"]);
  expect([status, stdout]).toEqual([0, "Built 1 page. Open site/index.html\n"]);
  expect(stderr).toBe(
    "note  The sources do not tell all of 4 objects: `pkg.A`, `pkg.B`, `pkg.C` and 1 more. " +
      "`inspect: { modules: [pkg] }` in the config gets them from Python, and `repydoc gaps` lists each with its reason  gaps\n",
  );
  const { stdout: listed } = await project.run(["gaps", ...build.slice(1)]);
  expect(listed.split("\n").slice(2)).toEqual([
    "src/pkg/__init__.py:1  pkg.C  `pkg._native` is compiled",
    "src/pkg/__init__.py  pkg.late  it is made when the package is imported",
    "4 gaps.",
    "",
  ]);
  // The second build takes its pages from the cache.
  expect((await project.run(build)).stderr).toBe(stderr);
});

test("every public name leads somewhere in objects.inv", async () => {
  const project = makeProject({
    "src/pkg/__init__.py": "from .boats import Yacht\nCruiser = Yacht\n__all__ = ['Yacht', 'Cruiser']",
    "src/pkg/boats.py": `
class _Hull:
    def paddle(self):
        "Paddles."
class Boat(_Hull):
    def moor(self):
        "Moors."
class Yacht(Boat):
    "A yacht."
    def polish(self): ...
`,
    "src/pkg/test/test_boats.py": 'def test_it():\n    "Tests."',
  });
  await project.run(build);
  const { items } = readInventory(readFileSync(project.path("site/objects.inv")));
  const places = Object.fromEntries(items.map(({ name, uri }) => [name, uri]));
  expect(places).toMatchObject({
    "pkg.Yacht.moor": "api/pkg/boats.html#pkg.boats.Boat.moor",
    "pkg.Yacht.paddle": "api/pkg/boats.html#pkg.boats.Boat.paddle",
    "pkg.Yacht.polish": "api/pkg/index.html#pkg.Yacht.polish",
    "pkg.Cruiser.moor": "api/pkg/boats.html#pkg.boats.Boat.moor",
    "pkg.boats.Yacht.paddle": "api/pkg/boats.html#pkg.boats.Boat.paddle",
  });
  expect(Object.keys(places).filter((name) => name.includes("test"))).toEqual([]);
});

test("a member of a base is linked at home, and failing that at an heir", async () => {
  const heirs = "class Pear(Tree, _Fruit): ...\nclass Quince(Tree, _Fruit): ...";
  const project = makeProject({
    "src/pkg.py": `class Tree:\n  def prune(self):\n    "Prunes."\nclass _Fruit:\n  def pick(self):\n    "See [peel][..peel]."\n  def peel(self):\n    "Peels."\n${heirs}`,
    "docs/index.md": "[a][pkg.Tree.prune] [b][pkg._Fruit.pick]",
    "docs/pear.md": "::: pkg.Pear\n    inherited_members: true",
    "docs/quince.md": "::: pkg.Quince",
    "docs/tree.md": "::: pkg.Tree",
  });
  expect((await project.run(["build", "-s", "src"])).stderr).toBe("");
  const links = (page) =>
    Array.from(project.read(`site/${page}.html`).matchAll(/href="([^"]*)"[^>]*class="rp-ref"/g), (it) => it[1]);
  expect(links("index")).toEqual(["tree.html#pkg.Tree.prune", "pear.html#pkg.Pear.pick"]);
  expect(links("pear")).toEqual(["tree.html#pkg.Tree", "tree.html#pkg.Tree.prune", "#pkg.Pear.peel"]);
  expect(links("quince")).toEqual(["tree.html#pkg.Tree", "#pkg.Quince.peel"]);
});

browserTest("a link from before a module was split leads to its object", async () => {
  const long = (name) => `class ${name}:\n  "${"Words. ".repeat(10_000)}"\n  def go(self):\n    "Goes."\n`;
  const project = makeProject({ "src/pkg/__init__.py": "", "src/pkg/big.py": long("Big") + long("Bigger") });
  await project.run(build);
  const at = (file) => `${pathToFileURL(project.path("site/api/pkg"))}/${file}`;
  const tab = await openTab(at("big.html#pkg.big.Bigger.go"));
  await expect.poll(() => tab.url(), { timeout: 20_000 }).toBe(at("big/Bigger.html#pkg.big.Bigger.go"));
});

test("names made through `globals()`, and a declaration that only stubs import, are gaps", async () => {
  const project = makeProject({
    "src/pkg/__init__.py": "from .core import sin\n__all__ = ['sin', 'ops', 'read']",
    "src/pkg/__init__.pyi": "sin: object",
    "src/pkg/core.py": "from ._native import *",
    "src/pkg/core.pyi": "from pkg import sin as sin",
    "src/pkg/_native.abi3.so": "",
    "src/pkg/ops.py": '"Operations."\nfor name in registry():\n    globals()[name] = wrap(name)',
    "src/pkg/read.py": 'for name in "ab":\n    def made(): pass\n    made.__doc__ = name\n    globals()[name] = made',
  });
  const { stdout } = await project.run(["gaps", ...build.slice(1)]);
  expect(stdout).toContain("pkg.sin  it is made when the package is imported");
  expect(stdout).toContain("pkg.ops  it adds names to `globals()` as it runs");
  expect(stdout).not.toContain("pkg.read");
});
