import { placeInDocstring } from "@repydoc/model";
import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

const py = String.raw;

/** The docstring that an expression gives, after these statements. */
async function resultOf(expression, before = "") {
  const { doc } = await collect(`${before}\ndef f(): ...\nf.__doc__ = str(${expression})`);
  return doc("m.f");
}

describe("what is followed", () => {
  test.each([
    [`"%s, %-4s|%03d %r%%" % ("a", "b", 7, "it's")`, `a, b   |007 "it's"%`],
    [`"{0}{x!r:>5}{{}} {1[k]} {2:.2f}".format("a", {"k": 1}, 0.5, x="b")`, "a  'b'{} 1 0.50"],
    [py`rf"\d{1 + 2:^{2 + 3}}|"`, py`\d  3  |`],
    [`([*a for a in [[1], [2]]], {**a for a in [{1: 2}, {3: 4}]})`, "([1, 2], {1: 2, 3: 4})"],
    [`[n * 2 for n in range(5) if n % 2 and 0 < n < 4]`, "[2, 6]"],
    [`{k.upper(): v for k, v in sorted({"b": 1, **dict(a=None)}.items())}`, "{'A': None, 'B': 1}"],
    [
      `("a b  c".split()[::-1], "a,b,c".rsplit(",", 1), "a-b".partition("-")[-1])`,
      "(['c', 'b', 'a'], ['a,b', 'c'], 'b')",
    ],
    [`"--a-b--".strip("-").replace("-", "+", 1).title().center(7, "*")`, "**A+B**"],
    [`", ".join(map("*{}*".format, sorted(["b", "A", "C"], key=str.lower)))`, "*A*, *b*, *C*"],
    [`(lambda a, *b, c=3, **d: (a, b, c, d))(1, 2, e=4)`, "(1, (2,), 3, {'e': 4})"],
    [py`"Top" + textwrap.indent(textwrap.dedent("\n    a\n      b"), "> ")`, "Top\n> a\n>   b"],
    [`textwrap.fill("one two three four", 9)`, "one two\nthree\nfour"],
    [`string.Template("$a $$ $\{b}s $c").safe_substitute({"a": 1}, b="cone")`, "1 $ cones $c"],
    [py`re.sub(r"(?P<word>\w+) : (int|str)\b", r"\2 \g<word>", "a : int, b : string")`, "int a, b : string"],
    [py`re.split(r"(?m)^-{2,}$\n", "a\n---\nb\n-\nc")`, py`['a\n', 'b\n-\nc']`],
    [py`re.findall(r"(?<=<).+?(?=>)", "<a> <bc>")`, "['a', 'bc']"],
    [`re.match("B", "ab", re.I) or re.compile("B", re.I).search("ab").span()`, "(1, 2)"],
    [`inspect.signature(lambda a, *b, c="x": 0)`, "(a, *b, c='x')"],
  ])("%s", async (expression, text) => {
    expect(await resultOf(expression, "import inspect, re, string, textwrap")).toBe(text);
  });

  test("loops, exceptions, closures and classes", async () => {
    const before = `
class Words(dict):
    def __missing__(self, key):
        if key == "none": raise KeyError(key)
        return key.upper()
class Base:
    def __init__(self, first): self.parts = [first]
class Joiner(Base):
    def __init__(self, first, *rest):
        super().__init__(first)
        self.parts += rest
    @property
    def text(self): return "+".join(self.parts)
def gather(keys):
    found, misses = [], 0
    def miss():
        nonlocal misses
        misses += 1
    for key in keys:
        if key == "stop": break
        try: found.append(Words(a="1")[key])
        except LookupError: miss()
    while (size := len(found)) < 3: found.append(str(size))
    return f"{Joiner(*found).text} {misses}"`;
    expect(await resultOf(`gather(["a", "none", "b", "stop", "c"])`, before)).toBe("1+B+2 1");
  });

  test("a name has the value that it had at that line, in whatever order it is asked for", async () => {
    const { doc } = await collect({
      "a.py": `
        text = "One."
        def first(): ...
        first.__doc__ = text
        text = "Two."
        def second(): ...
        second.__doc__ = text
      `,
      "m.py": "import a\ndef f(): ...\nf.__doc__ = a.second.__doc__ + a.first.__doc__",
    });
    expect(doc("m.f")).toBe("Two.One.");
  });

  test("a loop over a module's own names, and the docstrings of a module and a class", async () => {
    const { doc } = await collect(`
      """Module of {}."""
      __doc__ = __doc__.format(__name__)
      def a(): "A %(n)s."
      class B:
          "B"
          __doc__ += " %(n)s."
      for name in ["a", "B"]:
          globals()[name].__doc__ %= {"n": name}
    `);
    expect(["m", "m.a", "m.B"].map(doc)).toEqual(["Module of m.", "A a.", "B B."]);
  });
});

const kiln = {
  "pkg/__init__.py": "",
  "pkg/_docs.py": `
    import functools, inspect
    class Filler:
        def __init__(self): self.table = {}
        def register(self, **more): self.table.update(more)
        def __call__(self, target):
            target.__doc__ = inspect.cleandoc(target.__doc__) % self.table
            return target
    fill = Filler()
    def timed(function):
        @functools.wraps(function)
        def wrapper(*args): return function(*args)
        wrapper.__doc__ += "\\n\\nTimed."
        return wrapper
  `,
  "pkg/cones.py": 'from . import _docs\n_docs.fill.register(cone="cone : int\\n    How hot.")',
  "pkg/kiln.py": `
    from . import cones
    from ._docs import fill, timed

    @timed
    @fill
    def fire(cone, hours):
        """Fires the kiln.

        %(cone)s
        hours : int
        """
  `,
  "pkg/short.py": "from .kiln import fire\ndef burn(): ...\nburn.__doc__ = fire.__doc__",
};
const fired = "Fires the kiln.\n\ncone : int\n    How hot.\nhours : int\n\nTimed.";

describe("a package's own helpers", () => {
  test("fill from a table that another module adds to", async () => {
    const { doc, get } = await collect(kiln);
    expect([doc("pkg.short.burn"), doc("pkg.kiln.fire"), get("pkg.kiln.fire").gap]).toEqual([fired, fired, undefined]);
  });

  test("each line keeps its place, in a copy too", async () => {
    const { get } = await collect(kiln);
    for (const path of ["pkg.kiln.fire", "pkg.short.burn"]) {
      const places = [1, 3, 4, 5].map((line) => placeInDocstring(get(path).docstring, line));
      expect(places.map(({ file, line }) => `${file}:${line}`)).toEqual(
        [7, 9, 9, 10].map((n) => `/src/pkg/kiln.py:${n}`),
      );
    }
  });

  test("an edit of a helper or a table reaches the docstring", async () => {
    const { doc, edit } = await collect(kiln);
    expect(doc("pkg.kiln.fire")).toBe(fired);
    edit("pkg/cones.py", kiln["pkg/cones.py"].replace("hot", "warm"));
    expect(doc("pkg.kiln.fire")).toContain("How warm.");
    edit("pkg/_docs.py", kiln["pkg/_docs.py"].replace("Timed", "Clocked"));
    expect(doc("pkg.kiln.fire")).toContain("Clocked.");
  });

  test("a decorator that has nothing to do with docstrings opens nothing that it is given", async () => {
    const { doc, opened } = await collect(
      {
        "m.py": 'import big, marks\n@marks.tag(big.TABLE)\ndef f(): "Own {braces}, 5%s."\nlog = big.make()',
        "marks.py": "def tag(value): return lambda function: function",
        "big.py": "TABLE = {}",
      },
      { builtIns: false, extensions: ["shared-docstrings"] },
    );
    expect(doc("m.f")).toBe("Own {braces}, 5%s.");
    expect(opened).not.toContain("big.py");
  });

  test("a factory makes a function or a property, and an instance has the docstring that it gives itself", async () => {
    const { doc, get, show } = await collect(`
      def sender(verb):
          def send(url: str, retries=2) -> bytes: ...
          send.__doc__ = f"Sends a {verb}."
          return send
      def field(text):
          def read(self): ...
          read.__doc__ = text
          return property(read)
      class Unit:
          "Any unit."
          def __init__(self, name): self.__doc__ = "The %s." % name
      class Date:
          year = field("The year.")
      get = sender("GET")
      metre = Unit("metre")
      put = sender("PUT")
      "Written below."
    `);
    expect(["m.get", "m.Date.year", "m.metre", "m.Unit", "m.put"].map(doc)).toEqual([
      "Sends a GET.",
      "The year.",
      "The metre.",
      "Any unit.",
      "Written below.",
    ]);
    expect([show("m.get"), get("m.Date.year").labels]).toEqual(["(url: str, retries = 2) -> bytes", ["property"]]);
  });

  test("a decorator adds members and parameters", async () => {
    const { doc, show } = await collect(`
      import inspect
      class Data:
          def mean(self, axis=0): "The mean."
      class Delegate:
          @classmethod
          def _borrow(cls, name):
              def method(self, *args): ...
              method.__doc__ = getattr(Data, name).__doc__
              method.__signature__ = inspect.signature(getattr(Data, name))
              setattr(cls, name, method)
              return cls
      def delegate(name): return lambda cls: cls._borrow(name)
      def with_seed(function):
          old = inspect.signature(function)
          seed = inspect.Parameter("seed", inspect.Parameter.KEYWORD_ONLY, default=None)
          function.__signature__ = old.replace(parameters=[*old.parameters.values(), seed])
          return function
      @delegate("mean")
      class Index(Delegate): ...
      @with_seed
      def draw(size: int = 1): "Draws."
    `);
    expect([doc("m.Index.mean"), show("m.Index.mean")]).toEqual(["The mean.", "(self, axis = 0)"]);
    expect(show("m.draw")).toBe("(size: int = 1, *, seed = None)");
  });

  test("`wraps` copies, `__getattr__` supplies, and a `__doc__` may be a property", async () => {
    const { doc } = await collect(`
      import functools
      class Parts:
          def __getattr__(self, name): return name.upper()
      class Sign:
          def __init__(self, text): self.text = text
          @property
          def __doc__(self): return self.text
      def first(): ...
      first.__doc__ = "A {0.cone}.".format(Parts())
      @functools.wraps(first)
      def second(): ...
      sign = Sign("Stop.")
    `);
    expect(["m.second", "m.sign"].map(doc)).toEqual(["A CONE.", "Stop."]);
  });

  test("a wrapper's own docstring does not replace its subject's", async () => {
    const { doc } = await collect(`
      def undocumented(function):
          def wrapper(): "The wrapper."
          return wrapper
      @undocumented
      def f(): "Own."
    `);
    expect(doc("m.f")).toBe("Own.");
  });

  test("a private module attaches docstrings to what only a stub declares", async () => {
    const { doc } = await collect({
      "pkg/__init__.py": "from ._native import Grid\nfrom . import _words",
      "pkg/_native.pyi": "class _Base:\n    def fill(self): ...\nclass Grid(_Base):\n    size: int",
      "pkg/_words.py": py`
        from numpy.lib import add_newdoc
        add_newdoc("pkg._native", "Grid", "Grid(rows)\n--\n\nA grid.")
        for name in ("fill", "size"):
            add_newdoc("pkg", "Grid", (name, f"Its {name}."))
      `,
    });
    expect(["pkg.Grid", "pkg.Grid.fill", "pkg.Grid.size", "pkg._native._Base.fill"].map(doc)).toEqual([
      "A grid.",
      "Its fill.",
      "Its size.",
      undefined,
    ]);
  });
});

describe("what cannot be known", () => {
  const gap = (extent) => `\`@fill\` builds ${extent} when the package is imported`;
  const part = gap("part of its docstring");

  test.each([
    [
      "target.__doc__ % {'a': 'A', 'b': elsewhere.B}",
      py`Of %(a)s and %(b)s, 5%%.\n%(b)s\nEnd.`,
      "Of A and …, 5%.\nEnd.",
      part,
    ],
    ["elsewhere.fill(target.__doc__)", py`Of {name}.\n%(rest)s\n>>> f'{name}'`, "Of ….\n>>> f'{name}'", part],
    ["elsewhere.fill(target.__doc__)", py`x : {ndarray}, \\hat{ab}`, py`x : {ndarray}, \hat{ab}`, undefined],
    ["elsewhere.TEXT", "", undefined, gap("its docstring")],
    ["target.__doc__ + elsewhere.NOTE", "Whole.", "Whole.", part],
    ["'Notes' + elsewhere.parse(target.__doc__)", "Kept as {written}.", "Kept as {written}.", undefined],
    ["'a b c d e f g h i j k l' + elsewhere.parse(target.__doc__)", "Kept.", "Kept.", part],
    ["target.__doc__.strip()", "Plain {braces}, %(too)s.", "Plain {braces}, %(too)s.", undefined],
  ])("%s on %s", async (value, written, text, reason) => {
    const { doc, get } = await collect(`
      import elsewhere
      def fill(target):
          target.__doc__ = ${value}
          return target
      @fill
      def f(): ${written ? `"${written}"` : "..."}
    `);
    expect([doc("m.f"), get("m.f").gap]).toEqual([text, reason]);
  });

  test("a check that cannot be told is taken to pass, and a choice that cannot be told is not guessed", async () => {
    const { doc, get } = await collect(`
      import elsewhere
      def fill(target):
          if elsewhere.is_broken(): raise RuntimeError
          if elsewhere.is_fast(): speed = "fast"
          else: speed = "slow"
          target.__doc__ = f"It is {speed} today."
          return target
      @fill
      def f(): ...
      @elsewhere.decorate
      def g(): ...
    `);
    expect([doc("m.f"), get("m.f").gap, get("m.g").gap]).toEqual(["It is … today.", part, undefined]);
  });
});

describe("hostile code is given up on, and the next docstring is still built", () => {
  test.each([
    "while True: pass",
    "fill(target)",
    "text = 'a'\n    while True: text += text",
    "text = 'a' * 999999999999",
    "items = [0] * 999999999999",
    "items = list(range(999999999999))",
    "items = [0]\n    while True: items = items + items",
    "items = [0]\n    while True: items.extend(items)",
    "items = []\n    items.append(items)\n    str(items)",
    "items = [0]\n    for _ in range(99): items = [items, items]\n    str(items)",
    "'{:999999999999}'.format(1)",
    "'%999999999s' % 1",
    "('%(a)s' * 9999) % {'a': 'b' * 99999}",
    "('a' * 99999).replace('a', 'b' * 99999)",
    "re.match('(a+)+$', 'a' * 99 + 'b')",
    "re.match('(a*)*b', 'a')",
    "re.match('((a{999}){999}){999}', 'a')",
    "re.match('(' * 999 + ')' * 999, 'a')",
    "re.match('[' * 1999, 'a') or re.match('[z-a]', 'a')",
    "while True:\n        try: fill(target)\n        except: pass",
    "class A:\n        def __str__(self): return str(self)\n    str(A())",
    "function = fill\n    while True: function = functools.partial(function)",
  ])("%s", async (body) => {
    const { doc, get, problems } = await collect(
      [
        "import functools, re",
        `def fill(target):\n    ${body}\n    target.__doc__ = target.__doc__ % {"a": "A"}\n    return target`,
        '@fill\ndef f(): "Of %(a)s here."',
        'def g(): ...\ng.__doc__ = "Still " + "built."',
      ].join("\n"),
    );
    expect(problems("m")).toEqual([]);
    expect(doc("m.g")).toBe("Still built.");
    expect([doc("m.f"), get("m.f").gap]).toEqual(["Of … here.", expect.stringContaining("`@fill`")]);
  });

  test.each([
    `"".constructor.constructor("return 'reached'")()`,
    `getattr({}, "__proto__")`,
    `{}.get("constructor") or [].length`,
    `"{0.constructor.name}".format("")`,
    `__import__("../../etc").toString`,
    `${"(".repeat(150)}a${")".repeat(150)}`,
    `${"not ".repeat(5000)}a`,
    `a${" + a".repeat(20000)}`,
    `a${".b".repeat(20000)}`,
    `${"lambda: ".repeat(5000)}a`,
  ])("JavaScript's objects and its stack are out of reach: %#", async (expression) => {
    const { doc, problems } = await collect(`def f(): ...\nf.__doc__ = ${expression}`);
    expect([doc("m.f"), problems("m").filter((text) => text.includes("extension"))]).toEqual([undefined, []]);
  });

  test("once a module's steps are used up, its templates are still not shown as prose", async () => {
    const { doc, get } = await collect(
      [
        "def spend(target):\n    while True: 'a' * 9999\n    target.__doc__ = ''",
        ...Array.from({ length: 40 }, (_, index) => `@spend\ndef f${index}(): "Of %(a)s here."`),
      ].join("\n"),
    );
    expect([doc("m.f39"), get("m.f39").gap]).toEqual(["Of … here.", expect.stringContaining("code builds part")]);
  });

  test("circles of imports, bases and docstrings end", async () => {
    const { doc, problems } = await collect({
      "a.py":
        "from b import *\nfrom b import B, text\nclass A(B): ...\ndef f(): 'F.'\nf.__doc__ += A.x.__doc__ + text + lost",
      "b.py": "from a import *\nfrom a import A, text\nclass B(A): ...",
    });
    expect([doc("a.f"), problems("a")]).toEqual(["F.", []]);
  });
});
