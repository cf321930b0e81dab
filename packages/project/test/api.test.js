import { memorySources } from "@repydoc/sources";
import { expect, test } from "vitest";
import { createHostProject } from "../src/index.ts";

async function generate(files, config = {}) {
  const sources = memorySources(Object.fromEntries(Object.entries(files).map(([path, text]) => [`/p/${path}`, text])));
  const options = { cwd: "/p", config: false, cache: false, paths: ["src"], api: "pkg", ...config };
  const { pages } = (await createHostProject(options, { sources })).apiPages();
  return { pages, files: pages.map((page) => page.file), page: (file) => pages.find((page) => page.file === file) };
}

const words = (size) => `"""${"Word. ".repeat(size / 6)}"""`;
const classOf = (name, size, methods = ["a"]) =>
  `class ${name}:\n${methods.map((method) => `    def ${method}(self):\n        ${words(size)}\n`).join("")}`;

test("a large module's sizable classes get pages, and a large class's documented members do", async () => {
  const large = `${classOf("Frame", 20_000, ["merge", "index", "con", "__len__"])}    def bare(self): ...\n`;
  const { files, page } = await generate({ "src/pkg/__init__.py": large + classOf("Row", 4000) + classOf("Cell", 60) });
  expect(files).toEqual([
    ...["pkg/index.md", "pkg/Frame/index.md"],
    ...["pkg/Frame/con-page.md", "pkg/Frame/index-page.md", "pkg/Frame/merge.md", "pkg/Row.md"],
  ]);
  expect(page("pkg/Frame/index.md").otherFile).toBe("pkg/Frame.md");
  expect(page("pkg/Frame/merge.md")).toMatchObject({ title: "pkg.Frame.merge", parent: "pkg/Frame/index.md" });
});

test("a name that is taken says what it holds, and knows the address that it had", async () => {
  const { files, page } = await generate({
    "src/pkg/__init__.py": classOf("Cart", 65_000) + classOf("Till", 65_000),
    "src/pkg/cart.py": "",
    "src/pkg/Aisle/left.py": "",
    "src/pkg/aisle/right.py": "",
  });
  expect(files).toEqual([
    ...["pkg/index.md", "pkg/Aisle/index.md", "pkg/Aisle/left.md", "pkg/aisle-module/index.md"],
    ...["pkg/aisle-module/right.md", "pkg/cart.md", "pkg/Cart-class.md", "pkg/Till.md"],
  ]);
  expect(["pkg/Cart-class.md", "pkg/aisle-module/index.md"].map((file) => page(file).otherFile)).toEqual([
    "pkg/Cart-2.md",
    "pkg/aisle-2/index.md",
  ]);
});

test("no file or folder has a name that Windows reserves", async () => {
  const sources = { "src/pkg/__init__.py": "def f(): ...", "src/pkg/aux/nul.py": "", "src/pkg/COM1.py": "" };
  const layout = { dir: "prn", sections: [{ contents: [{ kind: "page", path: "con", contents: ["pkg.f"] }] }] };
  const { files, pages } = await generate(sources, { api: [layout, "pkg"] });
  expect(files).toEqual([
    ...["prn-page/index.md", "prn-page/con-page.md"],
    ...["pkg/index.md", "pkg/COM1-page.md", "pkg/aux-page/index.md", "pkg/aux-page/nul-page.md"],
  ]);
  expect(pages.flatMap((page) => page.otherFile ?? [])).toEqual(["pkg/aux-page.md"]);
});

test("a module that only holds the version gets no page", async () => {
  const init = 'from .__version__ import __version__\n__all__ = ["__version__"]';
  const { files } = await generate({ "src/pkg/__init__.py": init, "src/pkg/__version__.py": '__version__ = "1"' });
  expect(files).toEqual(["pkg/index.md"]);
});

test("a project with no front page gets one from its README", async () => {
  const sources = { "src/pkg/__init__.py": "", "README.md": "Hello." };
  const first = async (more, config) => (await generate({ ...sources, ...more }, config)).files[0];
  expect(await first()).toBe("index.md");
  expect(await first({ "docs/index.md": "" }, { docs: "docs" })).toBe("pkg/index.md");
  expect(await first({}, { options: { readme: false } })).toBe("pkg/index.md");
});

test("the config's options win over those that generated pages add", async () => {
  const body = async (config) => (await generate({ "src/pkg.py": "" }, config)).pages[0].body;
  expect(await body()).toContain("overview: true");
  expect(await body({ options: { overview: false } })).not.toContain("overview");
  expect(await body({ preset: "mkdocstrings" })).toBe("# ::: pkg:\n");
});
