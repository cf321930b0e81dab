import { describe, expect, test } from "vitest";
import { breaks, brief, compare, dataclass, def, method } from "./versions.js";

describe("breaks", () => {
  test.each([
    [def("()"), "", ["object-removed p.f"]],
    [def("()"), "class f: ...", ["object-changed-kind p.f"]],
    ["def f(): ...", "async def f(): ...", ["object-changed-kind p.f"]],
    [method("m()", "@staticmethod"), method("m(self)"), ["object-changed-kind p.C.m"]],
    ["class C:\n  x = 1", method("x(self)", "@property"), ["object-changed-kind p.C.x"]],
    ["class E(KeyError): ...", "class E(Exception): ...", ["class-removed-base p.E"]],
    ["class _B(dict): ...\nclass C(_B): ...", "class _B: ...\nclass C(_B): ...", ["class-removed-base p.C"]],
    [def("(a, b=1)"), def("(a)"), ["parameter-removed p.f(b)"]],
    [def("(a, **kw)"), def("(a)"), ["parameter-removed p.f(kw)"]],
    [def("(a=1)"), def("(**kw)"), ["parameter-removed p.f(a)"]],
    [def("(a, b)"), def("(b, a)"), ["parameter-moved p.f(a)", "parameter-moved p.f(b)"]],
    [def("(*args)"), def("(a=1, *args)"), ["parameter-moved p.f(a)"]],
    [def("(a)"), def("(a, *, b)"), ["parameter-added-required p.f(b)"]],
    [def("(a=1)"), def("(a)"), ["parameter-changed-required p.f(a)"]],
    [def("(a)"), def("(*, a)"), ["parameter-changed-kind p.f(a)"]],
    [def("(a)"), def("(a, /)"), ["parameter-changed-kind p.f(a)"]],
    [def("(a=1)"), def("(a=2)"), ["parameter-changed-default p.f(a)"]],
    [def("(a=1)"), def("(a=1.0)"), ["parameter-changed-default p.f(a)"]],
    ["_N = 1\ndef f(a=_N): ...", "_N = 2\ndef f(a=_N): ...", ["parameter-changed-default p.f(a)"]],
    [def("() -> int"), def("() -> Optional[int]"), ["return-changed-type p.f"]],
    [def("() -> list[int]"), def("() -> Iterable[int]"), ["return-changed-type p.f"]],
    [def("() -> dict[str, int]"), def("() -> dict[str, str]"), ["return-changed-type p.f"]],
    [def("() -> tuple[int, int]"), def("() -> tuple[int, int, int]"), ["return-changed-type p.f"]],
    [def("() -> Literal['a']"), def("() -> Literal['a', 'b']"), ["return-changed-type p.f"]],
    ["x: int", "x: str", ["attribute-changed-type p.x"]],
    ["LIMIT = 3", "LIMIT = 4", ["attribute-changed-value p.LIMIT"]],
    ["class C: ...", method("__init__(self, a)"), ["parameter-added-required p.C.__init__(a)"]],
    [method("__init__(self, a)"), "class C: ...", ["parameter-removed p.C.__init__(a)"]],
    [dataclass("a: int"), dataclass("a: int", "b: int"), ["parameter-added-required p.C.__init__(b)"]],
    [dataclass("a: int = 1"), dataclass("a: int = 2"), ["parameter-changed-default p.C.__init__(a)"]],
  ])("%j to %j", async (old, now, expected) => {
    expect(await breaks(old, now)).toEqual(expected);
  });
});

describe("no break", () => {
  test.each([
    ["def _f(): ...\nimport os", ""],
    ["__all__ = ['a']\na = 1\nb = 2", "__all__ = ['a']\na = 1"],
    ["def f(a): ...", "def g(a): ...\nf = g"],
    [def("(a)"), def("(a=1, b=2, *, c=3)")],
    [def("(a, /, *args, **kw)"), def("(b, /, *rest, **options)")],
    [def("(*, a, b)"), def("(b, a)")],
    [def("(*, a=1)"), def("(**kw)")],
    [def("(a='x', b=1000, c='\\uFE0E')"), def('(a="x", b=1_000, c="\\ufe0e")')],
    ["def f(a=3): ...", "N = 3\ndef f(a=N): ..."],
    [method("m(self)"), method("m(cls)", "@classmethod")],
    [method("__add__(self, other)"), method("__add__(self, value)")],
    [method("__repr__(self)"), "class C: ..."],
    [def("() -> Optional[List[int]]"), def("() -> 'list[int] | None'")],
    [def("() -> t.Iterable[float]"), def("() -> tuple[int, ...]")],
    [def("() -> Any"), def("() -> int")],
    [def("() -> None"), def("() -> int")],
    ["class A: ...\ndef f() -> A: ...", "class A: ...\nclass B(A): ...\ndef f() -> B: ..."],
    ["def f() -> int | str: ...", "_Id = int | str\ndef f() -> _Id: ..."],
    ["class E(Exception): ...", "class E(KeyError): ..."],
    ["class A: ...\nclass C(A): ...", "class A: ...\nclass B(A): ...\nclass C(B): ..."],
    ["__version__ = '1'\nT = {'a': 1}", "__version__ = '2'\nT = {'b': 2, 'a': 1}"],
    ["class C:\n  def __init__(self):\n    self.x = 1", "class C:\n  def __init__(self):\n    self.x = 2"],
    [method("m(self)"), "class B:\n  def m(self): ...\nclass C(B): ..."],
    [method("m(self)"), { "__init__.py": "from ._c import C", "_c.py": method("m(self)") }],
  ])("%j to %j", async (old, now) => {
    expect(await breaks(old, now)).toEqual([]);
  });
});

test("a change is told once, under the public path, with its place and its values", async () => {
  const files = (value) => ({
    "__init__.py": "from .core import Cart, Trolley",
    "core.py": `class Cart:\n  def add(\n    self,\n    count=${value},\n  ): ...\nclass Trolley(Cart): ...`,
  });
  expect(await compare(files(1), files(2))).toEqual([
    {
      kind: "parameter-changed-default",
      path: "p.Cart.add",
      parameter: "count",
      message: "The default of `count` changed from `1` to `2`",
      old: "1",
      new: "2",
      level: "maybe",
      file: "/src/p/core.py",
      line: 4,
    },
  ]);
});

test("what a private base brought is public through its child", async () => {
  const source = (body) => `class _Base:\n  ${body}\nclass C(_Base): ...`;
  expect(await breaks(source("def m(self): ..."), source("pass"))).toEqual(["object-removed p.C.m"]);
});

test("a re-export that is dropped, left dangling or kept only for type checkers is removed", async () => {
  const old = { "__init__.py": "from .core import f", "core.py": "def f(): ..." };
  expect(await breaks(old, { ...old, "__init__.py": "" })).toEqual(["object-removed p.f"]);
  expect(await breaks(old, { ...old, "core.py": "" })).toEqual(["object-removed p.f"]);
  const guarded = "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n  from .core import f";
  expect(await breaks(old, { ...old, "__init__.py": guarded })).toEqual(["object-removed p.f"]);
});

test("a removed module is one change", async () => {
  expect(await breaks({ "__init__.py": "", "a.py": "x = 1\ny = 2" }, "")).toEqual(["object-removed p.a"]);
});

test("in a stub, each old overload needs a new one that serves its callers", async () => {
  const stub = (...signatures) => ({
    "__init__.pyi": `from typing import overload\n${signatures.map((it) => `@overload\ndef f${it}: ...\n`).join("")}`,
  });
  expect(await breaks(stub("(a)", "(a, b)"), stub("(a, b)", "(a)", "()"))).toEqual([]);
  expect(await breaks(stub("(a)", "(a, b)"), stub("(a)", "()"))).toEqual(["parameter-removed p.f(b)"]);
});

test("additions and deprecations are told too, but not a new name for an old object", async () => {
  const old = { "__init__.py": "def f(): ...", "a.py": "class A: ..." };
  const now = "from warnings import deprecated\nfrom .a import A\n@deprecated('')\ndef f(x=1): ...\nclass B:\n  y = 1";
  expect((await compare(old, { ...old, "__init__.py": now })).map(brief)).toEqual([
    "object-added p.B",
    "object-added p.B.y",
    "object-deprecated p.f",
    "parameter-added p.f(x)",
  ]);
});

test("circles of bases, aliases and constants end", async () => {
  const source = (n) => `class A(B): ...\nclass B(A): ...\nX = Y\nY = X\nT = list[T]\ndef f(a=X, b=${n}) -> T: ...`;
  expect(await breaks(source(1), source(2))).toEqual(["parameter-changed-default p.f(b)"]);
});
