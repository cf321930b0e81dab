import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { describe, expect, test } from "vitest";
import { createFinder } from "../src/find/finder.ts";
import { shareReadings } from "../src/find/shared-readings.ts";
import { collect } from "./collect.js";

const pyx = (text) => collect({ "m.pyx": text });

describe("what Python sees", () => {
  test("`def` and `cpdef` are members, and C's own names are not", async () => {
    const { names, problems } = await pyx(`
      cimport cython
      from cython.parallel import prange
      from libc.math cimport (sqrt,
                              floor as down)
      DEF SIZE = 8
      ctypedef unsigned long long tally_t
      cdef extern from "kiln.h" namespace "kiln" nogil:
          """#define HOT 1"""
          int fire(int, char **) except? -1
          cdef cppclass Door[T]:
              bint operator==(Door&)
          cpdef double glow "kiln_glow"(double heat)
      cdef struct Spot:
          int x, y
      cdef:
          int level = 3
          object cache
      cache = {}
      cdef class Later

      @cython.inline
      cdef inline int twice(int n) noexcept nogil: n += n; return n

      def plain(): pass
      cpdef int both(int n) except? -1:
          return <int?>n
      @cython.cfunc
      def hidden(): pass
      LIMIT = 5
    `);
    expect(names("m")).toEqual(["glow", "plain", "both", "LIMIT"]);
    expect(problems("m")).toEqual([]);
  });

  test("objects and docstrings keep their lines, and the source is the Cython", async () => {
    const { get, collector } = await pyx(`
      cdef int unseen(int a,
                      int b):
          return a

      @cython.boundscheck(False)
      cpdef double mean(double[:] values,  # any buffer
                        bint exact=False) except *:
          """The middle.

          Of all values."""
          cdef int i
          for i from 0 <= i < 3:
              use(&values[i])
      after = 1
    `);
    expect(get("m.mean")).toMatchObject({ file: "/src/m.pyx", line: 5, endLine: 13, decorators: [] });
    expect(get("m.mean").docstring).toMatchObject({ text: "The middle.\n\nOf all values.", line: 8, column: 8 });
    expect(collector.source(get("m.mean"))).toMatch(/^@cython.*\ncpdef double mean.*use\(&values\[i\]\)$/s);
    expect(get("m.after").line).toBe(14);
  });

  test("a `cdef class` has its public and readonly fields, also those of the `.pxd`", async () => {
    const { names, show, doc, get } = await collect({
      "m.pxd": `
        cdef class Base: pass
        cdef class Kiln(Base):
            cdef readonly unsigned int shelves
            cdef void* handle
            cpdef load(self, int count=*)
      `,
      "m.pyx": `
        cdef public class Kiln [object KilnObject, type KilnType]:
            cdef public double heat, limit
            """The most."""
            cdef int secret
            cdef readonly:
                #: Its name.
                const char* label
                object owner
            def __init__(self):
                self.secret = 1
            cpdef load(self, int count=2): pass
            cdef cool(self): pass
      `,
    });
    expect(names("m.Kiln")).toEqual(["shelves", "heat", "limit", "label", "owner", "__init__", "load"]);
    expect(["shelves", "heat", "label", "owner", "load"].map((name) => show(`m.Kiln.${name}`))).toEqual([
      "shelves: int",
      "heat: float",
      "label: bytes",
      "owner",
      "(self, count: int = 2)",
    ]);
    expect([doc("m.Kiln.limit"), doc("m.Kiln.label")]).toEqual(["The most.", "Its name."]);
    expect(get("m.Kiln").bases[0].text).toBe("Base");
    expect(get("m.Base").file).toBe("/src/m.pxd");
  });

  test("a Python class has what its `__init__` assigns", async () => {
    const { names, show, problems } = await pyx(`
      class Tray:
          def __init__(self, int size):
              cdef int spare = 2
              self.size = <long>size + spare
    `);
    expect([names("m.Tray"), problems("m")]).toEqual([["size", "__init__"], []]);
    expect(show("m.Tray.size")).toBe("size = size + spare");
  });

  test("`__cinit__` is the constructor, unless there is an `__init__` or it names no parameter", async () => {
    const { show, names } = await pyx(`
      cdef class A:
          def __cinit__(self, int size): pass
          def __dealloc__(self): pass
      cdef class B(A):
          def __cinit__(self, *args, **kwargs): pass
      cdef class C:
          def __cinit__(self, first): pass
          def __init__(self, second): pass
    `);
    expect(["A", "B", "C"].map((name) => show(`m.${name}`))).toEqual(["(size: int)", "(size: int)", "(second)"]);
    expect([names("m.A"), names("m.B")]).toEqual([["__init__"], []]);
  });

  test("a `property` block is a property", async () => {
    const { get, doc } = await pyx(`
      cdef class Kiln:
          property heat:
              """In degrees."""
              def __get__(self): return 1
              def __set__(self, double value): pass
          property age:
              def __get__(self):
                  """In years."""
    `);
    expect(get("m.Kiln.heat")).toMatchObject({ kind: "attribute", labels: ["property", "writable"], endLine: 5 });
    expect([doc("m.Kiln.heat"), doc("m.Kiln.age")]).toEqual(["In degrees.", "In years."]);
  });

  test("a `cpdef enum` is an enumeration, and one without a name gives constants", async () => {
    const { names, publicNames, show, doc, get } = await pyx(`
      cpdef enum Glaze:
          """Kinds of glaze."""
          matt, gloss
          ash = 0x10,
          salt
      cpdef enum class Side(char): left, right
      cpdef enum:
          MOST = 9
      cdef enum Inner: a, b
      cdef extern from "clay.h":
          cpdef enum Clay "clay_t":
              red "CLAY_RED"
    `);
    expect(publicNames("m")).toEqual(["Glaze", "Side", "MOST", "Clay"]);
    expect(names("m.Glaze").map((name) => show(`m.Glaze.${name}`))).toEqual([
      "matt = 0",
      "gloss = 1",
      "ash = 0x10",
      "salt = 17",
    ]);
    expect([doc("m.Glaze"), show("m.Side.right"), show("m.Clay.red")]).toEqual([
      "Kinds of glaze.",
      "right = 1",
      "red = ...",
    ]);
    expect(get("m.Glaze.matt").labels).toContain("enum-member");
  });

  test("`IF` is a condition, and an internal class is only a base", async () => {
    const { names, problems, doc } = await pyx(`
      IF UNAME_SYSNAME == "Windows":
          def open_port():
              """Opens it."""
      ELSE:
          def open_port(): pass
      @cython.internal
      cdef class Base:
          def close(self):
              """Closes it."""
      cdef class Port(Base): pass
    `);
    expect([names("m"), problems("m")]).toEqual([["open_port", "Port"], []]);
    expect([doc("m.open_port"), doc("m.Port.close")]).toEqual(["Opens it.", "Closes it."]);
  });

  test.each([
    ["<size_t>&table[0]", "table[0]"],
    ["<unsigned long><void*>p < <int>q & 3", "p < q & 3"],
    ["sizeof(unsigned int) * 10UL", "sizeof(...) * 10"],
    ["(c'a', '<int>', new)", "(b'a', '<int>', new)"],
    ["lambda int x, y: x", "lambda  x, y: x"],
  ])("the value %s is %s", async (written, python) => {
    expect((await pyx(`x = ${written}\n`)).get("m.x").value.text).toBe(python);
  });

  test("a mistake is reported at its line, and the rest is read", async () => {
    const { names, problems } = await pyx("cpdef first():\n    return (1,\n\ndef second(int a):\n    pass\nx = = 1\n");
    expect(names("m")).toEqual(["first", "second"]);
    expect(problems("m")).toEqual(["2: Syntax error: `(` is never closed", "6: Syntax error: `=` cannot stand here"]);
  });
});

describe("types", () => {
  test.each([
    ["double x, unsigned long long n=1, bint flag=True", "x: float, n: int = 1, flag: bool = True"],
    ["const char* s, char c, unsigned u, long double complex z", "s: bytes, c: int, u: int, z: complex"],
    ["int[:, ::1] a, b: cython.double[:]", "a: collections.abc.Buffer, b: collections.abc.Buffer"],
    ["Table t not None, Table u=None, Table v or None", "t: Table, u: Table | None = None, v: Table | None"],
    ["object x=None, y not None, /, *args, list z, **more", "x=None, y, /, *args, z: list, **more"],
    ["np.ndarray[np.float64_t, ndim=2] a, np.intp_t n", "a: np.ndarray, n: int"],
    ["vector[pair[int, string]] v, (int, double) p", "v: list[tuple[int, bytes]], p: tuple[int, float]"],
    [
      "x: cython.int, y: 'double', z: np.int64, *, key=lambda a, b: a",
      "x: int, y: 'double', z: np.int64, *, key=lambda a, b: a",
    ],
    ["size_t n=<size_t>-1, int sizes[3]=(1, 2, 3)", "n: int = -1, sizes: list[int] = (1, 2, 3)"],
  ])("(%s) is (%s)", async (written, python) => {
    const { get } = await pyx(`cimport numpy as np\ndef f(${written}): pass\n`);
    const parts = (parameters) => parameters.map((it) => [it.name, it.kind, it.annotation?.text, it.default?.text]);
    const expected = (await collect(`def f(${python}): pass\n`)).get("m.f");
    expect(parts(get("m.f").parameters)).toEqual(parts(expected.parameters));
  });

  test("a `cpdef` returns its C type", async () => {
    const { show } = await pyx(`
      cpdef inline void a() noexcept nogil: pass
      cpdef (int, bint) b(): pass
      cpdef object c(): pass
      def d(int x,
            int y) -> Literal[")"]: pass
    `);
    expect(["a", "b", "c", "d"].map((name) => show(`m.${name}`))).toEqual([
      "() -> None",
      "() -> tuple[int, bool]",
      "()",
      '(x: int, y: int) -> Literal[")"]',
    ]);
  });

  test("names are followed through `ctypedef` and `cimport`, and a circle ends", async () => {
    const { show } = await collect({
      "p/__init__.py": "",
      "p/kinds.pxd": `
        from libcpp cimport bool as c_bool
        from p.kinds cimport *
        ctypedef double real
        ctypedef fused number:
            real
            float
            long
        cdef enum Mode: slow
      `,
      "p/m.pyx": `
        from .kinds cimport *
        from . cimport kinds
        ctypedef real weight
        ctypedef ping pong
        ctypedef pong ping
        def f(weight w, number n, c_bool b, Mode m, kinds.real r, ping p, Unknown u): pass
      `,
    });
    expect(show("p.m.f")).toBe("(w: float, n: float | int, b: bool, m: int, r: float, p: ping, u: Unknown)");
  });

  test.each([
    ["from p.base cimport Shape", "Shape"],
    ["from .base cimport Shape as Form", "Form"],
    ["from p.base cimport *", "Shape"],
    ["cimport p.base", "p.base.Shape"],
    ["cimport p.base as b", "b.Shape"],
  ])("a base is found after `%s`, and is not public there", async (cimport, base) => {
    const { doc, publicNames } = await collect({
      "p/__init__.py": "",
      "p/base.pxd": "cdef class Shape:\n    pass\n",
      "p/base.pyx": 'cdef class Shape:\n    def area(self):\n        "The area."\n',
      "p/m.pyx": `${cimport}\ncdef class Disc(${base}):\n    pass\n`,
    });
    expect([doc("p.m.Disc.area"), publicNames("p.m")]).toEqual(["The area.", ["Disc"]]);
  });
});

describe("include", () => {
  test("objects stand at the `include`, with their own file and lines, and follow an edit", async () => {
    const { names, publicNames, get, edit } = await collect({
      "p/__init__.py": "",
      "p/m.pyx": `
        __all__ = ["first"]
        def first(): pass
        include "parts/a.pxi"
        cdef class Last:
            include "p/shared.pxi"
      `,
      "p/parts/a.pxi": 'from p.m import first\n__all__ += ["middle"]\ninclude "b.pxi"\n',
      "p/parts/b.pxi": '# Two lines\n# of comment.\ndef middle():\n    """Between."""\n',
      "p/shared.pxi": "def close(self): pass\n",
    });
    expect(names("p.m")).toEqual(["__all__", "first", "middle", "Last"]);
    expect(publicNames("p.m")).toEqual(["first", "middle"]);
    const file = "/src/p/parts/b.pxi";
    expect(get("p.m.middle")).toMatchObject({ module: "p.m", file, line: 3, docstring: { file, line: 4 } });
    expect(get("p.m.Last.close")).toMatchObject({ path: "p.m.Last.close", file: "/src/p/shared.pxi" });
    edit("p/shared.pxi", "def shut(self): pass\n");
    expect(names("p.m.Last")).toEqual(["shut"]);
    edit("p/m.pxd", "cdef class Last:\n    cdef public int size\n");
    expect(names("p.m.Last")).toEqual(["size", "shut"]);
  });

  test("what cannot be included is said, and nothing outside the search path is opened", async () => {
    const { collector, get, names, opened } = await collect({
      "m.pyx": 'include "made.pxi"\ninclude "../out.pxi"\ninclude "/out.pxi"\ninclude "a.txt"\ninclude "a.pxi"\n',
      "a.pxi": 'a = 1\ninclude "a.pxi"\n',
      "a.txt": "b = 1\n",
      "/out.pxi": "c = 1\n",
    });
    expect(collector.problems(get("m")).map((it) => `${it.severity} ${it.file}:${it.line} ${it.message}`)).toEqual([
      "note /src/m.pyx:1 What `made.pxi` defines is left out: the file is not among the sources",
      "note /src/m.pyx:2 What `../out.pxi` defines is left out: it is outside the module's search path",
      "note /src/m.pyx:3 What `/out.pxi` defines is left out: it is outside the module's search path",
      "note /src/m.pyx:4 What `a.txt` defines is left out: its suffix is not that of a source file",
      "warning /src/a.pxi:2 What `a.pxi` defines is left out: it includes itself",
    ]);
    expect(names("m")).toEqual(["a"]);
    expect(opened).not.toContain("/out.pxi");
  });

  test("includes that double at each step are cut short", async () => {
    const steps = Array.from({ length: 40 }, (_, n) => [`${n}.pxi`, `include "${n + 1}.pxi"\n`.repeat(2)]);
    const files = { ...Object.fromEntries(steps), "40.pxi": "x = 1\n", "m.pyx": 'include "0.pxi"\n' };
    const { problems, names } = await collect(files);
    expect(problems("m")).toEqual([expect.stringContaining("the module includes too much")]);
    expect(names("m")).toEqual(["x"]);
  });

  test("a reading from the cache gets the included file of its own version", async () => {
    const store = shareReadings();
    const main = `include "a.pxi"\n${"# padding\n".repeat(300)}`;
    for (const name of ["old", "new"]) {
      const { names } = await collect({ "m.pyx": main, "a.pxi": `${name} = 1\n` }, { store });
      expect(names("m")).toEqual([name]);
      expect(store.has(["reading", "m", "/src/m.pyx", new TextEncoder().encode(main)])).toBe(true);
    }
  });
});

describe("finding", () => {
  const files = {
    "p/__init__.pyx": "from . import a\n",
    "p/a.pyx": 'include "parts/piece.pyx"\ndef f(x, int n=1):\n    "Prose."\n',
    "p/a.pyi": "def f(x: str, n: int = ...) -> str: ...\n",
    "p/b.py": "from_python = 1\n",
    "p/b.pyx": "from_cython = 1\n",
    "p/c.pxd": "",
    "p/d.pxi": "",
    "p/parts/piece.pyx": "piece = 1\n",
    "p/loose/e.pyx": "",
  };

  test("a `.pyx` is a module unless a `.py` has its name or another includes it, and takes a stub", async () => {
    const { names, show, doc } = await collect(files);
    expect(names("p")).toEqual(["a", "b", "loose"]);
    expect([names("p.a"), names("p.b")]).toEqual([["piece", "f"], ["from_python"]]);
    expect([show("p.a.f"), doc("p.a.f")]).toEqual(["(x: str, n: int = 1) -> str", "Prose."]);
  });

  test("with `pythonOnly`, no Cython is read", async () => {
    const { names, doc } = await collect(files, { pythonOnly: true });
    expect([names("p"), doc("p.a.f")]).toEqual([["a", "b"], undefined]);
  });

  test("the built file of a `.pyx` is found for inspection", () => {
    const sources = trackSources(memorySources({ "/src/m.pyx": "", "/src/m.abi3.so": "" }), createTracker());
    const locate = (compiled) =>
      createFinder({ roots: [{ path: "/src" }], sources, compiled, builtIn: [] }).locate("m");
    expect(locate(true)).toMatchObject({ source: "/src/m.pyx", compiled: "/src/m.abi3.so" });
    expect(locate(false).compiled).toBeUndefined();
  });
});
