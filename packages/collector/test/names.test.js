import { expect, test } from "vitest";
import { collect } from "./collect.js";

test("a member and a submodule may share a name", async () => {
  const { doc } = await collect({
    "pkg/__init__.py": "from .render import render",
    "pkg/render.py": '"Module."\ndef render(): "Function."',
  });
  expect(["pkg.render", "pkg:render", "pkg.render:", "pkg.render.render"].map(doc)).toEqual([
    "Function.",
    "Function.",
    "Module.",
    "Function.",
  ]);
});

test.each([
  [
    "pkg.Kart.add",
    {
      reason: "no-member",
      message: "Cannot find `pkg.Kart.add`: `pkg` has no member `Kart`",
      suggestion: "pkg.Cart.add",
    },
  ],
  [
    "pgk.Cart",
    {
      reason: "no-module",
      message: "Cannot find `pgk.Cart`: no module `pgk` is on the search paths",
      suggestion: "pkg.Cart",
    },
  ],
  [
    "pkg.array",
    {
      reason: "external",
      message: "Cannot find `pkg.array`: it is imported from `numpy`, which is not on the search paths",
    },
  ],
  ["pkg.loop", { reason: "cycle" }],
  ["pkg.fast.add", { message: "Cannot find `pkg.fast.add`: `pkg.fast` is compiled, and needs a stub or `inspect`" }],
  ["pkg..Cart", { reason: "malformed" }],
  ["../pkg", { reason: "malformed" }],
])("tells why %s is not found", async (identifier, expected) => {
  const { collector } = await collect({
    "pkg/__init__.py": "from numpy import array\nfrom .a import loop\nclass Cart:\n    def add(self): ...",
    "pkg/a.py": "from . import loop",
    "pkg/fast.cpython-313-x86_64-linux-gnu.so": "",
  });
  expect(collector.resolve(identifier)).toMatchObject({ found: false, ...expected });
});

test("`__all__` is built from pieces", async () => {
  const { collector, get } = await collect({
    "pkg/__init__.py": `
      from . import _a
      from ._b import __all__ as b_all
      MORE = "five six".split()
      __all__ = [*_a.__all__] + list(b_all)
      __all__ += ("three",)
      __all__.append("four")
      __all__.extend(MORE)
      __all__.remove("six")
      __all__ = sorted(__all__)
    `,
    "pkg/_a.py": '__all__ = ["one"]',
    "pkg/_b.py": '__all__ = "two",',
  });
  expect(collector.exports(get("pkg"))).toEqual(["one", "two", "three", "four", "five"]);
});

test("an `__all__` that only running would tell hides nothing", async () => {
  const { publicNames } = await collect('a = _b = _c = 1\n__all__ = ["_b"] + [name for name in dir()]');
  expect(publicNames("m")).toEqual(["a", "_b", "__all__"]);
});

test("without `__all__`, what is plainly re-exported is public", async () => {
  const { publicNames } = await collect({
    "pkg/__init__.py":
      "import os\nfrom json import loads, dumps as dumps\nfrom .a import one\nfrom .b import *\nfrom . import a",
    "pkg/a.py": "from .b import two\none = 1",
    "pkg/b.py": "import sys\nfrom typing import Any\ntwo = _three = 2",
    "pkg/_c.py": "",
  });
  expect([publicNames("pkg"), publicNames("pkg.a")]).toEqual([["dumps", "one", "two", "a", "b"], ["one"]]);
});

test("lazy exports that a stub declares", async () => {
  const { publicNames, doc } = await collect({
    "pkg/__init__.py":
      "import lazy_loader\n__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)",
    "pkg/__init__.pyi": '__all__ = ["blur"]\nfrom ._blur import blur',
    "pkg/_blur.py": 'def blur(): "Blur."',
  });
  expect([publicNames("pkg"), doc("pkg.blur")]).toEqual([["blur"], "Blur."]);
});

test("the later of a wildcard and a definition wins", async () => {
  const { doc } = await collect({
    "m.py": 'def a(): "Own."\nfrom n import *\ndef b(): "Own."',
    "n.py": 'def a(): "Theirs."\ndef b(): "Theirs."',
  });
  expect([doc("m.a"), doc("m.b")]).toEqual(["Theirs.", "Own."]);
});

test.each(["abc", "cba"])("circles of wildcards and bases give the same, asked in the order %s", async (order) => {
  const { collector, get, names } = await collect({
    "a.py": "class A(B): ...\nfrom b import *",
    "b.py": "from c import *\nclass B(C): ...",
    "c.py": "from a import *\nclass C(A): ...",
  });
  const answer = (name) => [
    name,
    [
      names(name).join(""),
      collector
        .mro(get(`${name}.A`))
        .map((own) => own.name)
        .join(""),
    ],
  ];
  expect(Object.fromEntries([...order].map(answer))).toEqual({
    a: ["ACB", "ABC"],
    b: ["ACB", "ABC"],
    c: ["ABC", "ABC"],
  });
});

test("inheritance follows C3, through subscripts, assignments and a shadowed import", async () => {
  const { collector, get, doc } = await collect({
    "base.py":
      'class Base:\n    def __init__(self, a): ...\n    def speak(self): "Base."\n    def run(self): "Run."\nclass Left(Base): ...',
    "m.py": `
      import base
      from base import Left
      Root = base.Base
      class Left(Left): ...
      class Right[T](Root):
          def speak(self): "Right."
      class Both(Left, Right[int], Unknown):
          def run(self): ...
    `,
  });
  const both = get("m.Both");
  expect(collector.mro(both).map(({ path }) => path)).toEqual([
    "m.Both",
    "m.Left",
    "base.Left",
    "m.Right",
    "base.Base",
  ]);
  expect([doc("m.Both.speak"), collector.initializer(both).path]).toEqual(["Right.", "base.Base.__init__"]);
  expect(
    collector.members(both, { inherited: true }).map(({ name, inheritedFrom }) => [name, inheritedFrom?.name]),
  ).toEqual([
    ["run", undefined],
    ["speak", "Right"],
    ["__init__", "Base"],
  ]);
  expect(collector.docstring(get("m.Both.run"))).toBeUndefined();
  expect(collector.docstring(get("m.Both.run"), { inherit: true })).toMatchObject({
    docstring: { text: "Run." },
    owner: { path: "base.Base.run" },
  });
});

const layered = {
  "pkg/__init__.py": "from .api import Cart\nfrom ._impl import Old as New",
  "pkg/api.py": "from ._impl import Cart",
  "pkg/tools.py": 'from ._impl import tool\n__all__ = ["tool"]',
  "pkg/_impl.py": `
    import numpy as np
    from datetime import date
    class Base:
        def add(self): ...
    class Cart[T](Base):
        class Line: ...
        date: date
        def list(self): ...
    class Old: ...
    def tool(): ...
  `,
};

test("each object has a public path", async () => {
  const { collector, get } = await collect(layered);
  const paths = ["Cart.list", "Old", "tool", "Base"].map((name) => collector.publicPath(get(`pkg._impl.${name}`)));
  expect(paths).toEqual(["pkg.Cart.list", "pkg.New", "pkg.tools.tool", "pkg._impl.Base"]);
});

test("a path is followed step by step", async () => {
  const { collector } = await collect(layered);
  expect([...collector.follow("pkg.Cart.add")]).toEqual([
    "pkg.api.Cart.add",
    "pkg._impl.Cart.add",
    "pkg._impl.Base.add",
  ]);
  expect([...collector.follow("pkg._impl.np.ndarray")]).toEqual(["numpy.ndarray"]);
});

test("a name is qualified from its class, then its module", async () => {
  const { collector, get } = await collect(layered);
  const qualify = (name, options) => collector.qualify(name, get("pkg.Cart.list"), options);
  expect(["Line", "np.ndarray", "date", "T", "int", "list"].map((name) => qualify(name))).toEqual([
    "pkg._impl.Cart.Line",
    "numpy.ndarray",
    "pkg._impl.Cart.date",
    undefined,
    undefined,
    undefined,
  ]);
  expect(qualify("date", { annotation: true })).toBe("datetime.date");
});

test("a name that a compiled module may bring is not said to be absent", async () => {
  const { collector } = await collect({ "pkg/__init__.py": "from ._native import *", "pkg/_native.abi3.so": "" });
  expect(collector.resolve("pkg.Grid").message).toBe(
    "Cannot find `pkg.Grid`: it may come from `pkg._native`, which is compiled, and needs a stub or `inspect`",
  );
});
