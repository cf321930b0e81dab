import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { writeInventory } from "repydoc/inventory";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const inventoryOf = (...names) =>
  writeInventory({
    project: "Lang",
    version: "1",
    items: names.map((name) => ({ name, domain: "py", role: "class", priority: 1, uri: name })),
  });
const config = (more) => `inventories: [{ url: lang.inv, base_url: "https://lang.example/" }]\n${more}`;
const cart = (base, words) =>
  `from pkg.base import *\nclass Cart(${base}):\n    """${words}"""\n    def open(self, size: int): ...\n`;

/** Each file and the states that it may be in, the first to start with. They lean on each other in every way. */
const states = {
  "src/pkg/__init__.py": [
    "from .cart import Cart",
    '"""Top."""\nfrom .cart import Cart as Bag',
    "from .till import *\nfrom .cart import *",
  ],
  "src/pkg/base.py": [
    'class Base:\n    def open(self):\n        """Opens."""',
    'class Base:\n    """Based."""\n    def open(self):\n        """Opens [wide][Base]."""',
    undefined,
  ],
  "src/pkg/cart.py": [
    cart("Base", "A cart."),
    cart("", "See [pkg.till.pay][]."),
    cart("Base", "![A plan](plan.png)"),
    "class Cart(:\n",
  ],
  "src/pkg/cart.pyi": [undefined, "class Cart:\n    def open(self, size: float) -> None: ..."],
  "src/pkg/plan.png": [undefined, "one", "two"],
  "src/pkg/till.py": [
    'from pkg.cart import Cart\ndef pay(cart: Cart):\n    """Pay."""',
    'def pays(n: str):\n    """Pay a :class:`.Cart`."""',
    undefined,
  ],
  "src/pkg/deep/down.py": [undefined, '"""Down, to [Start][]."""'],
  "docs/index.md": [
    "[a][pkg.Cart], [b][pkg.Bag], [c][pkg.till.pay]",
    "# Home\n\n[Start][] and [the end](guide.md#end)",
    "::: pkg.deep.down",
  ],
  "docs/guide.md": ["# Guide\n\n## Start", "# Renamed\n\n## End\n\n[pkg.cart.Cart][]", undefined],
  "docs/cart.md": ["::: pkg.cart", "::: pkg.cart.Cart\n  backlinks: flat\n  inherited_members: true", undefined],
  "docs/more/till.md": ["::: pkg\n  show_submodules: true", undefined, "::: pkg.till"],
  "repydoc.config.yaml": [config(""), config("options: { show_source: true }"), config("api: [pkg]")],
  "lang.inv": [inventoryOf("int"), inventoryOf("str", "float"), "damaged"],
};
const names = Object.keys(states);
const edit = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .tuple(fc.constantFrom(...names), fc.nat(11))
      .map(([file, pick]) => ({ file, content: states[file][pick % states[file].length] })),
  },
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(["docs/cart.md", "docs/more/cart.md"], ["src/pkg/till.py", "src/pkg/desk.py"])
      .map((rename) => ({ rename })),
  },
);

function filesIn(folder) {
  const paths = existsSync(folder)
    ? readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile())
    : [];
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "latin1")]));
}

function start() {
  const project = makeProject(
    Object.fromEntries(names.filter((name) => states[name][0] !== undefined).map((name) => [name, states[name][0]])),
  );
  const build = (out, ...flags) => project.run(["build", "--out", out, ...flags]);
  async function expectSameAsClean(step) {
    rmSync(project.path("clean"), { recursive: true, force: true });
    const [kept, clean] = await Promise.all([build("kept"), build("clean", "--no-cache")]);
    expect({ status: kept.status, stderr: kept.stderr }, step).toEqual({ status: clean.status, stderr: clean.stderr });
    if (clean.status === 0) expect(filesIn(project.path("kept")), step).toEqual(filesIn(project.path("clean")));
    return clean.status === 0;
  }
  return { project, build, expectSameAsClean };
}

// `EDITS=500 FUZZ_SEED=7 npx vitest run incremental` goes further.
test("after random edits, a build from the cache equals a clean one, warnings included", async () => {
  const { project, expectSameAsClean } = start();
  const edits = fc.sample(edit, { numRuns: Number(process.env.EDITS ?? 30), seed: Number(process.env.FUZZ_SEED ?? 1) });
  let built = Number(await expectSameAsClean("at the start"));
  for (const [index, { file, content, rename }] of edits.entries()) {
    if (rename && existsSync(project.path(rename[0]))) renameSync(...rename.map(project.path));
    else if (file && content === undefined) rmSync(project.path(file), { force: true });
    else if (file) project.write(file, content);
    if (await expectSameAsClean(`after edit ${index}, of ${file ?? rename}`)) built++;
    // Directives for what is gone are errors, after which nothing is written to compare.
    else
      for (const name of names.filter((it) => it.startsWith("src") && states[it][0]))
        project.write(name, states[name][0]);
  }
  expect(built).toBeGreaterThan(edits.length / 3);
});

test("only the pages that read a changed file are made again", async () => {
  const { project, build } = start();
  const store = () => {
    const folder = project.path(".cache/repydoc/store");
    return new Set(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8")));
  };
  await build("site");
  const before = store();
  project.write("src/pkg/till.py", states["src/pkg/till.py"][0].replace("Pay.", "Pay up."));
  await build("site");
  const remade = [...store()]
    .filter((entry) => !before.has(entry))
    .flatMap((entry) => /"page":"([^"]+\.html)"/.exec(entry)?.[1] ?? []);
  expect(remade).toContain("more/till.html");
  expect(remade).not.toContain("cart.html");
  expect(remade).not.toContain("guide.html");
});

test("a cache that is damaged, cut short, shared or no folder costs nothing but time", async () => {
  const { project, build, expectSameAsClean } = start();
  await Promise.all([build("one"), build("two")]);
  expect(await expectSameAsClean("shared")).toBe(true);
  const folder = project.path(".cache/repydoc/store");
  for (const [index, name] of readdirSync(folder).entries()) {
    const text = readFileSync(join(folder, name), "utf8");
    writeFileSync(join(folder, name), index % 2 ? text.slice(0, -9) : text.replaceAll("Cart", "Kart"));
  }
  expect(await expectSameAsClean("damaged")).toBe(true);
  rmSync(project.path(".cache"), { recursive: true });
  project.write(".cache", "");
  expect(await expectSameAsClean("no folder")).toBe(true);
});
