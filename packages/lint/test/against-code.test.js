import { describe, expect, test } from "vitest";
import { applyBaseline, updateBaseline } from "../src/index.ts";
import { args, def, found, lint } from "./sources.js";

const all = { select: ["all"] };
const said = async (source) => (await found(source, all)).map((it) => it.replace(/^\d+ /, ""));
const body = (...lines) => lines.map((line) => `    ${line}\n`).join("");
const section = (title, entry, signature = "()") => def(signature, `${title}:`, `    ${entry}`);
const shelf = (head, ...lines) =>
  `class Shelf${head}:\n    """A shelf.\n\n    Attributes:\n        width: Wide.\n    """\n${body(...lines)}`;

describe("mistakes", () => {
  test.each([
    [args("(a=1)", "a: A. Defaults to 2."), "wrong-default: The default of `a` is documented as `2`, and it is `1`"],
    [def("(a='x')", "Parameters", "----------", "a : str, default='y'", "    A."), "wrong-default"],
    [def("(a=True)", ":param a: A (default: ``False``)."), "wrong-default"],
    [`N = 3\n${args("(a=N)", "a: A, by default 4.")}`, "wrong-default"],
    [args("(a)", "a: A. Defaults to None."), "and it has none"],
    [section("Returns", "It.", "(a)") + body("return a"), "no-parameters"],
    [args("(a)", "a: A.") + body("return a"), "undocumented-return"],
    [args("(a)", "a: A.") + body("yield a"), "undocumented-yield"],
    [section("Returns", "int: It.") + body("def g(): return 1", "print('return 1')"), "needless-return"],
    [section("Returns", "It.", "() -> None"), "needless-return"],
    [section("Yields", "It.", "() -> list[int]") + body("return [1]"), "needless-yield"],
    [args("(a)", "a: A.") + body("if a: raise KeyError(a)"), "It raises `KeyError`, which is not documented"],
    [section("Raises", "OSError: Never.") + body("print(1)"), "`OSError` is documented, and nothing here raises it"],
    [shelf("", "def __init__(self):", "    self.widths = 1"), "`width` is not in the class; did you mean `widths`?"],
    [shelf("", "width: int", "def fit(self):", "    self.a, self.width = 1, 2"), "Attribute `a` is not documented"],
    [`class B:\n  def set(self, k): setattr(self, k, 1)\n${shelf("(B)", "pass")}`, "unknown-attribute"],
    [shelf("", "width: int", "depth: int"), "undocumented-attribute: Attribute `depth` is not documented"],
  ])("%j", async (source, expected) => {
    expect(await said(source)).toEqual([expect.stringContaining(expected)]);
    expect(await found(source)).toEqual([]);
  });
});

describe("no mistake", () => {
  test.each([
    args("(a=1000, b='x', c=1)", "a: Defaults to 1e3.", 'b: Defaults to `"x"`.', "c: Defaults to True."),
    args("(a=None, b='deprecated', c=60)", "a: Defaults to 8.", "b: Default: 'l2'.", "c: Defaults to 1 minute."),
    args("(a='2 * n', *, options)", "a: Defaults to '2*n'.", "options: Such as acc: defaults to 1."),
    args("(a=False)", "a: Defaults to True on Windows."),
    args("(a)", "a: A.").replace("Do.", "Return it.") + body("return a"),
    `def f(a):\n${body('"""Do."""', "if a: raise KeyError", "return a")}`,
    args("(a)", "a: A.") + body("yield"),
    section("Returns", "It.") + body("raise NotImplementedError"),
    section("Returns", "None") + body("print()"),
    `@wrap\n${section("Returns", "It.")}${body("print()")}`,
    section("Yields", "It.") + body("return make()"),
    args("(a)", "a: A.") + body("try:", "    raise KeyError", "except LookupError:", "    pass"),
    section("Raises", "LookupError: If not.") + body("if x: raise KeyError"),
    section("Raises", "OSError: If not.") + body("open('x')"),
    section("Raises", "ZeroDivisionError: If 0.") + body("print(1 / x)"),
    shelf("", "def fit(self):", "    self.width = 1"),
    shelf("", "def __init__(self, **kw):", "    self.__dict__.update(kw)"),
    `def measure(it):\n    it.width = 1\n${shelf("", "pass")}`,
    shelf("(lib.Base)", "pass"),
    shelf("", "width: int", "depth: int", '"""Deep."""'),
  ])("%j", async (source) => {
    expect(await said(source)).toEqual([]);
  });
});

describe("noqa", () => {
  const source = args("(a, b=1, c=2)", "b: Defaults to 5.");
  const rulesOf = async (text) => [...new Set((await lint(text, all)).findings.map(({ ruleId }) => ruleId))];
  test.each([
    [source.replace("):", "):  # noqa: E501, wrong-default"), ["undocumented-parameter"]],
    [source.replace("):", "\n):  # repydoc: noqa: wrong-default undocumented-parameter"), []],
    [source.replace(/"""\n$/, '"""  # noqa: DOC101\n'), ["wrong-default"]],
    [source.replace("):", "):  # noqa"), ["undocumented-parameter", "wrong-default"]],
    [source + body("pass  # noqa: wrong-default"), ["undocumented-parameter", "wrong-default"]],
  ])("%j", async (text, expected) => {
    expect(await rulesOf(text)).toEqual(expected);
  });

  test("a class's comment does not reach its methods, and one for a missing docstring counts in coverage", async () => {
    const { coverage } = await lint('"""P."""\nclass C:  # noqa: missing-docstring\n  def m(self): ...');
    expect(coverage).toMatchObject({ total: 2, missing: [{ path: "p.C.m" }] });
  });
});

test("a baseline keeps what a run did not look at", async () => {
  const source = args("(a, b=1)", "b: Defaults to 5.");
  const whole = updateBaseline(new Map([["other.g", ["wrong-default x"]]]), await lint(source, all));
  const result = await lint(source);
  expect(applyBaseline(whole, result)).toEqual({ findings: [], mended: 0 });
  expect(Object.fromEntries(updateBaseline(whole, result))).toEqual({
    "other.g": ["wrong-default x"],
    "p.f": ["wrong-default b", "undocumented-parameter a"],
  });
});
