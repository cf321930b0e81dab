import { describe, expect, test } from "vitest";
import { bumpFor, nextVersion } from "../src/bump.ts";
import { brief, compare, dataclass, def, method } from "./versions.js";

const found = async (old, now) => (await compare(old, now)).filter(({ level }) => level);
const graded = async (old, now) => (await found(old, now)).map((it) => `${it.level} ${brief(it)}`);
const messages = async (old, now) => (await found(old, now)).map(({ message }) => message);

const abstract = (bases, ...names) =>
  `import abc, typing\nclass C(${bases}):\n  x = 1${names.map((it) => `\n  @abc.abstractmethod\n  def ${it}(self): ...`).join("")}`;
const overloaded = (...signatures) =>
  `from typing import *\n${signatures.map((it) => `@overload\ndef f${it}: ...\n`).join("")}def f(a): ...`;
const getter = (body, rest = "") =>
  `import warnings\n${rest}\ndef __getattr__(name):\n  ${body}\n  raise AttributeError(name)`;
const keys = (body) => `from typing import TypedDict\nclass C(TypedDict):\n  ${body}`;
const managed = (type) =>
  `import contextlib\nfrom typing import *\n@contextlib.contextmanager\ndef f() -> ${type}: ...`;

describe("levels", () => {
  test.each([
    [abstract("abc.ABC", "a"), abstract("abc.ABC", "a", "b"), ["runtime abstract-method-added p.C.b"]],
    [
      abstract("metaclass=abc.ABCMeta"),
      abstract("metaclass=abc.ABCMeta", "_b"),
      ["runtime abstract-method-added p.C._b"],
    ],
    [abstract(""), abstract("", "b"), ["typing abstract-method-added p.C.b"]],
    [
      abstract("typing.Protocol"),
      `${abstract("typing.Protocol")}\n  def b(self): ...`,
      ["typing abstract-method-added p.C.b"],
    ],
    [dataclass("a: int"), dataclass("a: int").replace("@dataclass", "$&(frozen=True)"), ["runtime class-frozen p.C"]],
    [
      overloaded("(a: int)", "(a: str)", "(a: bytes)"),
      overloaded("(a: int)", "(a: str)"),
      ["typing overload-removed p.f"],
    ],
    [
      overloaded("(a: int)", "(a: str)"),
      overloaded("(a: int)", "(a: bytes)"),
      ["typing parameter-changed-type p.f(a)"],
    ],
    [def("(a: int | str)"), def("(a: int)"), ["typing parameter-changed-type p.f(a)"]],
    [def("(a: Iterable[int])"), def("(a: list[int])"), ["typing parameter-changed-type p.f(a)"]],
    [def("(a: Optional[ssl.Context])"), def("(a: ssl.Context)"), ["typing parameter-changed-type p.f(a)"]],
    [def("() -> int"), def("() -> str"), ["typing return-changed-type p.f"]],
    [managed("Iterator[int]"), managed("Iterator[str]"), ["typing return-changed-type p.f"]],
    ["Id = int | str", "Id = int | bytes", ["typing attribute-changed-value p.Id"]],
    ["class C:\n  x: int = 1", "class C:\n  x: int", ["maybe attribute-changed-value p.C.x"]],
    [def("(a)"), def("(*a)"), ["runtime parameter-changed-kind p.f(a)"]],
    [def("(*args)"), def("(a, b=1)"), ["maybe parameter-removed p.f(args)"]],
    [def("(**kw)"), def("(*, a, **kw)"), ["maybe parameter-added-required p.f(a)"]],
    [def("(*, a=1, **kw)"), def("(**kw)"), ["maybe parameter-removed p.f(a)"]],
    ["def f(a): ...", "@renamed('a', 'b')\ndef f(b): ...", ["maybe parameter-removed p.f(a)"]],
    ["def f(): ...", "class f: ...", ["maybe object-changed-kind p.f"]],
    ["f = 0", "class f: ...", ["runtime object-changed-kind p.f"]],
    ["def f(): ...", getter("return getattr(other, name)"), ["maybe object-removed p.f"]],
    ["def f(): ...", "from elsewhere import *", ["maybe object-removed p.f"]],
    ["def f(): ...", getter("if name == 'g':\n    return 1"), ["runtime object-removed p.f"]],
    ["def f(): ...", getter("if name == 'f':\n    raise ImportError('gone')"), ["runtime object-removed p.f"]],
    [getter("if name == 'f':\n    return 1"), "", ["runtime object-removed p.f"]],
    ["def f(a): ...", getter("if name == 'f':\n    return _f", "def _f(): ..."), ["runtime parameter-removed p.f(a)"]],
    ["class C(lib.B):\n  def m(self): ...", "class C(lib.B): ...", ["maybe object-removed p.C.m"]],
    ["class C(KeyError):\n  def m(self): ...", "class C(KeyError): ...", ["runtime object-removed p.C.m"]],
    [
      "@_deprecate_positional_args\ndef f(*, a=1): ...",
      "def f(*, a=1): ...",
      ["runtime parameter-changed-kind p.f(a)"],
    ],
    [keys("a: int\n  b: int"), keys("b: int"), ["typing object-removed p.C.a"]],
    [keys("a: int"), keys("b: int\n  a: int"), ["typing parameter-added-required p.C.__init__(b)"]],
    ["class C:\n  x: ClassVar[int] = 1", method("x(self)", "@property"), ["maybe object-changed-kind p.C.x"]],
    [def("(a: object)"), def("(a: int)"), ["typing parameter-changed-type p.f(a)"]],
    [def("()"), "from typing import *", ["runtime object-removed p.f"]],
    [
      "import enum\nclass E(enum.StrEnum):\n  A = 'a'\n  B = 'b'",
      "import enum\nclass E(enum.StrEnum):\n  A = 'a'",
      ["runtime object-removed p.E.B"],
    ],
    ["class C(lib.A): ...", "class C(lib.B): ...", ["maybe class-removed-base p.C"]],
    ["from typing import *\nif TYPE_CHECKING:\n  class C: ...", "", ["typing object-removed p.C"]],
    ["from typing import *\n__all__ = ['T']\nT = TypeVar('T')", "", ["runtime object-removed p.T"]],
  ])("%j to %j", async (old, now, expected) => {
    expect(await graded(old, now)).toEqual(expected);
  });
});

describe("harmless", () => {
  test.each([
    ["import typing as t\nId = t.Union[str, t.List[str]]", "Id = str | list[str]"],
    ["from typing import *\nT = TypeVar('T')\nP = ParamSpec('P')", "from typing import *\nT = TypeVar('T', bound=int)"],
    ["class C:\n  x = lib.Setting('X')", "class C:\n  x = lib.Setting[int]('X')"],
    ["def f(): ...", getter("if ('f' == name\n    or name in _OLD.keys()):\n    return 1", "_OLD = dict(g=1)")],
    ["S = set()", "S = {'a'}"],
    [`CSS = """${"a {\n}\n".repeat(20)}"""`, `CSS = """${"a {  \n  }\n".repeat(20)}"""`],
    [def("(a)"), "def f(a=None, /, **kw): return a or kw['a']"],
    ["S = set(['a'])", "S = {'a', 'b'}"],
    ["S = frozenset({'a'})", "S = frozenset({'a', 'b'})"],
    [managed("Generator[int, None, None]"), managed("Iterator[int]")],
    [def("(_a, _b)"), def("(a, b, /)")],
    [method("__getitem__(self, key, _mode=False)"), method("__getitem__(self, key)")],
    ["e: Exception | None", "from lib import HTTPException\ne: HTTPException | None"],
    [def("(a: list[int])"), def("(a: Iterable[float] | None)")],
    [def("(a: int = None)"), def("(a: Optional[int] = None)")],
    [def("(a: bool)"), overloaded("(a: Literal[True])", "(a: Literal[False])")],
    [def("(a: str)"), def("(a: lib.Text)")],
    [overloaded("(a: int)", "(a: str)", "(a: bytes)"), overloaded("(a: int)", "(a: str | bytes)")],
    ["class A: ...\ndef f(a: A): ...", "class B: ...\nclass A(B): ...\ndef f(a: B): ..."],
    ["async def f() -> int: ...", def("() -> Awaitable[int]")],
    ["class B: ...\nclass C(six.with_metaclass(M, B)): ...", "class B: ...\nclass C(B, metaclass=M): ..."],
    ["class C: ...", "import lib\nC = lib.C"],
    ["class C(dict):\n  def get(self, key): ...", "class C(dict): ..."],
    [
      "class C:\n  def __init__(self):\n    self.x = 1",
      "class C:\n  def __init__(self): ...\n  def _reset(self):\n    self.x = 1",
    ],
    [abstract("abc.ABC", "a"), `${abstract("abc.ABC", "a")}\nclass D(C):\n  @abc.abstractmethod\n  def b(self): ...`],
    ["def f(): ...", getter("if name in {'f', 'g'}:\n    return globals()[f'_{name}']")],
    ["def f(): ...", getter("if name in _OLD:\n    return _OLD[name]", "_OLD = {'f': 1}")],
    ["def f(): ...", getter("if name not in _OLD:\n    raise AttributeError\n  return load(name)", "_OLD = ['f']")],
    ["def f(): ...", getter("match name:\n    case 'f' | 'g':\n      return 1")],
  ])("%j to %j", async (old, now) => {
    expect(await graded(old, now)).toEqual([]);
  });
});

test("what only a stub claimed goes with the stub, and is in doubt while the stub stays", async () => {
  const source = { "__init__.py": "class C:\n  def m(self): ..." };
  const old = { ...source, "__init__.pyi": "class C(dict):\n  def m(self): ...\n  def n(self): ..." };
  expect(await graded(old, source)).toEqual([]);
  expect(await graded(old, "class C: ...")).toEqual(["runtime object-removed p.C.m"]);
  expect(await graded(old, { ...source, "__init__.pyi": "class C(dict): ..." })).toEqual([
    "maybe object-removed p.C.n",
  ]);
});

describe("one cause is one finding", () => {
  const base = "class B:\n  def __init__(self, a): ...\n  def m(self): ...\n";
  test.each([
    [
      `${base}class C(B): ...\nclass D(C): ...`,
      `${base}class C: ...\nclass D(C): ...`,
      "It no longer inherits from `B`",
    ],
    ["class B: ...\nclass C(B): ...", "class C: ...", "The class was removed"],
    [
      "def f(a=1, b=2): ...",
      "def f(**kw): g(**kw)",
      "Parameter `a` was removed, and 1 more with it, though the variadic one may take it by name",
    ],
    [getter("if name == OLD:\n    return 1", "OLD = 'f'"), "OLD = 'f'", "The name was removed"],
    [def("(a)"), def("(b)"), "Parameter `a` was replaced by `b`"],
    [def("(a=1, b=2)"), def("(c=0, a=1, b=2)"), "Parameter `a` moved from position 1 to 2, and 1 more with it"],
    [def("(a, b, c)"), def("(a, *, b, c)"), "Parameter `b` is now keyword-only, and 1 more with it"],
    [
      { "__init__.py": "from .core import f", "core.py": "def f(): ..." },
      { "__init__.py": "", "core.py": "" },
      "The function was removed, also as `p.core.f`",
    ],
    [
      `${abstract("abc.ABC")}\nclass A(C): ...`,
      `${abstract("abc.ABC", "b")}\nclass A(C): ...`,
      "An abstract method was added",
    ],
  ])("%j to %j", async (old, now, message) => {
    expect(await messages(old, now)).toEqual([message]);
  });
});

test.each([
  ["def f(): ...", false],
  ["@deprecated('Use g')\ndef f(): ...", true],
  ['def f():\n  """Do it.\n\n  .. deprecated:: 1.0\n  """', true],
  ["def f():\n  warnings.warn('Use g', DeprecationWarning)", true],
  ["def f(a):\n  if a:\n    warnings.warn('No a', DeprecationWarning)", false],
  ["class C:\n  def __init__(self):\n    warn('C is deprecated')", true],
  [getter("if name == 'f':\n    warnings.warn('Use g', FutureWarning)\n    return 1"), true],
])("whether %j was deprecated", async (old, deprecated) => {
  expect(await found(old, "")).toMatchObject([{ kind: "object-removed", deprecated }]);
});

test("a removed parameter may have been deprecated too", async () => {
  const old = "def f(*, a=None, b=None):\n  if a:\n    warnings.warn('No more', DeprecationWarning)";
  expect((await found(old, "def f(): ...")).map(({ deprecated }) => deprecated)).toEqual([true, false]);
});

test.each([
  ["def f(): ...", "", "major"],
  ["def f(a=1): ...", "def f(a=2): ...", "minor"],
  ["", "def f(): ...", "minor"],
  ["def f(): ...", "def f(): return 1", "patch"],
])("%j to %j calls for its bump", async (old, now, bump) => {
  expect(bumpFor(await compare(old, now))).toBe(bump);
});

test.each([
  ["v1.4.2", "major", "2.0.0"],
  ["shop==1.4", "minor", "1.5.0"],
  ["shop-1.4.2-py3-none-any.whl", "patch", "1.4.3"],
  ["0.4.2", "major", "0.5.0"],
  ["2024.5", "major", undefined],
  ["v2.0rc1", "major", undefined],
  ["main", "major", undefined],
])("after %s, a %s release is %s", (name, bump, next) => {
  expect(nextVersion(name, bump)).toBe(next);
});
