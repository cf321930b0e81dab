import { join, relative } from "node:path";
import { createTracker, diskSources, trackSources } from "@repydoc/sources";
import { expect, test, vi } from "vitest";
import { folderWith, opened } from "./inspected-package.js";

/** One text is the package's `__init__.py`. */
function inspected(files, options) {
  const entries = Object.entries(typeof files === "string" ? { __init__: files } : files);
  const named = entries.map(([name, text]) => [`shop/${name.includes(".") ? name : `${name}.py`}`, text]);
  return opened(folderWith(Object.fromEntries(named)), { modules: ["shop"] }, options);
}

test("what was read is never blanked or worsened", async () => {
  const { get, doc, signature } = await inspected(`
from typing import Callable
def timed(function):
    def wrapper(*args, **kwargs):
        """Calls it and takes the time."""
    return wrapper
@timed
def total(items: "list[int]", tax=1 / 5) -> float:
    """Adds it up."""
def wiped():
    """Still here."""
wiped.__doc__ = None
handler: Callable[[int], str] = lambda code: ""
#: How we round.
rounding = eval("timed(round)")
`);
  expect(get("shop.total")).toMatchObject({ line: 7, endLine: 9, returns: { text: "float" } });
  expect(signature("shop.total")).toBe('items: "list[int]", tax=1 / 5');
  expect(["shop.total", "shop.wiped", "shop.rounding"].map(doc)).toEqual([
    "Adds it up.",
    "Still here.",
    "How we round.",
  ]);
  expect(get("shop.handler").annotation.text).toBe("Callable[[int], str]");
});

test("a docstring that code builds is Python's, built once, and its written lines keep their places", async () => {
  const { get, doc } = await inspected(`
import codecs
def Appender(text):
    def apply(function):
        function.__doc__ += text
        return function
    return apply
def secret(function):
    function.__doc__ = codecs.encode("Frperg.", "rot13") + "\\n\\n" + function.__doc__
    return function
@Appender(" And more.")
def plain(): "Words."
@secret
@Appender(" And more.")
def hidden():
    """First.

Second."""
@Appender(hidden.__doc__)
def copied(): "Copy: "
`);
  expect(doc("shop.plain")).toBe("Words. And more.");
  expect(doc("shop.hidden")).toBe("Secret.\n\nFirst.\n\nSecond. And more.");
  expect(doc("shop.copied")).toBe("Copy: Secret.\n\nFirst.\n\nSecond. And more.");
  expect(get("shop.hidden").docstring.lines[2]).toBe(16);
  expect([get("shop.hidden").gap, get("shop.copied").gap]).toEqual([undefined, undefined]);
});

test("a user's hook sees what was added, and has the last word", async () => {
  const shout = (object) => {
    if (object.docstring) object.docstring.text = object.docstring.text.toUpperCase();
  };
  const { doc } = await inspected(`exec("def made(): 'Made.'")\ndef set(): ...\nset.__doc__ = "Set."`, {
    extensions: [{ onFunction: shout }],
  });
  expect([doc("shop.made"), doc("shop.set")]).toEqual(["MADE.", "SET."]);
});

test("parameters that a decorator adds join the written ones", async () => {
  const { signature } = await inspected(`
import functools, inspect
def with_axis(function):
    own = list(inspect.signature(function).parameters.values())
    axis = inspect.Parameter("axis", inspect.Parameter.KEYWORD_ONLY, default=0)
    function.__signature__ = inspect.Signature(sorted(own + [axis], key=lambda it: it.kind))
    return function
@with_axis
def mean(values: "list[float]", **options: str): ...
def real(a, b=2): ...
@functools.wraps(real)
def passes_on(*args, **kwargs): ...
@functools.wraps(real)
def takes_one(a): ...
`);
  expect(signature("shop.mean")).toBe('values: "list[float]", *, axis=0, **options: str');
  expect([signature("shop.passes_on"), signature("shop.takes_one")]).toEqual(["a, b=2", "a"]);
});

test("a class gains methods, descriptors and bases", async () => {
  const { collector, get, doc, signature } = await inspected({
    _base: "class Stock:\n  def count(self): 'Counts.'",
    __init__: `
import importlib
class Column:
    def __init__(self, words): self.__doc__ = words.title()
    def __get__(self, instance, owner): raise RuntimeError
def mixin():
    class Local:
        def lent(self): "Lent."
    return Local
class Cart(importlib.import_module("shop._base").Stock, mixin()):
    price = Column("the price")
exec("def add(cls, item): 'Adds.'")
Cart.add = classmethod(globals().pop("add"))
`,
  });
  expect([get("shop.Cart.price").labels, doc("shop.Cart.price")]).toEqual([["property"], "The Price"]);
  expect([get("shop.Cart.add").labels, signature("shop.Cart.add")]).toEqual([["classmethod"], "cls, item"]);
  expect(collector.mro(get("shop.Cart")).map(({ path }) => path)).toEqual(["shop.Cart", "shop._base.Stock"]);
  expect(doc("shop.Cart.lent")).toBe("Lent.");
});

test("an instance has its own docstring, and is a function if that tells its parameters", async () => {
  const { get, doc, signature } = await inspected(`
class Rule:
    "The class."
    def __init__(self, words=None):
        if words: self.__doc__ = words.title()
    def __call__(self, price, *, cents=True): ...
class Open(Rule):
    def __call__(self, *args, **kwargs): ...
vat = Rule("value added")
free = Open("no tax")
plain = Rule()
`);
  expect([doc("shop.vat"), signature("shop.vat"), get("shop.vat").line]).toEqual([
    "Value Added",
    "price, *, cents=True",
    9,
  ]);
  expect([doc("shop.free"), get("shop.free").kind, doc("shop.plain")]).toEqual(["No Tax", "attribute", undefined]);
});

test("names that a module serves or lists lead to their definitions", async () => {
  const { get, publicNames } = await inspected({
    _impl: "def pay(): 'Pays.'\npay.__module__ = 'shop'\ndef refund(): ...",
    __init__: `
import importlib
__all__ = [name.lower() for name in ("PAY",)]
def helper(): ...
def __getattr__(name):
    if name != "pay": raise AttributeError(name)
    return importlib.import_module("shop._impl").pay
`,
    returns: "from ._impl import refund\nrefund.__module__ = __name__",
  });
  expect(get("shop.pay")).toMatchObject({ path: "shop._impl.pay", line: 1 });
  expect([publicNames("shop"), publicNames("shop.returns")]).toEqual([["pay", "returns"], ["refund"]]);
});

test("an import leads to the branch that Python took", async () => {
  const { doc } = await inspected({
    _a: "def wait(): 'Taken.'",
    _b: "def wait(): 'Not taken.'",
    __init__: "import os\nif os.sep:\n  from ._a import wait\nelse:\n  from ._b import wait",
  });
  expect(doc("shop.wait")).toBe("Taken.");
});

test("what Python makes up for dataclasses and named tuples is left out", async () => {
  const { doc, signature } = await inspected(`
import dataclasses, typing
@dataclasses.dataclass
class Item:
    size: int = dataclasses.field(default=1)
class Pair(typing.NamedTuple):
    left: int
`);
  expect(["shop.Item", "shop.Pair", "shop.Pair.left"].map(doc)).toEqual([undefined, undefined, undefined]);
  expect(signature("shop.Item.__init__")).toBe("self, size: int = 1");
});

test("nothing is put down to want of Python once Python has been asked", async () => {
  const files = {
    __init__: "__all__ = ['bare', 'gone']\nexec('def bare(): ...')",
    "__init__.pyi": "def bare() -> int: ...",
  };
  const gaps = ({ collector, get }) =>
    [get("shop.bare"), collector.unread(get("shop"))[0].object()].map((object) => collector.gap(object)?.isInspectable);
  expect(gaps(await inspected(files, { inspect: false }))).toEqual([true, true]);
  expect(gaps(await inspected(files))).toEqual([undefined, false]);
});

test("a class has the constructor of a base that was made on the spot", async () => {
  const { signature } = await inspected(
    "import collections\nclass Size(collections.namedtuple('Size', 'w d'.upper())): ...",
  );
  expect(signature("shop.Size.__init__")).toBe("self, W, D");
});

test("another package is not read to see where an import from it leads", async () => {
  const folder = folderWith({
    "shop/__init__.py": "from ._prices import total",
    "shop/_prices.py": 'from units import metre\ndef total():\n    """Adds it up."""',
    "units/__init__.py": 'class Unit:\n    pass\nmetre = Unit()\nmetre.__doc__ = "A length."',
  });
  const disk = diskSources();
  const read = vi.fn(disk.read);
  const { doc } = await opened(
    folder,
    { modules: ["shop"] },
    { sources: trackSources({ ...disk, read }, createTracker()) },
  );
  expect(doc("shop.total")).toBe("Adds it up.");
  const files = read.mock.calls.map(([file]) => relative(folder, file));
  expect(files).toContain(join("shop", "_prices.py"));
  expect(files).not.toContain(join("units", "__init__.py"));
});
