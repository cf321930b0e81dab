import { expect, test } from "vitest";
import { show } from "./show.js";

const boats = {
  "sea.py": 'class Hull:\n    def float(self): "Floats."',
  "pkg/__init__.py": `from sea import Hull
class Boat(Hull):
    def moor(self): "Moors."
class Skiff(Boat):
    def row(self): "Rows."
    def drift(self): ...`,
};
const members = async (options) => (await show(boats, "pkg.Skiff", options)).members;

test("`members: false` leaves the inherited members that are asked for", async () => {
  expect(await members({ members: false })).toEqual([]);
  expect(await members({ members: false, inherited_members: true })).toEqual(["moor", "float"]);
  expect(await members({ members: false, inherited_members: ["float"] })).toEqual(["float"]);
});

test("`members: true` needs no docstring", async () => {
  expect(await members({ members: true })).toEqual(["row", "drift"]);
});

test("inherited members can be limited to the own package, and to those that are preloaded", async () => {
  const preset = { preset: "mkdocstrings", inherited_members: true };
  expect(await members({ inherited_members: "own-package" })).toEqual(["row", "moor"]);
  expect(await members(preset)).toEqual(["moor", "row"]);
  expect(await members({ ...preset, preload_modules: ["sea"] })).toEqual(["float", "moor", "row"]);
});

test("`selection` and `rendering` hold options, and what runs code is only a note", async () => {
  const { members, problems } = await show(boats, "pkg.Skiff", {
    selection: { members: ["drift"], allow_inspection: false, find_stubs_package: true },
    rendering: { show_sorce: true, force_inspection: true },
  });
  expect(members).toEqual(["drift"]);
  expect(problems).toMatchObject([
    { severity: "warning", suggestion: "show_source", keys: ["rendering", "show_sorce"] },
    { severity: "note", ruleId: "ignored-option" },
  ]);
});

test.each(["list", "table"])("a starred parameter's heading has an id with its stars too, in a %s", async (style) => {
  const code = 'def f(*rest):\n    """F.\n\n    Args:\n        *rest: More.\n    """';
  const { ids } = await show(code, "pkg.f", { parameter_headings: true, docstring_section_style: style });
  expect(ids).toEqual(["pkg.f", "pkg.f(*rest)", "pkg.f(rest)"]);
});

test.each([
  ["TypedDict", "from typing import TypedDict\nclass A(TypedDict):"],
  ["dataclass", "from dataclasses import dataclass\n@dataclass\nclass A:"],
])("a %s does not repeat its fields in an `__init__`", async (_, head) => {
  const { members } = await show(`${head}\n    x: int\n    "Across."`, "pkg.A", { preset: "mkdocstrings" });
  expect(members).toEqual(["x"]);
});

test("a class with no heading names its bases", async () => {
  expect((await show(boats, "pkg.Skiff", { preset: "mkdocstrings" })).text).toMatch(/^Bases: Boat /);
});

test("a class is kept for the docstring of a member that is not shown", async () => {
  const code = 'class A:\n    def _load(self): "Loads."\nclass B:\n    def load(self): ...';
  expect((await show(code, "pkg", { preset: "mkdocstrings" })).members).toEqual(["A"]);
});
