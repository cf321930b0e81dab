import { resolve } from "node:path";
import { expect, test } from "vitest";
import { collect } from "./collect.js";

test("a package comes before a module, and an earlier path before a later", async () => {
  const files = {
    "a.py": '"Module."',
    "a/__init__.py": '"Package."',
    "b/c.py": "",
    "/lib/a.py": '"Later."',
    "/lib/b.py": '"Regular."',
  };
  const { doc } = await collect(files, { paths: ["/src", "/lib"] });
  expect([doc("a"), doc("b")]).toEqual(["Package.", "Regular."]);
});

test.each([
  ["native", {}],
  ["pkgutil", { "space/__init__.py": '__path__ = __import__("pkgutil").extend_path(__path__, __name__)' }],
])("a %s namespace package spans the paths", async (_, more) => {
  const files = {
    "space/a/__init__.py": "",
    "space/data/a.txt": "",
    "/lib/space/b.py": "",
    "/lib/space/0001_first.py": "",
    "docs/a.md": "",
    ...more,
  };
  const { collector } = await collect(files, { paths: ["/src", "/lib"] });
  expect(collector.submodules("space")).toEqual(["space.0001_first", "space.a", "space.b"]);
  expect([collector.hasPackage("space"), collector.hasPackage("docs")]).toEqual([true, false]);
});

test.each(["pkg", "/lib/pkg-stubs"])(
  "a stub in %s gives the types, the source the prose and defaults",
  async (folder) => {
    const { show, doc, get } = await collect(
      {
        "pkg/__init__.py": 'def scale(factor=2):\n    "Scale."\ndef pick(x): "Pick."',
        [`${folder}/__init__.pyi`]: `
      from typing import overload
      def scale(factor: float = ...) -> None: ...
      @overload
      def pick(x: int): ...
      @overload
      def pick(x: str): ...
    `,
        [`${folder}/native.pyi`]: "LIMIT: int",
      },
      { paths: ["/src", "/lib"] },
    );
    expect([show("pkg.scale"), doc("pkg.scale"), show("pkg.native.LIMIT")]).toEqual([
      "(factor: float = 2) -> None",
      "Scale.",
      "LIMIT: int",
    ]);
    expect(get("pkg.pick")).toMatchObject({ overloads: { length: 2 }, docstring: { text: "Pick." } });
  },
);

test("what a stub declares and its source only imports keeps its prose", async () => {
  const { show, doc } = await collect({
    "pkg/__init__.py": "from ._impl import Cart, make\nfrom ._more import *\nnew = make",
    "pkg/__init__.pyi": "class Cart:\n    def add(self, n: int = ...): ...\ndef new(): ...\ndef more(): ...",
    "pkg/_impl.py": 'class Cart:\n    def add(self, n=1): "Add."\ndef make(): "Make."',
    "pkg/_more.py": 'def more(): "More."',
  });
  expect(["Cart.add", "new", "more"].map((name) => doc(`pkg.${name}`))).toEqual(["Add.", "Make.", "More."]);
  expect(show("pkg.Cart.add")).toBe("(self, n: int = 1)");
});

test("`.pth` files and editable installs add to the search", async () => {
  const { doc } = await collect({
    "a.pth": "# note\n../home/a\n/gone\nimport os",
    "__editable__.b.pth": "import __editable___b_finder; __editable___b_finder.install()",
    "__editable___b_finder.py": "MAPPING: dict[str, str] = {'b': '/home/renamed', 'c': '/home/c'}",
    "/home/a/a.py": '"A."',
    "/home/renamed/__init__.py": '"B."',
    "/home/c.py": '"C."',
  });
  expect(["a", "b", "c"].map(doc)).toEqual(["A.", "B.", "C."]);
});

test("an editable install by meson-python has each module where Meson's plan says", async () => {
  const to = (path) => ({ destination: `{py_platlib}/${path}` });
  const { doc, collector } = await collect({
    "my-kiln-editable.pth": "import _my_kiln_editable_loader",
    "_my_kiln_editable_loader.py": `def install(package, names, path): ...\ninstall(\n    'my-kiln',\n    {'kiln', 'solo'},\n    "/home/o'k/build",\n    ['ninja'],\n    False,\n)`,
    "/home/o'k/build/meson-info/intro-install_plan.json": JSON.stringify({
      python: {
        "/home/lib/__init__.py": to("kiln/__init__.py"),
        "/home/lib/door.py": to("kiln/door.py"),
        "/home/solo.py": to("solo.py"),
        "/home/lib/cones.csv": to("kiln/cones.csv"),
      },
      configure: { "/home/o'k/build/version.py": to("kiln/version.py") },
      install_subdirs: { "/home/more": to("kiln/parts") },
    }),
    "/home/lib/__init__.py": '"Kiln."',
    "/home/lib/door.py": '"Door."',
    "/home/solo.py": '"Solo."',
    "/home/o'k/build/version.py": '"Version."',
    "/home/more/__init__.py": '"Parts."',
  });
  expect(["kiln", "kiln.door", "solo", "kiln.version", "kiln.parts"].map(doc).join("")).toBe(
    "Kiln.Door.Solo.Version.Parts.",
  );
  expect(collector.submodules("kiln")).toEqual(["kiln.door", "kiln.parts", "kiln.version"]);
});

test("without paths: src, the folder itself, then the environment", async () => {
  const files = { "/p/src/a.py": "", "/p/.venv/lib/python3.13/site-packages/b.py": "" };
  const { collector } = await collect(files, { paths: undefined, cwd: "/p" });
  expect(collector.paths).toEqual(
    ["/p/src", "/p", "/p/.venv/lib/python3.13/site-packages"].map((path) => resolve(path)),
  );
});

test("a search path that is absent is a problem of the set-up", async () => {
  const { collector } = await collect("", { paths: ["/src", "gone"] });
  expect(collector.setupProblems).toMatchObject([
    { severity: "warning", message: `The search path \`${resolve("/gone")}\` does not exist or cannot be read` },
  ]);
});

test("a folder under the search paths has a collector of its own, and no other folder does", async () => {
  const { collector } = await collect({ "pkg.py": '"New."', "1.6/pkg.py": '"Old."', "/out/pkg.py": "" });
  expect(collector.within("1.6").resolve("pkg").object.docstring.text).toBe("Old.");
  expect(["../out", "/out", "1.7"].map((folder) => collector.within(folder))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("opens only the files that a question needs, once", async () => {
  const { get, opened } = await collect({
    "pkg/__init__.py": "from .a import f\nfrom .b import g",
    "pkg/a.py": "from .c import Hint\ndef f(x: Hint): ...",
    "pkg/b.py": "def g(): ...",
    "pkg/c.py": "class Hint: ...",
  });
  expect(get("pkg.f")).toBe(get("pkg.a.f"));
  expect(opened).toEqual(["pkg/__init__.py", "pkg/a.py"]);
});

test("an edit reaches what stands on the file, and nothing else", async () => {
  const { collector, get, show, edit } = await collect({
    "base.py": "from dataclasses import dataclass\n@dataclass\nclass A:\n    a: int",
    "box.py": "from dataclasses import dataclass\nfrom base import A\n@dataclass\nclass B(A):\n    b: int",
    "other.py": "def f(): ...",
  });
  const untouched = get("other.f");
  expect(show("box.B")).toBe("(a: int, b: int)");
  collector.sources.tracker.track("page", () => get("box.B"));
  collector.sources.tracker.track("broken page", () => collector.resolve("later.f"));
  const stale = edit("base.py", "from dataclasses import dataclass\n@dataclass\nclass A:\n    z: str");
  expect([stale.has("page"), stale.has("broken page"), show("box.B")]).toEqual([true, false, "(z: str, b: int)"]);
  expect(edit("later/__init__.py", "def f(): ...").has("broken page")).toBe(true);
  expect(show("later.f")).toBe("()");
  expect(get("other.f")).toBe(untouched);
});
