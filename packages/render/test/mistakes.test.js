import { describe, expect, test } from "vitest";
import { show } from "./show.js";

const documents = (name) => `"""Fire.\n\n    Args:\n        ${name}: Words.\n    """`;
const adds = "def with_log(f):\n    def inner(*args, log=None): ...\n    return inner\n";

describe("a documented parameter that the signature lacks", () => {
  const messages = async (source) => (await show(source, "pkg.fire")).problems.map(({ message }) => message);

  test.each([
    ["a decorator's code", `${adds}@with_log\ndef fire(heat):\n    ${documents("log")}`],
    ["a decorator's argument", `@renamed("warmth", "heat")\ndef fire(heat):\n    ${documents("warmth")}`],
    [
      "__new__",
      `class fire:\n    ${documents("cone")}\n    def __new__(cls, cone): ...\n    def __init__(self, c): ...`,
    ],
    [
      "__call__",
      `class fire:\n    ${documents("cone")}\n    def __init__(self): ...\n    def __call__(self, cone): ...`,
    ],
    ["a tuple that has it", 'def fire(spot):\n    """Fire at (row, x).\n\n    Args:\n        row: Words.\n    """'],
    ["keyword-only parameters", `def fire(*, low, high):\n    ${documents("kwargs")}`],
    ["a copied docstring", `def bake(cone):\n    ${documents("cone")}\ndef fire(): ...\nfire.__doc__ = bake.__doc__`],
  ])("is explained by %s", async (_, source) => {
    expect(await messages(source)).toEqual([]);
  });

  test("is a mistake under a decorator that does not name it", async () => {
    expect(await messages(`${adds}@with_log\ndef fire(heat):\n    ${documents("cone")}`)).toEqual([
      "Parameter `cone` is not in the signature",
    ]);
  });
});

test.each([
  ["an import that cannot be followed", "from ._fast import Tree", "Tree", true],
  ["a wildcard import that cannot be read", "from ._fast import *", "pkg.Tree", true],
  ["a name that is made on demand", "def __getattr__(name):\n    return load(name, ['Tree'])", "pkg.Tree", true],
  ["a module that fills itself", "for name in kinds():\n    globals()[name] = make(name)", "pkg.Tree", true],
  ["a compiled submodule", "", "pkg.native", true],
  ["a name that nothing makes", "def __getattr__(name): ...", "pkg.Tree", false],
  ["a missing module on the way", "", "pkg.wood.Tree", false],
])("a role's target may be out of sight: %s", async (_, code, target, optional) => {
  const source = `${code}\ndef fire():\n    """See :obj:\`${target}\`."""`;
  const { references } = await show({ "pkg/__init__.py": source, "pkg/native.abi3.so": "" }, "pkg.fire");
  expect(references).toMatchObject([{ identifier: target, optional }]);
});

test("a reference to an installed package or a built-in type is another project's", async () => {
  const source = 'def fire():\n    """[a][clay.Pot] [b][dict] [c][caly.Pot] [d][pkg.Pot]"""';
  const { references } = await show({ "pkg/__init__.py": source, "clay.py": "" }, "pkg.fire");
  expect(references.filter((it) => it.foreign).map((it) => it.identifier)).toEqual(["clay.Pot", "dict"]);
});

describe("a file in Sphinx's folder of sources", () => {
  const withImage = (markup, findFile) =>
    show(`def fire():\n    """Fire.\n\n    ${markup}\n    """`, "pkg.fire", {}, { findFile });

  test("is found from the top of the docs folder", async () => {
    const findFile = (url) => (url === "_static/a.png" ? { path: "/docs/_static/a.png", isPage: false } : undefined);
    expect((await withImage(".. image:: ../../_static/a.png", findFile)).html).toContain("_static/a.png");
  });

  test.each([
    [".. image:: ../../_static/a.png", "note"],
    [".. image:: /images/a.png", "note"],
    [".. image:: a.png", "warning"],
    ["![](../images/a.png)", "warning"],
  ])("a miss of %j is a %s", async (markup, severity) => {
    const findFile = (url) => (url === "index.md" ? { path: "/docs/index.md", isPage: true } : undefined);
    expect((await withImage(markup, findFile)).problems).toMatchObject([{ ruleId: "missing-file", severity }]);
  });

  test("any miss is a note where there is no docs folder", async () => {
    expect((await withImage(".. image:: a.png", () => undefined)).problems).toMatchObject([{ severity: "note" }]);
  });
});

test.each([
  ['Union[str, "Branch"]', true],
  ['list["Branch"] | None', true],
  ['Literal["Branch"]', false],
  ['table["Branch"]', false],
])("a quoted name in the value %s is a type: %s", async (value, isLinked) => {
  const { references } = await show(
    `from typing import Literal, Union\nclass Branch: ...\nTwig = ${value}`,
    "pkg.Twig",
  );
  expect(references.some((it) => (it.candidates?.[0] ?? it.identifier) === "pkg.Branch")).toBe(isLinked);
});
