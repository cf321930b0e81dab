import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const files = {
  "src/shop/__init__.py": 'from ._cart import Cart\nfrom money import Price\n__all__ = ["Cart", "Price"]',
  "src/shop/_cart.py": `from dataclasses import dataclass, field
@dataclass
class Cart:
    """A cart."""
    size: int = field(default=3)
    def add(self, item: str) -> None:
        """Add an item.

        Args:
            item: What to add.
        """
`,
  "src/money.py": "class Price: ...\nglobals()['RATE'] = 2",
};

async function dumped(project, ...args) {
  const { status, stdout, stderr } = await project.run(["dump", ...args]);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("dumps packages by name or by path", async () => {
  const project = makeProject(files);
  const { shop, money } = await dumped(project, "shop", "src/money.py", "-X");
  expect(shop.members.Cart).toMatchObject({ kind: "alias", target_path: "shop._cart.Cart" });
  expect(shop.members._cart.members.Cart.members.__init__.parameters[1]).toMatchObject({ name: "size", default: "3" });
  expect(Object.keys(money.members)).toEqual(["Price"]);
});

test("a dump builds the same page as the sources", async () => {
  const project = makeProject({ ...files, "docs/index.md": "::: shop.Cart\n" });
  await project.run(["dump", "shop", "-o", "dumps/{package}.json"]);
  await project.run(["build", "-s", "src", "--out", "a"]);
  await project.run(["build", "-s", "dumps/shop.json", "--out", "b"]);
  expect(project.read("b/index.html")).toContain("What to add.");
  expect(project.read("b/index.html")).toBe(project.read("a/index.html"));
});

test("takes Griffe's flags", async () => {
  const project = makeProject({
    ...files,
    "src/money-stubs/__init__.pyi": "STUBBED: int",
    "mark.mjs":
      "export default ({ word }) => ({ name: 'mark', onClass(_, context) { context.extra().word = word; context.logger.info('Hi'); } });",
  });
  const extensions = '[{"mark.mjs": {"word": "seen"}}]';
  const { shop, money } = await dumped(project, "shop", "-U", "-B", "-f", "-d", "google", "-e", extensions);
  expect(shop.members._cart.members.Cart.members.add.docstring.parsed[1].value).toMatchObject([
    { name: "item", description: "What to add." },
  ]);
  expect(money.members).toMatchObject({ STUBBED: {}, Price: { repydoc: { extra: { mark: { word: "seen" } } } } });
  expect((await dumped(project, "money", "-x")).money.members.RATE.value).toBe("2");
  expect((await dumped(project, "colorsys", "-y")).colorsys.members.rgb_to_hsv.kind).toBe("function");
  const { stderr } = await project.run(["dump", "money", "-S", "-L", "info", "-e", "mark.mjs"]);
  expect(stderr).toBe("info  mark: Hi\n      1 module\n      1 class\n");
});

test.each([
  [["shpo", "money"], 1, "did you mean `shop`?", ["money"]],
  [["money", "-e", "gone.js"], 1, "Cannot load the extension `gone.js`", []],
  [["money", "-e", "[oops"], 2, "`--extensions` is not valid JSON", []],
  [["money", "-f", "-D", '{"nonsense": 1}'], 2, "Unknown docstring option", []],
  [["money", "-x", "-X"], 2, "cannot be used with", []],
  [["money", "-o", "src/money.py"], 2, "not written over a Python file", []],
  [["money", "-d", "numpy"], 0, "parsed only with `--full`", ["money"]],
])("dump %j says what is wrong", async (args, expected, message, written) => {
  const { status, stdout, stderr } = await makeProject(files).run(["dump", ...args]);
  expect(stderr).toContain(message);
  expect([status, Object.keys(JSON.parse(stdout || "{}"))]).toEqual([expected, written]);
});

test("shows an object", async () => {
  expect((await makeProject(files).run(["show", "shop.Cart"])).stdout).toBe(`class shop.Cart
Cart(size: int = 3)
src/shop/_cart.py:2  dataclass

    A cart.

size      attribute
add       function    Add an item.
__init__  function
`);
});

test("a docstring that opens with a section has no summary to show", async () => {
  const project = makeProject({ "kiln.py": 'def fire(heat):\n    """\n    Args:\n        heat: How hot.\n    """\n' });
  expect((await project.run(["show", "kiln"])).stdout).toMatch(/^fire {2}function$/m);
});

test("shows a tree", async () => {
  expect((await makeProject(files).run(["show", "shop", "--tree"])).stdout).toBe(`module shop
├── class Cart
│   ├── size: int = 3
│   ├── def add(self, item: str) -> None
│   └── def __init__(self, size: int = 3) -> None
└── class Price
`);
});

test("show suggests a name, and prints no control characters", async () => {
  const project = makeProject({ "odd.py": 'def wipe(): "\\x1b[2J"' });
  expect(await project.run(["show", "odd.wpie"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("did you mean `odd.wipe`?"),
  });
  expect((await project.run(["show", "odd.wipe"])).stdout).toContain("\uFFFD[2J");
});
