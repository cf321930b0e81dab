import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

describe("under TYPE_CHECKING", () => {
  test.each([
    ["before", "if TYPE_CHECKING:\n  class Clock: ...\nelse:\n  class Clock:\n    'Real.'\n    def tick(self): ..."],
    ["after", "if not TYPE_CHECKING:\n  class Clock:\n    'Real.'\n    def tick(self): ...\nelse:\n  class Clock: ..."],
    ["below", "class Clock:\n  'Real.'\n  def tick(self): ...\nif typing.TYPE_CHECKING:\n  class Clock: ..."],
  ])("an empty class %s the real one does not hide it", async (_, code) => {
    const { doc, names, get } = await collect(code);
    expect([doc("m.Clock"), names("m.Clock"), get("m.Clock").guard]).toEqual(["Real.", ["tick"], undefined]);
  });

  test("a declaration adds its types to the function that runs", async () => {
    const { show, doc } = await collect(`
      def wind(turns=2):
          "Winds."
      if TYPE_CHECKING:
          def wind(turns: int = ...) -> bool: ...`);
    expect([show("m.wind"), doc("m.wind")]).toEqual(["(turns: int = 2) -> bool", "Winds."]);
  });

  test("overloads take the words of the function that the name is bound to", async () => {
    const { doc, get } = await collect(`
      def _ring(tone):
          "Rings."
      if TYPE_CHECKING:
          @overload
          def ring(tone: int): ...
          @overload
          def ring(tone: str): ...
      else:
          ring = _ring`);
    expect([doc("m.ring"), get("m.ring").overloads.length]).toEqual(["Rings.", 2]);
  });

  test.each(["Dial = object", "class Dial: ..."])("`%s` at run time does not hide the import", async (standIn) => {
    const { doc } = await collect({
      "pkg/__init__.py": `if TYPE_CHECKING:\n  from ._dial import Dial\nelse:\n  ${standIn}`,
      "pkg/_dial.py": "class Dial:\n  'Real.'",
    });
    expect(doc("pkg.Dial")).toBe("Real.");
  });
});

describe("around an import that may fail", () => {
  const fallback = (code) => `try:\n  from ._chart import Chart\nexcept ImportError:\n  ${code}`;

  test.each(["class Chart:\n    'Needs an extra.'", "from ._none import Chart", "Chart = None"])(
    "`%s` gives way to the package's own",
    async (code) => {
      const { doc, publicNames } = await collect({
        "pkg/__init__.py": fallback(code),
        "pkg/_chart.py": "class Chart:\n  'Real.'",
        "pkg/_none.py": "class Chart: ...",
      });
      expect([doc("pkg.Chart"), publicNames("pkg")]).toEqual(["Real.", ["Chart"]]);
    },
  );

  test.each([{}, { "pkg/_chart.pyi": "class Chart: ..." }])("the fallback stays if it has the words", async (files) => {
    const { doc } = await collect({ "pkg/__init__.py": fallback("class Chart:\n    'Plain.'"), ...files });
    expect(doc("pkg.Chart")).toBe("Plain.");
  });

  test("a faster twin does not hide the definition above it", async () => {
    const { doc } = await collect("def add():\n  'Adds.'\ntry:\n  from fast import add\nexcept ImportError:\n  pass");
    expect(doc("m.add")).toBe("Adds.");
  });
});

describe("a stub takes nothing from the source", () => {
  test.each([
    ["(x, y=2)", ": Final[Fitter]", "(x, y = 2)"],
    ["(x)", "(x: int, *, table: dict = ...): ...", "(x: int, *, table: dict = ...)"],
    ["(x, mode='a')", "(x: int): ...", "(x: int, mode = 'a')"],
    [
      "(size, **more)",
      "(__n: int, depth: int = ..., **more: str): ...",
      "(size: int, *, depth: int = ..., **more: str)",
    ],
    ["(x=1, *args, **kwargs)", "(x: int = ..., y: str = ...): ...", "(x: int = 1, y: str = ...)"],
  ])("%s with %s", async (real, declared, merged) => {
    const stub = declared.startsWith(":") ? `fit${declared}` : `def fit${declared}`;
    const { show } = await collect({ "m.py": `def fit${real}: ...`, "m.pyi": stub });
    expect(show("m.fit")).toBe(merged);
  });

  test("nor where the source imports the function", async () => {
    const { show } = await collect({
      "pkg/__init__.py": "from ._fit import fit",
      "pkg/__init__.pyi": "fit: Fitter",
      "pkg/_fit.py": "def fit(points): ...",
    });
    expect(show("pkg.fit")).toBe("(points)");
  });

  test("nor a name from `__all__`", async () => {
    const { publicNames } = await collect({
      "m.py": "__all__ = ['a', *computed()]\na = b = c = 1",
      "m.pyi": "__all__ = ['b']",
    });
    expect(publicNames("m")).toEqual(["a", "b"]);
  });

  test("nor the words of what a name is assigned", async () => {
    const { doc } = await collect({
      "m.py":
        "class A:\n  def label(self):\n    'Labels.'\nclass B:\n  label = A.label\nshared = A()\nlabel = shared.label",
      "m.pyi": "class B:\n  def label(self) -> str: ...\ndef label() -> str: ...",
    });
    expect([doc("m.B.label"), doc("m.label")]).toEqual(["Labels.", "Labels."]);
  });
});

test("a setter goes with its property, though the module imports a namesake", async () => {
  const { get } = await collect(`
    from tools import form
    class Slab:
        @property
        def form(self): ...
        @form.setter
        def form(self, value): ...`);
  expect(get("m.Slab.form").labels).toEqual(["property", "writable"]);
});
