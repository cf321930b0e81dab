import { resolve } from "node:path";
import { createCollector } from "@repydoc/collector";
import { parseDocstring } from "@repydoc/docstrings";
import { printExpression } from "@repydoc/model";
import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { expect, test } from "vitest";
import { dumpCollectorOptions, dumpModule, readDump } from "../src/index.ts";

const sourcesOf = (files) => trackSources(memorySources(files), createTracker());
const name = (text) => ({ cls: "ExprName", member: null, name: text });

async function dump(files, options) {
  const collector = await createCollector(dumpCollectorOptions({ paths: ["/"], sources: sourcesOf(files) }));
  return JSON.parse([...dumpModule(collector.resolve("pkg:").object, collector, options)].join(""));
}

async function standIn(json) {
  const text = typeof json === "string" ? json : JSON.stringify({ pkg: json });
  return createCollector({ paths: ["/api.json"], sources: sourcesOf({ "api.json": text }), readDump });
}

const shop = {
  "pkg/__init__.py": "from typing import *\nfrom .api import *\nfrom .total import total\n__all__ = ['Cart', 'total']",
  "pkg/api.py": "from ._cart import Cart",
  "pkg/total.py": `from typing import overload
@overload
def total(a: int): "Of one."
def total(a: "Cart | None" = (1 + 2) * 3, *rest):
    """Add up.

    Args:
        a: What.
    """`,
  "pkg/_cart.py":
    "from dataclasses import dataclass, field\n@dataclass\nclass Cart:\n    size: int = field(default=1)\n    cls: str = ''\n    __proto__ = 1",
};

test("docstrings that are built without a function's body are built from a dump too", async () => {
  const json = await dump({
    "pkg/__init__.py": `"""Top."""
from ._docs import doc, texts
class Frame:
    @doc(texts["head"], klass="Frame")
    def head(self): ...
    def tail(self): "Tail."
    tail.__doc__ += " More."
def top(): ...
top.__doc__ = Frame.head.__doc__`,
    "pkg/_docs.py": 'texts = {}\ntexts["head"] = "Head of a {klass}."\ndef doc(*parts, **values): ...',
  });
  const collector = await standIn(json);
  const texts = ["pkg", "pkg.Frame.head", "pkg.Frame.tail", "pkg.top"].map(
    (path) => collector.resolve(path).object.docstring.text,
  );
  expect(texts).toEqual(["Top.", "Head of a Frame.", "Tail. More.", "Head of a Frame."]);
});

test("writes Griffe's shapes", async () => {
  const { members, exports } = await dump(shop);
  expect([exports, Object.keys(members)]).toEqual([
    ["Cart", "total"],
    ["Cart", "__all__", "typing/*", "_cart", "api", "total"],
  ]);
  expect(members.total.members.total).toMatchObject({
    kind: "function",
    lineno: 4,
    endlineno: 9,
    docstring: { lineno: 5, endlineno: 9 },
    parameters: [
      { name: "a", annotation: { cls: "ExprBinOp", left: name("Cart"), operator: "|", right: "None" } },
      { name: "rest", kind: "variadic positional", annotation: null, default: "()" },
    ],
  });
  const cart = members._cart.members.Cart.members;
  expect(Object.keys(cart)).toEqual(["size", "cls ", "__proto__", "__init__"]);
  expect([cart.size.value.cls, cart.__init__.parameters[1].default]).toEqual(["ExprCall", "1"]);
});

test("resolves aliases on request", async () => {
  const targets = async (resolve) => (await dump(shop, { resolve })).members.Cart.target_path;
  expect([await targets(undefined), await targets("exported")]).toEqual(["pkg.api.Cart", "pkg._cart.Cart"]);
});

test("a full dump has paths and sections", async () => {
  const { total } = (await dump(shop, { full: { cwd: "/pkg", style: "google", parse: parseDocstring } })).members.total
    .members;
  expect(total).toMatchObject({ path: "pkg.total.total", relative_filepath: "total.py", is_public: true });
  expect(total.docstring.parsed).toMatchObject([
    { kind: "text", value: "Add up." },
    { kind: "parameters", value: [{ name: "a", description: "What." }] },
  ]);
});

test("in a full dump an alias has no file, as Griffe's schema asks", async () => {
  const { Cart } = (await dump(shop, { full: { cwd: "/pkg", parse: parseDocstring } })).members;
  expect(Cart).toMatchObject({ kind: "alias", path: "pkg.Cart", is_exported: true });
  expect(Object.keys(Cart).join()).not.toContain("filepath");
});

test("a dump stands in for the sources", async () => {
  const collector = await standIn(await dump(shop));
  const get = (path) => collector.resolve(path).object;
  expect(get("pkg.total")).toMatchObject({ kind: "function", overloads: [{ docstring: { text: "Of one." } }] });
  expect(get("pkg.total").parameters[0].default.text).toBe("(1 + 2) * 3");
  expect(get("pkg.Cart.size").value.text).toBe("1");
  expect(collector.initializer(get("pkg.Cart")).parameters.map((parameter) => parameter.name)).toEqual([
    "self",
    "size",
    "cls",
  ]);
  expect([collector.submodules("pkg"), collector.exports(get("pkg"))]).toEqual([
    ["pkg._cart", "pkg.api", "pkg.total"],
    ["Cart", "total"],
  ]);
});

const loop = { cls: "ExprComprehension", target: name("a"), iterable: name("b"), conditions: [] };

test.each([
  ["a if b else c", { cls: "ExprIfExp", body: name("a"), test: name("b"), orelse: name("c") }],
  ["a is not 1", { cls: "ExprCompare", left: name("a"), operators: ["is not"], comparators: ["1"] }],
  [
    "lambda a, *, b=1: a",
    {
      cls: "ExprLambda",
      parameters: [
        { name: "a", kind: "positional or keyword" },
        { name: "b", kind: "keyword-only", default: "1" },
      ],
      body: name("a"),
    },
  ],
  [
    "[a for a in b if c]",
    {
      cls: "ExprListComp",
      element: name("a"),
      generators: [{ cls: "ExprComprehension", target: name("a"), iterable: name("b"), conditions: [name("c")] }],
    },
  ],
  ['f"{{a{b}"', { cls: "ExprJoinedStr", values: ["{a", { cls: "ExprFormatted", value: name("b") }] }],
  [
    "a[1:]",
    { cls: "ExprSubscript", left: name("a"), slice: { cls: "ExprSlice", lower: "1", upper: null, step: null } },
  ],
  ["await a", { cls: "ExprAwait", value: name("a") }],
  ["(1).real", { cls: "ExprAttribute", values: ["1", name("real")] }],
  ["{**a for a in b}", { cls: "ExprDictComp", key: name("a"), value: null, generators: [loop] }],
  [
    "f(a for a in b)",
    {
      cls: "ExprCall",
      function: name("f"),
      arguments: [{ cls: "ExprGeneratorExp", element: name("a"), generators: [loop], implicit: true }],
    },
  ],
  [
    'f"{a!r:>{b}}"',
    {
      cls: "ExprJoinedStr",
      values: [
        {
          cls: "ExprFormatted",
          value: name("a"),
          conversion: "r",
          format_spec: [">", { cls: "ExprFormatted", value: name("b") }],
        },
      ],
    },
  ],
  ["{**a}", { cls: "ExprDict", keys: [null], values: [name("a")] }],
])("reads Griffe's tree of %s", async (text, value) => {
  const collector = await standIn({
    kind: "module",
    name: "pkg",
    members: { x: { kind: "attribute", name: "x", lineno: 1, value } },
  });
  expect(printExpression(collector.expression(collector.resolve("pkg.x").object.value.text))).toBe(text);
});

test("kinds are read in any spelling, and an unknown kind of expression costs only itself", async () => {
  const parameters = [
    { name: "a", kind: "positional_or_keyword", default: { cls: "ExprList", elements: [{ cls: "ExprNovel" }] } },
    { name: "b", kind: "var-keyword", default: "{}" },
  ];
  const f = { kind: "function", name: "f", parameters, deprecated: "Use g." };
  const [module] = readDump(
    JSON.stringify({ kind: "module", name: "pkg", members: { f, T: { kind: "type_alias", name: "T", value: "int" } } }),
  );
  expect(module.members).toMatchObject([
    {
      deprecated: "Use g.",
      parameters: [
        { kind: "positional or keyword", default: { text: "[...]" } },
        { kind: "variadic keyword", default: undefined },
      ],
    },
    { kind: "type alias" },
  ]);
  expect(module.problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("`ExprNovel`") }]);
});

test.each(["{", "[]", '{"pkg": 1}', '{"pkg": {"kind": "module", "name": "pkg", "members": {"x": {"name": "x"}}}}'])(
  "%s is no dump",
  async (text) => {
    const collector = await standIn(text);
    expect(collector.setupProblems).toMatchObject([
      { ruleId: "unreadable-dump", severity: "error", file: resolve("/api.json") },
    ]);
    expect(collector.hasPackage("pkg")).toBe(false);
  },
);
