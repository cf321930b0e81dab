import { describe, expect, test } from "vitest";
import { args, def, found, lint } from "./sources.js";

const cart =
  'class Cart:\n    """A cart.\n\n    Attributes:\n        size: Big.\n    """\n    def add(self, item): ...\n';

describe("mistakes", () => {
  test.each([
    [args("(a, b)", "a: A."), "5 undocumented-parameter: Parameter `b` is not documented"],
    [def("(a, b)", ":param a: A."), "4 undocumented-parameter: Parameter `b` is not documented"],
    [def("(a, b)", "**Parameters:**", "", "* **a** - A."), "6 undocumented-parameter: Parameter `b` is not documented"],
    [
      def("(a)", "Arguments:", "", "* `a` - A.", "* `gone` - G."),
      "7 unknown-parameter: Parameter `gone` is not in the signature",
    ],
    [
      args("(colour)", "color: C."),
      "5 unknown-parameter: Parameter `color` is not in the signature; did you mean `colour`?",
    ],
    [args("(a)", "a: A.", "a: Again."), "6 duplicate-parameter: Parameter `a` is documented twice"],
    [args("(a, b)", "b: B.", "a: A."), "6 parameter-order: Parameter `a` comes before `b` in the signature"],
    [args("(a: int)", "a (str): A."), "5 type-mismatch: Parameter `a` is documented as `str` and annotated as `int`"],
    [
      def("() -> list[int]", "Returns", "-------", "list[str]", "    Names."),
      "6 type-mismatch: The result is documented as `list[str]` and annotated as `list[int]`",
    ],
    [
      def("()", "See [it][p.Cart.ad].") + cart,
      "4 unresolved-reference: Cannot find `p.Cart.ad`; did you mean `p.Cart.add`?",
    ],
    [def("()", "See [Kart][].") + cart, "4 unresolved-reference: Cannot find `Kart`; did you mean `Cart`?"],
    [def("()", "See :func:`p.vanished`."), "4 unresolved-reference: Cannot find `p.vanished`"],
    [
      def("()", "See [it][p.Cart.add(iten)].") + cart,
      "4 unresolved-reference: Cannot find `p.Cart.add(iten)`; did you mean `p.Cart.add(item)`?",
    ],
    [def("()", "Retruns:", "    It."), "4 malformed-section: `Retruns` is no section's title; did you mean `Returns`?"],
    [def("(a)", "Args", "    a: A."), "4 malformed-section: `Args` lacks its colon"],
    [def("(a)", "Args:"), "4 malformed-section: The `Args` section is empty"],
    [
      def("(a)", "Parameters", "--", "a : int"),
      "4 malformed-section: The line below `Parameters` needs three dashes or more",
    ],
    [def("(a)", ":param a A."), "4 malformed-section: The field is not of the form `:name argument: text`"],
    [args("(a)", "a is the first"), "4 malformed-section: No entry of the section is of the form `name: text`"],
    [args("(a, b)", "a: A.", "b (int). B."), "6 malformed-section: The entry of `b` lacks its colon"],
  ])("%j", async (source, expected) => {
    expect(await found(source)).toEqual([expected]);
  });
});

describe("no mistake", () => {
  const unpacked = "from typing import TypedDict, Unpack\nclass K(TypedDict):\n    size: int\n";
  test.each([
    def("(a, b)", "More words."),
    args("(a, _b, *args, **kwargs)", "a: A.", "extra: Through the keywords."),
    unpacked + args("(a, **kwargs: Unpack[K])", "a: A.", "**kwargs: More."),
    args("(a: int | None, b: float, c: Sequence[str])", "a (int, optional): A.", "b (int): B.", "c (list): C."),
    args("(a: Shape, b: int, c: Literal['x'])", "a (tuple): A.", "b (array_like): B.", "c (str): C."),
    def("() -> Iterator[int]", "Yields:", "    int: Numbers."),
    def("()", "[a][p.Cart.add], [b][Cart.size], [`dict`][], [c][numpy.array], [d][a-heading], m[i][j].") + cart,
    def("()", "Fields:", "    x: X.", "", "```", "Args", "  code", "```"),
    `def _f(a):\n    """Do.\n\n    Args:\n        b: B.\n    """`,
  ])("%j", async (source) => {
    expect(await found(source)).toEqual([]);
  });
});

test("a class and its `__init__` document the parameters between them", async () => {
  const source = `class C:
    """A class.

    Args:
        a: A.
    """
    def __init__(self, a, b, c):
        """Start.

        Args:
            b: B.
        """`;
  expect(await found(source)).toEqual(["5 undocumented-parameter: Parameter `c` is not documented"]);
});

test("rules are turned off, everywhere or for a path", async () => {
  const source = args("(a, b, c)", "b: B.", "a: A.");
  expect(await found(source, { disable: ["parameter-order"] })).toEqual([expect.stringContaining("undocumented")]);
  expect(await found(source, { ignore: ["undocumented-parameter:p.*"] })).toEqual([expect.stringContaining("order")]);
  expect(await found(source, { ignore: ["p.f"] })).toEqual([]);
  expect(await found(source, { ignore: ["p.g"] })).toHaveLength(2);
  await expect(lint(source, { disable: ["parameter-ordre"] })).rejects.toThrow("did you mean `parameter-order`?");
});

test("coverage counts modules, classes, functions and properties, and takes an inherited docstring", async () => {
  const source = `"""A module."""
LIMIT = 3
class Base:
    def run(self): "Run."
class Child(Base):
    "A child."
    def run(self): ...
    def __len__(self): ...
    def _hidden(self): ...
    @property
    def size(self): ...`;
  const { total, missing } = (await lint(source)).coverage;
  expect([total, missing.map(({ path }) => path)]).toEqual([6, ["p.Base", "p.Child.size"]]);
  expect((await lint(source, { private: true })).coverage.total).toBe(7);
});
