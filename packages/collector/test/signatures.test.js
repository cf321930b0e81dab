import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

describe("a class's constructor", () => {
  const anything = "(self, *args, **kwargs): ...";
  test.each([
    ["`__new__` alone", "class C:\n def __new__(cls, a): ...", "m.C.__new__"],
    ["both, in one class", "class C:\n def __new__(cls, a): ...\n def __init__(self, a): ...", "m.C.__init__"],
    ["the nearer one", "class B:\n def __init__(self, b): ...\nclass C(B):\n def __new__(cls, a): ...", "m.C.__new__"],
    [
      "not a `__new__` that passes on",
      `class B:\n def __init__(self, b): ...\nclass C(B):\n def __new__${anything}`,
      "m.B.__init__",
    ],
    [
      "not an `__init__` that passes on",
      `class C:\n def __new__(cls, a): ...\n def __init__${anything}`,
      "m.C.__new__",
    ],
    [
      "not an enumeration's `__new__`",
      "import enum\nclass C(enum.Enum):\n A = 1\n def __new__(cls, a): ...",
      undefined,
    ],
  ])("is %s", async (_, code, path) => {
    const { collector, get } = await collect(code);
    expect(collector.constructorOf(get("m.C"))?.path).toBe(path);
  });
});

describe("a signature on the docstring's first line", () => {
  const dye = (parameters, line) => `def dye(${parameters}):\n  """${line}\n\n  Dyes.\n  """`;

  test.each([
    ["*anything", "dye(count, mordant=None)", "(count, mordant = None)"],
    ["*args, **kw", "dye(a, /, b: int = 2, *, c=[1, 2]) -> str", "(a, /, b: int = 2, *, c = [1, 2]) -> str"],
    ["*args", "dye(start[, stop[, step]])", "(start, stop = ..., step = ...)"],
    ["cloth: str, **kw", "vat.dye(cloth,\n      hours=1, **kw)", "(cloth: str, *, hours = 1, **kw)"],
    ["cloth, hours=1", "dye(cloth, hours=1)\n  --", "(cloth, hours = 1)"],
  ])("(%s) with %j", async (parameters, line, signature) => {
    const { show, get } = await collect(dye(parameters, line));
    const { text, line: start } = get("m.dye").docstring;
    expect([show("m.dye"), text, start]).toEqual([signature, "Dyes.", 3 + line.split("\n").length]);
  });

  test.each(["dye(1, 2)", "dye(cloth) soaks it", "soak(cloth)", "dye(other)", "dye(cloth) -> the dyed cloth"])(
    "%j stays as it is written",
    async (line) => {
      const { show, doc } = await collect(dye("cloth", line));
      expect([show("m.dye"), doc("m.dye")]).toEqual(["(cloth)", `${line}\n\nDyes.`]);
    },
  );

  test("it stands above overloads that have no implementation", async () => {
    const overload = (type) => `@overload\ndef dye(cloth: ${type}, hours: int = ...) -> ${type}: ...\n`;
    const { get, show } = await collect({
      "m/__init__.py": "from ._native import dye\nfrom . import _words",
      "m/_words.py": 'from numpy.lib import add_newdoc\nadd_newdoc("m", "dye", "dye(cloth, hours=1)\\n\\nDyes.")',
      "m/_native.pyi": `from typing import overload\n${overload("str")}${overload("bytes")}`,
    });
    const { implemented, overloads } = get("m.dye");
    expect([show("m.dye"), implemented, overloads.length]).toEqual(["(cloth, hours = 1)", true, 2]);
  });

  test("several are overloads, and a method and a class keep their `self`", async () => {
    const { get, show } = await collect(`
      class Vat:
          """Vat(litres)

          A vat."""
          def fill(self, *args):
              """fill(litres)
              fill(source, litres)

              Fills."""`);
    const overloads = get("m.Vat.fill").overloads.map(({ parameters }) => parameters.map(({ name }) => name).join());
    expect([show("m.Vat"), overloads]).toEqual(["(litres)", ["self,litres", "self,source,litres"]]);
  });
});

test("type comments are annotations", async () => {
  const { show } = await collect(`
    STOPS = load()  # type: List[int]
    OTHER = load()  # type: ignore[call-arg]
    def tune(band, *rest):
        # type: (Dict[str, int], *float) -> bool
        pass
    class Radio:
        def seek(self, step):  # type: (int) -> None
            pass
        def scan(self,
                 low,  # type: int
                 high=9,  # type: float  # noqa
        ):
            # type: (...) -> str
            pass
        @property
        def band(self):
            # type: () -> str
            pass`);
  expect(["STOPS", "OTHER", "tune", "Radio.seek", "Radio.scan", "Radio.band"].map((name) => show(`m.${name}`))).toEqual(
    [
      "STOPS: List[int] = load()",
      "OTHER = load()",
      "(band: Dict[str, int], *rest: float) -> bool",
      "(self, step: int) -> None",
      "(self, low: int, high: float = 9) -> str",
      "band: str",
    ],
  );
});

test("what is registered with a single-dispatch function is an overload of it", async () => {
  const { get } = await collect(`
    import functools
    @functools.singledispatch
    def weigh(cargo): ...
    @weigh.register
    def _(cargo: bytes): ...
    @weigh.register(set)
    @weigh.register(list)
    def _(cargo): ...
    class Scale:
        @functools.singledispatchmethod
        def load(self, cargo): ...
        @load.register(int)
        def _(self, cargo): ...`);
  const types = (path) => get(path).overloads.map(({ parameters }) => parameters.at(-1).annotation.text);
  expect([types("m.weigh"), types("m.Scale.load")]).toEqual([["bytes", "set | list"], ["int"]]);
});

test("a lambda may be a decorator", async () => {
  const { problems, get } = await collect("@lambda f: f()\ndef table(): ...");
  expect([problems("m"), get("m.table").decorators[0].text]).toEqual([[], "lambda f: f()"]);
});
