import { describe, expect, test } from "vitest";
import { parseDocstring } from "../src/index.ts";
import { doc, sectionsOf } from "./read.js";

const itemsOf = (text, options) => sectionsOf(text, options).flatMap((section) => section.items ?? []);
const kindsOf = (text, options) => sectionsOf(text, options).map((section) => section.kind);

describe("Google", () => {
  test("sections, and the text around them", () => {
    const text = doc`
      Add an item.

      Args:
          item (str): What to add: any name,
              in any case.
          *more, **how: Passed on.
          count (int, optional): How many.

      Between.

      Raises:
          KeyError: If it is sold out.`;
    expect(sectionsOf(text)).toEqual([
      { kind: "text", prose: "Add an item." },
      {
        kind: "parameters",
        items: [
          { names: ["item"], type: "str", description: "What to add: any name,\nin any case." },
          { names: ["*more", "**how"], description: "Passed on." },
          { names: ["count"], type: "int", optional: true, description: "How many." },
        ],
      },
      { kind: "text", prose: "Between." },
      { kind: "raises", items: [{ names: [], type: "KeyError", description: "If it is sold out." }] },
    ]);
  });

  test.each([
    ["Keyword Args", "other parameters"],
    ["Type Parameters", "type parameters"],
    ["ARGS", "parameters"],
    ["Attributes", "attributes"],
    ["Methods", "functions"],
    ["Classes", "classes"],
    ["Type Aliases", "type aliases"],
    ["Modules", "modules"],
    ["Yields", "yields"],
    ["Receives", "receives"],
    ["Warns", "warns"],
    ["See Also", "see also"],
    ["Examples", "examples"],
    ["Notes", "notes"],
    ["References", "references"],
    ["Deprecated", "deprecated"],
    ["Todo", "admonition"],
  ])("%s starts %s", (title, kind) => {
    expect(kindsOf(`${title}:\n    a: Words.`)).toEqual([kind]);
  });

  test.each([
    ["a type with a colon", "x (Literal['a: b']): Why.", { names: ["x"], type: "Literal['a: b']" }],
    ["a wrapped type", "x (dict[str,\n        int]): Why.", { names: ["x"], type: "dict[str, int]" }],
    ["a type below the name", "x\n        (int):\n        Why.", { names: ["x"], type: "int" }],
    ["a tilde before a dotted name", "x (list[~a.B] | ~T): Why.", { names: ["x"], type: "list[a.B] | ~T" }],
    ["a role as the type", "x (:class:`~a.B`): Why.", { names: ["x"], type: "a.B" }],
    ["a bullet and backticks", "- `x`: Why.", { names: ["x"] }],
    ["a dash for the colon", "x -- Why.", { names: ["x"] }],
    ["no colon", "x\n        Why.", { names: ["x"] }],
  ])("an item with %s", (_, line, item) => {
    expect(itemsOf(`Args:\n    ${line}`)).toEqual([{ ...item, description: "Why." }]);
  });

  test.each([
    ["Cart: A new one.", [{ names: [], type: "Cart", description: "A new one." }]],
    ["list of int or None: Sizes.", [{ names: [], type: "list of int or None", description: "Sizes." }]],
    ["total: The sum.", [{ names: ["total"], description: "The sum." }]],
    ["total (int): The sum.", [{ names: ["total"], type: "int", description: "The sum." }]],
    ["One of two: this\n    or that.", [{ names: [], description: "One of two: this\nor that." }]],
    [
      "int: First.\n    str: Second.",
      [
        { names: [], type: "int", description: "First." },
        { names: [], type: "str", description: "Second." },
      ],
    ],
  ])("Returns: %j", (body, items) => {
    expect(itemsOf(`Returns:\n    ${body}`)).toEqual(items);
  });

  test("a body on the title's line, or one that lost its indentation", () => {
    expect(itemsOf("Do.\n\nReturns: The size.")).toEqual([{ names: [], description: "The size." }]);
    expect(itemsOf("Args:\nx: First.")).toEqual([{ names: ["x"], description: "First." }]);
  });

  test("titled blocks", () => {
    expect(sectionsOf("Warning: Sharp edges\n    Mind them.\n\nDesign notes:\n    Few.")).toEqual([
      { kind: "admonition", label: "warning", title: "Sharp edges", prose: "Mind them." },
      { kind: "admonition", label: "design notes", title: "Design notes", prose: "Few." },
    ]);
    expect(sectionsOf("Deprecated:\n    1.2: Use `b`.")).toEqual([
      { kind: "deprecated", version: "1.2", prose: "Use `b`." },
    ]);
    expect(kindsOf("For example:\n    this.")).toEqual(["text"]);
  });

  test("a listed method keeps its parameters", () => {
    expect(itemsOf("Methods:\n    add(item, n=1): Add.")).toEqual([
      { names: ["add"], signature: "add(item, n=1)", description: "Add." },
    ]);
  });
});

describe("NumPy", () => {
  test.each([
    ["int, optional", { type: "int", optional: true }],
    ["{'a', 'b'}, default 'a'", { type: "{'a', 'b'}", default: "'a'" }],
    ["int,\n    default 1", { type: "int", default: "1" }],
    ["bool, default: False", { type: "bool", default: "False" }],
    ["float, optional (default=0.5)", { type: "float", optional: true, default: "0.5" }],
    ["{'x', default 'y'}", { type: "{'x', default 'y'}" }],
    ["int or \\\n    str", { type: "int or str" }],
  ])("the type %j", (type, item) => {
    expect(itemsOf(`Parameters\n----------\nx1, x2 : ${type}\n    Why.`)).toEqual([
      { names: ["x1", "x2"], ...item, description: "Why." },
    ]);
  });

  test("values, exceptions and related objects", () => {
    const text = doc`
      Returns
      -------
      low : int
          The least.
      list of str
          The rest.

      Raises
      ------
      ValueError
          If empty.

      See Also
      --------
      rank, :func:´~pkg.order´ : Give places.
      sort`;
    expect(itemsOf(text)).toEqual([
      { names: ["low"], type: "int", description: "The least." },
      { names: [], type: "list of str", description: "The rest." },
      { names: [], type: "ValueError", description: "If empty." },
      { names: ["rank", "pkg.order"], description: "Give places." },
      { names: ["sort"], description: "" },
    ]);
  });

  test("a sentence in a type's place is a description", () => {
    expect(itemsOf("Parameters\n---\nx : The number of rows.\n\nReturns\n---\nThe rows that are left.")).toEqual([
      { names: ["x"], description: "The number of rows." },
      { names: [], description: "The rows that are left." },
    ]);
  });

  test("a parameter may have a section's name", () => {
    expect(itemsOf("Parameters\n---\nargs:\n    Passed on.")).toEqual([{ names: ["args"], description: "Passed on." }]);
  });

  test("prose among the items keeps its place, and another title ends the section", () => {
    const text = "Parameters\n---\na : int\n\nThe rest are rarely needed.\n\nb : int\n\nUsage\n---\nCall it.";
    expect(kindsOf(text)).toEqual(["parameters", "text", "parameters", "text"]);
  });
});

describe("Sphinx", () => {
  test("fields are gathered by kind, with their types", () => {
    const text = doc`
      :type size: int, optional
      :param size: How many,
          at most.
      :raises KeyError: If absent.
      :param dict[str, int] \*\*how: Passed on.
      :ivar name: Its name.
      :vartype name: str
      :returns: A reply.
      :rtype: :class:´Reply <pkg.Reply>´
      :meta private:

      After.`;
    expect(sectionsOf(text)).toEqual([
      {
        kind: "parameters",
        items: [
          { names: ["size"], type: "int", optional: true, description: "How many,\nat most." },
          { names: ["**how"], type: "dict[str, int]", description: "Passed on." },
        ],
      },
      { kind: "raises", items: [{ names: [], type: "KeyError", description: "If absent." }] },
      { kind: "attributes", items: [{ names: ["name"], type: "str", description: "Its name." }] },
      { kind: "returns", items: [{ names: [], type: "pkg.Reply", description: "A reply." }] },
      { kind: "text", prose: "After." },
    ]);
  });

  test("a role at a line's start is no field", () => {
    expect(kindsOf(":type:`Alias` names it.")).toEqual(["text"]);
  });

  test("a description may start with code", () => {
    expect(itemsOf(":param x:`a` or `b`.")).toEqual([{ names: ["x"], description: "`a` or `b`." }]);
  });
});

describe("style", () => {
  const mixed = "Args:\n    x: In.\n\nReturns\n-------\nint\n    Out.\n\n:raises OSError: Bad.\n:param y: More.";

  test("is found for each section", () => {
    expect(kindsOf(mixed)).toEqual(["parameters", "returns", "raises", "parameters"]);
  });

  test("can be set, or turned off", () => {
    expect(kindsOf(mixed, { style: "google" })).toEqual(["parameters", "text"]);
    expect(kindsOf(mixed, { style: null })).toEqual(["text"]);
  });

  test.each(["<!-- style: sphinx -->", ".. style: sphinx"])("%s beats the option", (marker) => {
    expect(kindsOf(`${marker}\n\n${mixed}`, { style: "google" })).toEqual(["text", "raises", "parameters"]);
  });

  test.each([
    ">>> show()\nArgs:\n    x: Output.",
    "```\nArgs:\n    x: Code.\n```",
    "Thus::\n\n    :param x: Code.",
    ".. code-block:: rst\n\n    Returns\n    -------\n    int",
  ])("code is never a section: %j", (text) => {
    expect(kindsOf(text)).toEqual(["text"]);
  });
});

test("a parameter that the signature lacks is a problem at its line", () => {
  const text = "Paint.\n\nArgs:\n    colour: Paint.\n    *rest: More.";
  const problemsOf = (acceptsKeywords) =>
    parseDocstring(text, { parameters: { names: ["color", "rest"], acceptsKeywords } }).problems;
  expect(problemsOf(false)).toEqual([
    {
      ruleId: "unknown-parameter",
      severity: "warning",
      message: "Parameter `colour` is not in the signature",
      suggestion: "color",
      line: 4,
      column: 5,
    },
  ]);
  expect(problemsOf(true)).toEqual([]);
});
