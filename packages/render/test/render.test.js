import { describe, expect, test } from "vitest";
import { show } from "./show.js";

const python = (...lines) => `${lines.join("\n")}\n`;
const documented = (head, ...lines) => python(head, `    """${lines.join("\n    ")}`, '    """');

describe("signatures", () => {
  const signatureOf = async (source, options) => (await show(source, "pkg.f", options)).signatures[0];

  test("every kind of parameter keeps its mark", async () => {
    expect(await signatureOf("def f(a, /, b=1, *c, d: int = 2, **e): ...")).toBe("f(a, /, b=1, *c, d: int = 2, **e)");
    expect(await signatureOf("def f(*, a=(1,), b=(1 + 2) * 3): ...")).toBe("f(*, a=(1,), b=(1 + 2) * 3)");
  });

  test("only a bound first parameter is dropped", async () => {
    const source = python(
      "class C:",
      "    def m(this, /, a): ...",
      "    @staticmethod",
      "    def s(a): ...",
      "    def v(*args): ...",
    );
    const { signatures } = await show(source, "pkg.C", { show_if_no_docstring: true });
    expect(signatures).toEqual(["m(a)", "s(a)", "v(*args)"]);
  });

  test("a long one wraps as Black would", async () => {
    const source = "def f(first: int, second: dict[str, list[int]] = None) -> bool: ...";
    expect(await signatureOf(source, { line_length: 56 })).toBe(
      "f(\n    first: int, second: dict[str, list[int]] = None\n) -> bool",
    );
    expect(await signatureOf(source, { line_length: 44 })).toBe(
      "f(\n    first: int,\n    second: dict[str, list[int]] = None,\n) -> bool",
    );
    expect(await signatureOf(source, { line_length: 30 })).toBe(
      "f(\n    first: int,\n    second: dict[\n        str, list[int]\n    ] = None,\n) -> bool",
    );
  });

  test("a long union is split at its bars", async () => {
    const source = "def f(path: str | bytes | PathLike[str] | Buffer[bytes] | None = None): ...";
    expect(await signatureOf(source, { line_length: 40 })).toBe(
      "f(\n    path: str | bytes | PathLike[str]\n        | Buffer[bytes] | None = None,\n)",
    );
  });

  test("a long value has an item on each line, and a huge one is left out", async () => {
    expect(await signatureOf('f = {"one": 1, "two": 2}', { line_length: 22 })).toBe(
      'f = {\n    "one": 1,\n    "two": 2,\n}',
    );
    expect(await signatureOf(`f = [${"1, ".repeat(1000)}]`)).toBe("f = ...");
  });

  test("a brief annotation drops modules, but not from values", async () => {
    const source = python("import a.b, typing as t", "def f(x: a.b.C.D, y: t.Literal[a.b.RED] = a.b.RED): ...");
    expect(await signatureOf(source)).toBe("f(x: C.D, y: Literal[a.b.RED] = a.b.RED)");
  });

  test("the strings in Literal stay strings under any name for it", async () => {
    expect(await signatureOf('from typing import Literal as L\ndef f(mode: L["wrap"]): ...')).toBe(
      'f(mode: Literal["wrap"])',
    );
  });

  test("markup in a default stays text", async () => {
    const { html, text } = await show('def f(tag="<script>x()</script>"): ...', "pkg.f");
    expect(html).not.toContain("<script>");
    expect(text).toContain('f(tag="<script>x()</script>")');
  });
});

describe("sections", () => {
  test("types and defaults come from the signature where the docstring has none", async () => {
    const source = documented(
      "def f(a: int, *b: str, c=3) -> bool:",
      "Do.",
      "",
      "Args:",
      "    a: One.",
      "    b: Two.",
      "    c (float): Three.",
      "",
      "Returns:",
      "    Whether.",
    );
    expect((await show(source, "pkg.f")).text).toContain(
      "Parameters a: int One. *b: str Two. c: float = 3 Three. Returns bool Whether.",
    );
  });

  test("a generator's annotation gives what it yields, receives and returns", async () => {
    const source = documented(
      "def f() -> Generator[int, str, bool]:",
      "Do.",
      "",
      "Yields:",
      "    Y.",
      "",
      "Receives:",
      "    R.",
      "",
      "Returns:",
      "    B.",
    );
    expect((await show(source, "pkg.f")).text).toContain("Yields int Y. Receives str R. Returns bool B.");
  });

  test("the names in a prose type link, and its other words do not", async () => {
    const source = `class Cart: ...\n${documented("def f(a):", "Do.", "", "Parameters", "----------", "a : list of Cart or array-like", "    One.")}`;
    const { text, references } = await show(source, "pkg.f");
    expect(text).toContain("a: list of Cart or array-like One.");
    expect(references.map((it) => it.identifier)).toEqual(["list", "pkg.Cart"]);
  });

  test("the parameters of __init__ come before the class's examples", async () => {
    const source = python(
      "class C:",
      '    """A class.',
      "",
      "    Examples:",
      "        Try it.",
      '    """',
      "    def __init__(self, a):",
      '        """Args:',
      "            a: One.",
      '        """',
    );
    expect((await show(source, "pkg.C")).text).toBe("pkg.C C(a) A class. Parameters a One. Examples Try it.");
  });

  test("Doc() describes parameters and the returned value", async () => {
    const source = python(
      "from typing_extensions import Annotated, Doc",
      'def f(a: Annotated[int, Doc("One.")]) -> Annotated[str, Doc("Back.")]: ...',
    );
    expect((await show(source, "pkg.f")).text).toBe("pkg.f f(a: int) -> str Parameters a: int One. Returns str Back.");
  });

  test("a stale parameter is a problem at its line", async () => {
    const { problems } = await show(documented("def f(color):", "Do.", "", "Args:", "    colour: One."), "pkg.f");
    expect(problems).toMatchObject([{ file: "/src/pkg/__init__.py", line: 5, column: 9, suggestion: "color" }]);
  });

  test("overloads with no implementation each show their own docstring, once", async () => {
    const overload = (type, words) => `@overload\n${documented(`def f(a: ${type}):`, words)}`;
    const { text } = await show(
      { "pkg.pyi": `from typing import overload\n${overload("int", "Whole.")}${overload("str", "Text.")}` },
      "pkg.f",
    );
    expect(text).toBe("pkg.f f(a: int) Whole. f(a: str) Text.");
  });

  test("version notes and deprecations become badges", async () => {
    const source = `from warnings import deprecated\n@deprecated("Use g.")\n${documented("def f():", "Do.", "", ".. versionadded:: 1.2", "", ".. versionchanged:: 1.9", "", ".. versionchanged:: 1.10")}`;
    expect((await show(source, "pkg.f")).text).toContain("deprecated added in 1.2 changed in 1.10 Deprecated Use g.");
  });
});

describe("references in docstrings", () => {
  const source = (words) =>
    python(
      "from a import b as c",
      "def fill(): ...",
      "class Cart:",
      "    def drop(self): ...",
      "    def add(self, item):",
      `        """${words}"""`,
    );
  const referenceOf = async (words) => (await show(source(words), "pkg.Cart.add")).references[0];

  test.each([
    ["[x][.]", "pkg.Cart.add"],
    ["[x][.(item)]", "pkg.Cart.add(item)"],
    ["[x][..drop]", "pkg.Cart.drop"],
    ["[x][...fill]", "pkg.fill"],
    ["[drop][]", "pkg.Cart.drop"],
    ["[fill][]", "pkg.fill"],
    ["[c.d][]", "a.b.d"],
    [":meth:`drop`", "pkg.Cart.drop"],
    [":paramref:`item`", "pkg.Cart.add(item)"],
  ])("%s means %s", async (words, path) => {
    expect((await referenceOf(words)).candidates[0]).toBe(path);
  });

  test("it carries its place in the Python file", async () => {
    expect(await referenceOf("See [x][y].")).toMatchObject({ file: "/src/pkg/__init__.py", line: 6, column: 16 });
  });

  test("a role must resolve only if it names something that the package lacks", async () => {
    expect((await referenceOf(":class:`pkg.Kart`")).optional).toBe(false);
    expect((await referenceOf(":class:`pkg.Cart`")).optional).toBe(true);
    expect((await referenceOf(":class:`elsewhere.Thing`")).optional).toBe(true);
  });

  test("an example's names follow its own imports and assignments", async () => {
    const lines = [
      ">>> import numpy as np",
      ">>> from pkg import Cart as C",
      ">>> cart = C(size=np.pi)",
      ">>> cart.add('np')",
      "np.output",
    ];
    const { references } = await show(documented("def f():", "Do.", "", ...lines), "pkg.f");
    expect(references.map((it) => it.identifier)).toEqual([
      "numpy",
      "pkg",
      "pkg.Cart",
      "pkg.Cart",
      "numpy",
      "numpy.pi",
      "pkg.Cart.add",
    ]);
  });

  test("a docstring that is inherited from another package gives no warnings", async () => {
    const files = {
      "other.py": python("class Base:", "    def run(self):", '        """See [a][gone] and [b](gone.md)."""'),
      "pkg.py": python("import other", "class C(other.Base):", "    def run(self): ..."),
    };
    expect(await show(files, "pkg.C.run")).toMatchObject({
      problems: [],
      references: [{ identifier: "gone", optional: true }],
    });
  });

  test("a title that repeats the module's name is left out", async () => {
    expect((await show('"""\npkg\n~~~\n\nWords.\n"""', "pkg")).text).toBe("pkg Words.");
  });

  test("a relative image that is not found is its text, with a warning", async () => {
    const { html, problems } = await show(documented("def f():", "See ![the plan](plan.png)."), "pkg.f");
    expect(html).toContain("<p>See the plan.</p>");
    expect(problems).toMatchObject([{ ruleId: "missing-file", line: 2 }]);
  });

  test("one that is found is addressed from the page", async () => {
    const surroundings = { page: "/docs/api.md", findFile: () => ({ path: "/src/pkg/my plan.png" }) };
    const { html } = await show(documented("def f():", "![plan](plan.png)"), "pkg.f", {}, surroundings);
    expect(html).toContain('src="../src/pkg/my%20plan.png"');
  });
});

describe("targets", () => {
  const summary = ({ targets }) => targets.map(({ name, id, role, standing }) => `${name} #${id} ${role} ${standing}`);

  test("an object is registered under the path it is shown by, and under its own", async () => {
    const files = {
      "pkg/__init__.py": "from ._a import f",
      "pkg/_a.py": documented("def f(x, y):", "Do.", "", "Args:", "    x: One."),
    };
    expect(summary(await show(files, "pkg.f"))).toEqual([
      "pkg.f #pkg.f function primary",
      "pkg._a.f #pkg.f function secondary",
      "pkg.f(x) #pkg.f(x) parameter primary",
      "pkg._a.f(x) #pkg.f(x) parameter secondary",
      "pkg.f(y) #pkg.f parameter secondary",
      "pkg._a.f(y) #pkg.f parameter secondary",
    ]);
  });

  test("every target's id is on the page, once", async () => {
    const source = documented(
      "class C:",
      "A class.",
      "",
      ".. _how-to:",
      "",
      "How to",
      "======",
      "",
      "Words.",
      "",
      "Attributes:",
      "    size: How big.",
    );
    const { ids, targets } = await show(source, "pkg.C");
    expect(ids).toEqual(["pkg.C", "how-to", "pkg.C--how-to", "pkg.C.size"]);
    expect([...new Set(targets.map((target) => target.id))].sort()).toEqual(ids.toSorted());
    expect(targets.find((target) => target.name === "how-to").title).toBe("How to");
  });

  test("of a member and a submodule with one name, both are shown, and the member has the id", async () => {
    const files = {
      "pkg/__init__.py": "from .mix import mix",
      "pkg/mix.py": `"""The module."""\n${documented("def mix():", "The function.")}`,
    };
    const { text, html } = await show(files, "pkg", { show_submodules: true });
    expect(text).toMatch(/The function\..*The module\./);
    expect(html.match(/id="pkg.mix" class="[^"]*"/g)).toEqual(['id="pkg.mix" class="rp-heading rp-kind-function"']);
  });

  test("a member that does not exist is a warning, with the nearest name", async () => {
    const { problems } = await show("def buy(): ...", "pkg", { members: ["bye"] });
    expect(problems).toMatchObject([{ ruleId: "unknown-member", suggestion: "buy" }]);
  });
});

describe("handlers", () => {
  const source = documented("def f():", "Do.", "", "Raises:", "    KeyError: No *key*.");

  test("one can be wrapped", async () => {
    const handlers = { signature: (_, render) => ({ type: "blockquote", children: render() }) };
    expect((await show(source, "pkg.f", {}, { handlers })).html).toMatch(
      /<blockquote>\s*<div class="rp-code rp-signature">/,
    );
  });

  test("one can be replaced", async () => {
    const handlers = { raises: ({ section, prose }) => section.items.flatMap((item) => prose(item.description)) };
    expect((await show(source, "pkg.f", {}, { handlers })).text).toBe("pkg.f f() Do. No key.");
  });

  test("one that fails is named, and the built-in one stands in", async () => {
    const { problems, text } = await show(source, "pkg.f", {}, { handlers: { raises: () => undefined } });
    expect(problems).toMatchObject([
      { severity: "error", message: "The `raises` handler failed on `pkg.f`: it must return mdast nodes" },
    ]);
    expect(text).toContain("Raises KeyError No key.");
  });
});
