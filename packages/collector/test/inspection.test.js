import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createCollector } from "../src/index.ts";
import { compiledModule, folderWith, opened, python } from "./inspected-package.js";

const parameters = (object) =>
  object.parameters.map(({ name, default: value }) => (value ? `${name}=${value.text}` : name));

test("a compiled module is found and described, and extensions run on it", async () => {
  const paths = [dirname(python("import _lzma; print(_lzma.__file__)"))];
  expect((await createCollector({ paths })).resolve("_lzma").message).toContain("`_lzma` is compiled");

  const collector = await createCollector({
    paths,
    inspect: true,
    extensions: [{ onClass: (object) => object.labels.push("seen") }],
  });
  const get = (path) => collector.resolve(path).object;
  expect(get("_lzma.LZMADecompressor")).toMatchObject({
    kind: "class",
    labels: ["seen"],
    docstring: { text: expect.stringContaining("decompress") },
  });
  expect(parameters(get("_lzma.LZMADecompressor.decompress"))).toEqual(["self", "data", "max_length=-1"]);
  expect(get("_lzma.LZMADecompressor.eof").labels).toEqual(["property"]);
  expect(get("_lzma.FORMAT_XZ").value.text).toBe("1");
  expect(collector.problems(get("_lzma"))).toEqual([]);
});

test("a module that is built into Python is inspected by name", async () => {
  const collector = await createCollector({ paths: [], inspect: { modules: ["sys"] } });
  expect(parameters(collector.resolve("sys.intern").object)).toEqual(["string"]);
});

const dynamic = `
import pathlib
pathlib.Path(__file__).with_name("ran").touch()
print("noise")
def _make(verb):
    def send(url: str, retries=2): ...
    send.__doc__ = verb.upper() + " it."
    return send
get = _make("get")
globals()["put"] = _make("put")
class Kept:
    """As written."""
`;

test("no code runs unless its module is named", async () => {
  const folder = folderWith({ "web.py": dynamic });
  const collector = await createCollector({ paths: [folder], inspect: true });
  expect([collector.resolve("web.get").object.kind, existsSync(join(folder, "ran"))]).toEqual(["function", false]);
});

test("objects that are made at run time join those of the source", async () => {
  const folder = folderWith({ "web.py": dynamic });
  const collector = await createCollector({ paths: [folder], inspect: { modules: ["web"] } });
  const get = (path) => collector.resolve(path).object;
  expect(get("web.get")).toMatchObject({ kind: "function", line: 9, docstring: { text: "GET it." } });
  expect(parameters(get("web.put"))).toEqual(["url", "retries=2"]);
  expect(get("web.Kept").docstring).toMatchObject({ text: "As written.", line: 12 });
  expect(existsSync(join(folder, "__pycache__"))).toBe(false);
});

test.each([
  ["raise ValueError('no')", {}, "ValueError: no"],
  ["import os; os._exit(3)", {}, "Python ended with status 3"],
  ["while True: pass", { timeout: 0.5 }, "it took more than 0.5 s"],
  ["pass", { python: "no-such-python" }, "`no-such-python` cannot be run (ENOENT)"],
])("a failure to import is a warning, and the source still counts: %s", async (code, options, cause) => {
  const collector = await createCollector({
    paths: [folderWith({ "bad.py": `def f(): ...\n${code}` })],
    inspect: { modules: ["bad"], ...options },
  });
  expect(collector.problems(collector.resolve("bad.f").object)).toMatchObject([
    { severity: "warning", message: `Cannot inspect \`bad\`: ${cause}` },
  ]);
});

/** A line of Python that adds the module's name and its process to a file. */
const leavesTrace = `import os; open("trace", "a").write(f"{__name__} {os.getpid()}\\n")\n`;
const traceIn = (folder) =>
  readFileSync(join(folder, "trace"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(" "));

test("one process imports a package, and leaves out what is no API", async () => {
  const left = ["__main__", "tests/__init__", "tests/helper", "conftest", "benchmarks/speed", "_vendor/six"];
  const names = ["__init__", "cart", "_price", "pay/__init__", "pay/card", ...left];
  const folder = folderWith(Object.fromEntries(names.map((name) => [`shop/${name}.py`, leavesTrace])));
  const { get } = await opened(folder, { modules: ["shop"] });
  for (const path of ["shop.pay.card", "shop.cart", "shop.__main__", "shop.tests.helper"]) get(path);
  const trace = traceIn(folder);
  expect(trace.map(([name]) => name)).toEqual(["shop", "shop.cart", "shop.pay", "shop.pay.card", "shop._price"]);
  expect(new Set(trace.map(([, process]) => process)).size).toBe(1);
});

test("a test module is imported when it is named", async () => {
  const folder = folderWith({ "shop/__init__.py": "", "shop/tests/kit.py": "globals()['made'] = 1" });
  const { get } = await opened(folder, { modules: ["shop.tests.kit"] });
  expect(get("shop.tests.kit.made").value.text).toBe("1");
});

test.each([
  ["crashes", "import ctypes; ctypes.string_at(0)", "Python ended with SIGSEGV"],
  ["hangs without letting Python run", "import re; re.match('(a*)*b', 'a' * 99)", "it took more than 3 s"],
  [
    "crashes when it is asked for a name",
    "import os\n__all__ = ['x']\ndef __getattr__(name):\n  if name == 'x': os._exit(4)\n  raise AttributeError(name)",
    "Python ended with status 4",
  ],
])(
  "a module that %s costs only itself",
  async (_, code, cause) => {
    const folder = folderWith({
      "shop/__init__.py": "",
      "shop/a.py": "try:\n  import shop.bad\nexcept ImportError:\n  pass\nglobals()['before'] = 1",
      "shop/bad.py": `def written(): ...\n${code}`,
      "shop/z.py": "globals()['after'] = 2",
    });
    const { get, problems } = await opened(folder, { modules: ["shop"], timeout: 3 });
    expect([get("shop.a.before").value.text, get("shop.z.after").value.text]).toEqual(["1", "2"]);
    expect(problems("shop.bad.written")).toEqual([`warning: Cannot inspect \`shop.bad\`: ${cause}`]);
    expect(["shop", "shop.a", "shop.z"].flatMap(problems)).toEqual([]);
  },
  30_000,
);

test("the modules that import one that crashes are not tried one by one, nor blamed", async () => {
  const folder = folderWith({
    "shop/__init__.py": leavesTrace,
    "shop/_core.py": "import os; os._exit(5)",
    "shop/a.py": "from . import _core",
    "shop/b.py": "from . import _core",
  });
  const { problems } = await opened(folder, { modules: ["shop"] });
  const warning = "warning: Cannot inspect `shop._core`: Python ended with status 5";
  expect(["shop", "shop.a", "shop.b"].map(problems)).toEqual([[warning], [warning], [warning]]);
  expect(traceIn(folder)).toHaveLength(2);
});

test("a missing dependency is a note, unless the module was named; a mistake is a warning", async () => {
  const folder = folderWith({
    "shop/__init__.py": "",
    "shop/plots.py": "import no_such_library",
    "shop/gpu.py": "from . import _kernels",
    "shop/typo.py": "from .crat import Cart",
  });
  const { problems } = await opened(folder, { modules: ["shop"] });
  expect(problems("shop.plots")).toEqual([
    expect.stringMatching(/^note: .*`shop.gpu`.*`shop.plots` \(.*no_such_library/),
  ]);
  expect(problems("shop.typo")).toEqual([expect.stringMatching(/^warning: .*No module named 'shop.crat'/)]);
  expect((await opened(folder, { modules: ["shop.plots"] })).problems("shop.plots")).toEqual([
    expect.stringMatching(/^warning: /),
  ]);
});

test("a shared library that is no Python module is neither listed nor imported", async () => {
  // It is a true library, but has no entry point of this name.
  const library = compiledModule();
  const folder = folderWith({ "shop/__init__.py": "", "shop/libpack.so": library, "shop/_lzma.so": library });
  const { collector, problems, doc } = await opened(folder, { modules: ["shop"] });
  expect(collector.submodules("shop")).toEqual(["shop._lzma"]);
  expect(doc("shop._lzma.LZMACompressor")).toContain("compressor object");
  expect(["shop", "shop._lzma"].flatMap(problems)).toEqual([]);
});

test("a compiled module adds to its stub, and a class is found where it is, not where it claims to be", async () => {
  const folder = folderWith({
    "shop/__init__.py": "from ._lzma import *",
    "shop/_lzma.so": compiledModule(),
    "shop/_lzma.pyi":
      "class LZMADecompressor:\n  def decompress(self, data: bytes, max_length: int = ...) -> bytes: ...",
  });
  const { get, signature, doc } = await opened(folder, true);
  expect(signature("shop.LZMADecompressor.decompress")).toBe("self, data: bytes, max_length: int = -1");
  expect(get("shop.LZMADecompressor.decompress")).toMatchObject({ line: 2, returns: { text: "bytes" } });
  expect(doc("shop.LZMADecompressor.eof")).toContain("end-of-stream");
  expect(get("shop.LZMAError")).toMatchObject({ path: "shop._lzma.LZMAError", bases: [{ text: "Exception" }] });
});

test("an edit has the package imported again", async () => {
  const folder = folderWith({
    "shop/__init__.py": "from ._size import n\nglobals()['twice'] = 2 * n",
    "shop/_size.py": "n = 1",
  });
  const { collector, get } = await opened(folder, { modules: ["shop"] });
  expect(get("shop.twice").value.text).toBe("2");
  folderWith({ "shop/_size.py": "n = 21" }, folder);
  collector.sources.invalidate([join(folder, "shop/_size.py")]);
  expect(get("shop.twice").value.text).toBe("42");
});

test("a misspelt name in `modules` is told of with the package", async () => {
  const { problems } = await opened(folderWith({ "shop/__init__.py": "" }), { modules: ["shop", "shop.crat"] });
  expect(problems("shop")).toEqual([expect.stringMatching(/^warning: Cannot inspect `shop.crat`: ModuleNotFound/)]);
});
