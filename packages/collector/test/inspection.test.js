import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createCollector } from "../src/index.ts";

const python = (code) => execFileSync("python3", ["-c", code], { encoding: "utf8" }).trim();
const parameters = (object) =>
  object.parameters.map(({ name, default: value }) => (value ? `${name}=${value.text}` : name));

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "inspect-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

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
