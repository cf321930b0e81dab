import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { takeSnapshot } from "../src/index.ts";
import { compiledModule, folderWith, opened } from "./inspected-package.js";

const cart = `
import codecs
def total(items):
    """Adds it up."""
def ship():
    """Fuvcf vg."""
ship.__doc__ = codecs.encode(ship.__doc__, "rot13")
exec("def made(size=2): 'Made.'")
`;
const sources = { "shop/__init__.py": "from ._lzma import LZMACompressor\n", "shop/cart.py": cart };

async function taken(files) {
  const folder = folderWith(files);
  return { folder, ...(await takeSnapshot(["shop"], { paths: [folder], cwd: folder })) };
}

let kept;
/** A checkout with the snapshot, but with no compiled file and no Python. */
async function deployed(changes, settings) {
  kept ??= (await taken({ ...sources, "shop/_lzma.so": compiledModule() })).text;
  const folder = folderWith({ ...sources, "api.json": kept, ...changes });
  return { folder, ...(await opened(folder, { snapshot: "api.json", python: "no-such-python", ...settings })) };
}

test("a snapshot holds only what the sources do not give", async () => {
  const { text } = await taken({ "shop/__init__.py": "", "shop/cart.py": cart });
  expect(text.replace(/"[\da-f]{12}"/g, '"…"')).toBe(`{"repydoc_snapshot": 1, "inspected": ["shop"], "modules": [
 {"name": "shop", "sources": "…"},
 {"name": "shop.cart", "sources": "…", "members": [
  {"name": "ship", "doc": ["Ships it."], "replaces": "…"},
  {"name": "made", "kind": "function", "parameters": [{"name": "size", "default": "2"}], "doc": ["Made."]}
 ]}
]}
`);
});

test("it is the same in any folder and in every run", async () => {
  const files = {
    "shop/__init__.py": `
for name in {"a", "b", "c", "d", "e"}:
    globals()[name] = {"x", "y", "z"}
exec("def load(path=__file__, missing=object(), inner=[object()]): ...")
load.__doc__ = f"Reads {__file__} into {object()}."
`,
  };
  const [first, second] = [await taken(files), await taken(files)];
  expect(first.text).toBe(second.text);
  expect(first.text).toContain("Reads …/shop/__init__.py into <object object>.");
  expect(first.text).not.toMatch(/0x|inspect-/);
});

test("it stands in for Python and for compiled files", async () => {
  const { collector, doc, signature } = await deployed();
  expect(["total", "ship", "made"].map((name) => doc(`shop.cart.${name}`))).toEqual([
    "Adds it up.",
    "Ships it.",
    "Made.",
  ]);
  expect([signature("shop.cart.made"), signature("shop.LZMACompressor.compress")]).toEqual(["size=2", "self, data, /"]);
  expect([collector.submodules("shop"), collector.setupProblems]).toEqual([["shop._lzma", "shop.cart"], []]);
});

test("other line endings do not make it stale", async () => {
  const { collector } = await deployed({ "shop/cart.py": cart.replaceAll("\n", "\r\n") });
  expect(collector.setupProblems).toEqual([]);
});

test("a changed or new module makes it stale, and newer words win", async () => {
  const { collector, doc } = await deployed({ "shop/cart.py": cart.replace("Fuvcf vg.", "Newer."), "shop/pay.py": "" });
  expect(collector.setupProblems).toMatchObject([
    { ruleId: "stale-snapshot", severity: "warning", message: expect.stringContaining("`shop.cart`, `shop.pay`; run") },
  ]);
  expect([doc("shop.cart.ship"), doc("shop.cart.made")]).toEqual(["Newer.", "Made."]);
});

test("a watcher sees it go stale, and sees it written again", async () => {
  const { folder, collector, doc, problems } = await deployed();
  expect(problems("shop.cart")).toEqual([]);
  const edit = (name, text) => collector.sources.invalidate([join(folderWith({ [name]: text }, folder), name)]);
  edit("shop/cart.py", `${cart}\n# A remark.`);
  expect([problems("shop.cart"), doc("shop.cart.ship")]).toEqual([
    [expect.stringContaining("older than")],
    "Ships it.",
  ]);
  edit("api.json", readFileSync(join(folder, "api.json"), "utf8").replace("Made.", "Made anew."));
  expect(doc("shop.cart.made")).toBe("Made anew.");
});

test("a missing one is a warning that says what to run", async () => {
  const { collector, doc } = await deployed({}, { snapshot: "other.json", modules: ["shop"] });
  expect(collector.setupProblems).toMatchObject([
    { ruleId: "missing-snapshot", severity: "warning", message: expect.stringContaining("repydoc inspect") },
  ]);
  expect([doc("shop.cart.total"), collector.resolve("shop.cart.made").found]).toEqual(["Adds it up.", false]);
});

const withMembers = (members) =>
  `{"repydoc_snapshot": 1, "inspected": [], "modules": [{"name": "shop", "members": ${members}}]}`;

test.each([
  ["<<<<<<< HEAD", "it is not JSON"],
  ["null", "it is some other JSON file"],
  ['{"repydoc_snapshot": 2}', "it has format 2, and this repydoc reads format 1; update repydoc"],
  [withMembers('[{"name": "a", "doc": "text"}]'), "it is damaged at `modules.0.members.0.doc`"],
  [withMembers('[{"name": "../a", "kind": "class"}]'), "it is damaged at `modules.0.members.0.name`"],
  [withMembers(`${'[{"name": "a", "members": '.repeat(99)}[]${"}]".repeat(99)}`), "it is damaged at"],
])("one that cannot be read is an error: %#", async (text, cause) => {
  const { collector } = await deployed({ "api.json": text });
  expect(collector.setupProblems).toMatchObject([
    { ruleId: "unreadable-snapshot", severity: "error", message: expect.stringContaining(cause) },
  ]);
});

test("none is taken of a package that cannot be imported", async () => {
  const { text, problems } = await taken({ "shop/__init__.py": "import no_such_library" });
  expect([text, problems.map(({ severity }) => severity)]).toEqual([undefined, ["warning", "error"]]);
});
