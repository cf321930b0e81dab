import { describe, expect, test } from "vitest";
import { show } from "./show.js";

const method = (name) => `  def ${name}(self):\n    "Does ${name}."\n`;

describe("members of a base that has no page", () => {
  const boats = `class _Hull:\n${method("paddle")}class Boat(_Hull):\n${method("moor")}class _Rig:\n${method("hoist")}class Yacht(Boat, _Rig):\n  "A yacht."`;

  test("are on the first public class that inherits them", async () => {
    expect((await show(boats, "pkg.Boat")).members).toEqual(["moor", "paddle"]);
    const yacht = await show(boats, "pkg.Yacht");
    expect(yacht.members).toEqual(["hoist"]);
    expect(yacht.text).toContain("Inherited from _Rig");
  });

  test.each([{ inherited_members: false }, { preset: "mkdocstrings" }])("are not under %j", async (options) => {
    expect((await show(boats, "pkg.Boat", options)).members).toEqual(["moor"]);
  });

  test.each([
    ["", ["head"]],
    ["__all__ = ['Grid']\n", []],
  ])("include those of a base that is left in an inner package", async (exports, members) => {
    const files = {
      "pkg/__init__.py": "from .core.frame import Frame",
      "pkg/core/frame.py": "from .grid import Grid\nclass Frame(Grid): ...",
      "pkg/core/grid.py": `${exports}class Grid:\n${method("head")}`,
    };
    expect((await show(files, "pkg.Frame")).members).toEqual(members);
  });

  test("do not include another package's", async () => {
    const files = {
      "pkg.py": "from lib import _Hull\nclass Boat(_Hull): ...",
      "lib.py": `class _Hull:\n${method("paddle")}`,
    };
    expect((await show(files, "pkg.Boat")).members).toEqual([]);
  });
});

describe("second names", () => {
  const files = {
    "pkg/__init__.py": `
from ._style import shade, _Pen
class Ledger:
    "A ledger."
    shade = shade
    plain = staticmethod(shade)
    @property
    def size(self):
        "The size."
    length = size
    pen_class = _Pen
Book = Ledger
Pen = _Pen
_shared = _Pen()
draw = _shared.draw
`,
    "pkg/_style.py": `def shade(table, colour):\n  "Shades."\nclass _Pen:\n  "A pen."\n${method("draw")}`,
  };

  test("show the function or property, as Python binds it", async () => {
    const { members, signatures, text } = await show(files, "pkg.Ledger");
    expect(members).toEqual(["size", "length", "shade", "plain"]);
    expect(signatures).toEqual(["shade(colour)", "plain(table, colour)"]);
    expect(text).toContain("length Same as size The size.");
    expect((await show(files, "pkg.draw")).signatures).toEqual(["draw()"]);
  });

  test("link to a public class, and show a private one", async () => {
    const { members, signatures } = await show(files, "pkg");
    expect(members.filter((name) => /^(Book|Pen)/.test(name))).toEqual(["Book", "Pen", "Pen.draw"]);
    expect(signatures).toContain("Book = Ledger");
  });

  test("stay attributes with no words under mkdocstrings' preset", async () => {
    expect((await show(files, "pkg.Ledger", { preset: "mkdocstrings" })).members).toEqual(["size"]);
  });
});

describe("a name in `__all__`", () => {
  const files = {
    "pkg/__init__.py": `
from ._native import Lattice
from other import Tool
__all__ = ["LIMIT", "bell", "Lattice", "Tool", "lazy", "parts"]
LIMIT = 3
class _Bell:
    "A bell curve."
bell = _Bell()
`,
    "pkg/parts.py": '"Parts."',
    "pkg/_native.cpython-313-x86_64-linux-gnu.so": "",
  };

  test("is always shown, and says why it is bare", async () => {
    const { members, text } = await show(files, "pkg");
    expect(members).toEqual(["Lattice", "Tool", "LIMIT", "bell", "lazy"]);
    expect(text).toContain("bell = _Bell() A bell curve.");
    expect(text).toContain("Modules parts Parts.");
    expect(text.match(/(?<=missing here: ).*?\.(?= |$)/g)).toEqual([
      "pkg._native is compiled.",
      "it is imported from other, which is not on the search paths.",
      "it is made when the package is imported.",
    ]);
  });

  test("is not shown for that alone under mkdocstrings' preset", async () => {
    expect((await show(files, "pkg", { preset: "mkdocstrings" })).members).toEqual([]);
  });
});

test("what only a stub declares says that its words may be in the compiled module", async () => {
  const stub = "class Grid:\n  def fill(self) -> None: ...\n  def __len__(self) -> int: ...";
  const { members, text } = await show({ "pkg.pyi": stub, "pkg.abi3.so": "" }, "pkg.Grid");
  expect(members).toEqual(["fill"]);
  expect(text).toContain("fill() -> None Some documentation is missing here: pkg is compiled.");
  expect((await show({ "pkg.pyi": stub }, "pkg.Grid")).members).toEqual([]);
});

test("a class that `__new__` builds has that method's parameters", async () => {
  const { signatures } = await show("class Code(str):\n  def __new__(cls, district, sector=0): ...", "pkg.Code");
  expect(signatures).toEqual(["Code(district, sector=0)"]);
});

test("a public member with no words leads to its class", async () => {
  const { targets } = await show("class Kiln:\n  def cool(self): ...", "pkg.Kiln");
  expect(targets.find(({ name }) => name === "pkg.Kiln.cool")).toMatchObject({ id: "pkg.Kiln", role: "method" });
});

test("backticks in a deprecation's message are code", async () => {
  const { html } = await show('@deprecated("Call `bake` <now>.")\ndef fire(): ...', "pkg.fire");
  expect(html).toContain("Call <code>bake</code> &#x3C;now>.");
});
