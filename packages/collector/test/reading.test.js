import { placeInDocstring, printExpression } from "@repydoc/model";
import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

describe("definitions", () => {
  test("every kind of parameter", async () => {
    const { show, get } = await collect(`
      @cache
      async def f(a, b=lambda x=1: x, /, c: int = 2,  # why
                  *rest: *Ts, d, e: "str" = "=", **more) -> dict[str, int]:
          pass
    `);
    expect(show("m.f")).toBe(
      '(a, b = lambda x=1: x, /, c: int = 2, *rest: *Ts, d, e: "str" = "=", **more) -> dict[str, int]',
    );
    expect(get("m.f")).toMatchObject({ line: 1, endLine: 4, labels: ["async"], decorators: [{ text: "cache" }] });
  });

  test("type parameters with bounds and defaults, and both spellings of an alias", async () => {
    const { get, problems } = await collect(`
      from typing import TypeAlias
      class Stack[T: (int, str) = int, *Ts = *tuple[int], **P](Base, metaclass=Meta): ...
      type Pairs[K = str] = list[K]
      Old: TypeAlias = "list[int]"
    `);
    expect(get("m.Stack")).toMatchObject({
      bases: [{ text: "Base" }],
      keywords: [{ name: "metaclass" }],
      typeParameters: [
        { name: "T", kind: "type-var", annotation: { text: "(int, str)" }, default: { text: "int" } },
        { name: "Ts", kind: "type-var-tuple", default: { text: "*tuple[int]" } },
        { name: "P", kind: "param-spec" },
      ],
    });
    expect(get("m.Pairs")).toMatchObject({
      kind: "type alias",
      value: { text: "list[K]" },
      typeParameters: [{ name: "K" }],
    });
    expect(get("m.Old").kind).toBe("type alias");
    expect(problems("m")).toEqual([]);
  });

  test("the members of a class", async () => {
    const { get, show, collector } = await collect(`
      import abc, functools as ft
      from typing import ClassVar
      class Box:
          count: ClassVar[int] = 0
          limit = 3
          def __init__(this, limit):
              this.limit = limit
              if limit:
                  this.a, this.b = 1, 2
              local = this.other.c = 3
              def inner(): this.d = 4
          @property
          def size(self) -> int: "Size."
          @size.setter
          def size(self, value): ...
          @ft.cached_property
          def area(self): ...
          @classmethod
          @abc.abstractmethod
          def make(cls): ...
    `);
    const labels = collector
      .members(get("m.Box"))
      .map((member) => `${member.name}: ${member.object().labels.join(" ")}`);
    expect(labels.sort()).toEqual([
      "__init__: ",
      "a: instance-attribute",
      "area: cached property",
      "b: instance-attribute",
      "count: class-attribute",
      "limit: class-attribute instance-attribute",
      "make: classmethod abstractmethod",
      "size: property writable",
    ]);
    expect(["count", "limit", "b", "size"].map((name) => show(`m.Box.${name}`))).toEqual([
      "count: int = 0",
      "limit = 3",
      "b = 2",
      "size: int",
    ]);
    expect(collector.source(get("m.Box.size"))).toBe('@property\ndef size(self) -> int: "Size."');
  });

  test("definitions in branches count, and those of a script run are not public", async () => {
    const { publicNames, show, doc, problems } = await collect(`
      try: FAST = True
      except ImportError: FAST = False
      if WINDOWS:
          def clock(): "Tell the time."
      else:
          def clock(): ...
      with context: a = 1; b = 2
      match a:
          case 1: c = 3
      if TYPE_CHECKING:
          class Hint: ...
      if __name__ == "__main__":
          demo = clock = 1
    `);
    expect(publicNames("m")).toEqual(["FAST", "clock", "a", "b", "c", "Hint"]);
    expect([show("m.FAST"), doc("m.clock"), problems("m")]).toEqual(["FAST = True", "Tell the time.", []]);
  });

  test("overloads are one object", async () => {
    const { get } = await collect(`
      from typing import overload as variant
      @variant
      def read(raw: bytes): "Bytes."
      @variant
      def read(raw: str): "Text."
      def read(raw): "Either."
      @variant
      def area(radius): "Disc."
      @variant
      def area(width, height): "Box."
    `);
    const docs = ({ overloads }) => overloads.map(({ docstring }) => docstring.text);
    expect(get("m.read")).toMatchObject({ implemented: true, line: 2, endLine: 6, docstring: { text: "Either." } });
    expect(get("m.area")).toMatchObject({ implemented: false, line: 7, docstring: { text: "Disc." } });
    expect([docs(get("m.read")), docs(get("m.area"))]).toEqual([
      ["Bytes.", "Text."],
      ["Disc.", "Box."],
    ]);
  });

  test("only a definition that nothing can have used is a redefinition", async () => {
    const { problems } = await collect(`
      def twice(): ...
      def twice(): ...
      def kept(): ...
      first = kept
      def kept(): ...
      @route("/a")
      def view(): ...
      @route("/b")
      def view(): ...
    `);
    expect(problems("m")).toEqual(["2: `twice` is defined again, which hides its definition at line 1"]);
  });
});

describe("docstrings", () => {
  test.each([
    ['r"""A \\n b."""', "A \\n b."],
    ['"A\\tb \\u00e9 \\d"', "A       b é \\d"],
    ['("One "  # note\n      "two.")', "One two."],
    ['f"Up to {LIMIT} {{x}} {unknown}."', "Up to 3 {x} …."],
    ['"Up to %s." % LIMIT', "Up to 3."],
    ['"""\n    First.\n\n      Second.\n    """', "First.\n\n  Second."],
    ['b"Bytes."', undefined],
  ])("%s", async (literal, text) => {
    const { doc } = await collect(`LIMIT = 3\ndef f():\n    ${literal}\n`);
    expect(doc("m.f")).toBe(text);
  });

  test("each line knows its place, past escaped line ends", async () => {
    const { get } = await collect(
      'def f():\n    """\\\n    One \\\ntwo.\n    Three.\\n    Four.\n    """  # style: numpy\n',
    );
    const { docstring } = get("m.f");
    expect(docstring).toMatchObject({ text: "One two.\nThree.\nFour.", style: "numpy" });
    expect([1, 2, 3].map((line) => placeInDocstring(docstring, line).line)).toEqual([3, 5, 5]);
  });

  test("an attribute's may be below, above or beside it", async () => {
    const { doc, get } = await collect(`
      LOW, HIGH = 1, 9
      """The bounds."""
      #: Above,
      #:   twice.
      a = 1
      b = 2  #: Beside.
      c = 3  # Only a comment.
    `);
    expect(["LOW", "HIGH", "a", "b", "c"].map((name) => doc(`m.${name}`))).toEqual([
      "The bounds.",
      "The bounds.",
      "Above,\n  twice.",
      "Beside.",
      undefined,
    ]);
    expect(placeInDocstring(get("m.b").docstring, 1)).toMatchObject({ line: 6, column: 11 });
  });
});

describe("valid code that the grammar does not know", () => {
  test.each([
    "a = [*b for b in c], (*(b or d) async for b in c), f(*b if d else e for b in c)",
    "def f(a={**b for b in c}, d={ **f(b for b in c), **e}, g={**b.form if b else {} for b in c}): ...",
    "lazy import json\nlazy from a import b",
    "class A:\n    @property\n# comment\n    def a(self): ...",
    "class A:\n    a = (b +\n  c.\nd)",
    "type(a).b = 1\ntype = 1\nmatch = 2\ncase: int = 3\nprint[0] = 1",
    'x = f"{"#" + f"{1!r:>{2}}"}" + t"{a}"',
    "try: pass\nexcept A, B: pass\ntry: pass\nexcept* C: pass",
    "if (n := 1) > 0 and (lambda: 1): pass\nwhile lambda: 0: pass",
    "\fx = 1 + \\\n  2\nclass A:\n\tx = 1\n\tdef f(self): ...",
  ])("%j", async (code) => {
    const { problems, doc } = await collect(`${code}\ndef after():\n    "Still here."`);
    expect([problems("m"), doc("m.after")]).toEqual([[], "Still here."]);
  });
});

describe("a syntax error costs only its own definition", () => {
  test.each([
    ["def broken(a b):\n    pass", "2: Syntax error: this is not valid Python"],
    ["def broken(a,, b):\n    pass", "2: Syntax error: a comma follows nothing"],
    ["broken = $a", '2: Syntax error: Python has no use for "$" here'],
    ["if a = 1: pass", "2: Syntax error: `=` cannot stand here"],
    ["def broken(a:\n    pass", "2: Syntax error: `(` is never closed"],
    ["def broken()\n    pass", "2: Syntax error: a colon is missing"],
    ["broken = [1,\n    2", "2: Syntax error: `[` is never closed"],
    ["broken = (1]", "2: Syntax error: `]` matches no bracket"],
    ['broken = "a', "2: Syntax error: a string is never closed"],
    ["class broken(:\n    def f(self): ...", "2: Syntax error: `(` is never closed"],
    ["  broken = 1", "2: Syntax error: the indentation matches no block"],
  ])("%j", async (code, problem) => {
    const { problems, names } = await collect(`before = 1\n${code}\nafter = 2\ndef last(): ...\n`);
    expect([problems("m"), names("m")]).toEqual([[problem], ["before", "after", "last"]]);
  });

  test("a fault in a body is told, and the function stays", async () => {
    const { problems, names } = await collect("def f():\n    x = (1\n    return 1 +\ndef g(): ...\n");
    expect(problems("m")).toEqual([
      "2: Syntax error: `(` is never closed",
      "3: Syntax error: this is not valid Python",
    ]);
    expect(names("m")).toEqual(["f", "g"]);
  });

  test("depth and length do not overflow the stack", async () => {
    const blocks = Array.from({ length: 3000 }, (_, depth) => `${" ".repeat(depth)}if a:`).join("\n");
    const { problems, show } = await collect(
      `a = ${"[".repeat(200)}${"]".repeat(200)}\nb = ${Array(20_000).fill("x").join(" | ")}\n${blocks}`,
    );
    expect([show("m.a").length, show("m.b").length]).toEqual([404, 80_001]);
    expect(problems("m")).toEqual(["103: Syntax error: the blocks are nested too deeply"]);
  });
});

test("encodings and line ends", async () => {
  const { doc, problems } = await collect({
    "bom.py": '\uFEFF"""One.\r\n\r\nTwo."""\r\n',
    "latin.py": Buffer.from('#!/bin/python\n# -*- coding: latin-1 -*-\n"Crème."', "latin1"),
    "cyrillic.py": Buffer.from('# coding=cp1251\n"\xc4\xe0"', "latin1"),
    "wrong.py": Buffer.from('\n"Cr\xe8me."', "latin1"),
  });
  expect(["bom", "latin", "cyrillic", "wrong"].map(doc)).toEqual(["One.\n\nTwo.", "Crème.", "Да", "Cr\uFFFDme."]);
  expect(problems("wrong")).toEqual(["2: The file cannot be decoded as `utf-8`"]);
});

describe("expressions", async () => {
  const { collector } = await collect("");
  test.each([
    ["( a-b ).c( *x.y,\n k=[1,  # one\n 2], **z )", "(a - b).c(*x.y, k=[1, 2], **z)"],
    ["1,", "(1,)"],
    ["x[a,], x[1:2,], x[()]", "(x[(a,)], x[1:2,], x[()])"],
    ['"a" "b"', '"ab"'],
    ['"""a\nb"""', '"a\\nb"'],
    ["(a if b else c).d", "(a if b else c).d"],
    ["[x for x in y  # all\n if x]", "[x for x in y if x]"],
    ["list of int, optional", "list of int, optional"],
  ])("%j prints as %s", (text, printed) => {
    expect(printExpression(collector.expression(text))).toBe(printed);
  });

  test.each([
    ['Optional["a.B | C"]', "Optional[a.B | C]"],
    ['Literal["a"] | "B"', 'Literal["a"] | B'],
    ['t.Annotated["A", "b"]', 't.Annotated[A, "b"]'],
    ['"not a type!"', '"not a type!"'],
  ])("the annotation %s means %s", (text, printed) => {
    expect(printExpression(collector.expression(text, { annotation: true }))).toBe(printed);
  });
});
