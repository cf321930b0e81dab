import { describe, expect, test } from "vitest";
import { declarations, readOptions } from "../src/index.ts";
import { show } from "./show.js";

const files = {
  "pkg/__init__.py": `
"""A package."""
import typing as t
from typing import Annotated, List, Optional, overload
from pkg.parts import Wheel
from other import Tool
__all__ = ["zip_up", "Box", "LIMIT", "Wheel", "bare", "read", "typed", "Base"]
LIMIT: int = 3
"""Most items."""
class Base:
    """A base."""
    def rest(self):
        """Rest a while."""
    def open(self):
        """Open it, like [resting][..rest] or [\`zip_up\`][]."""
class Box[T](Base):
    """A box.

    >>> zip_up(1)

    Type Parameters:
        T: What it holds.
    """
    def __init__(self, size: int):
        """Args:
            size: How big.
        """
    async def shut(self):
        """Shut it."""
    def open(self): ...
    def silent(self): ...
    def _inner(self):
        """Inside."""
def zip_up(count: int = 1) -> bool:
    """Zip it.

    Args:
        count: How often.
    """
def bare(): ...
@overload
def read(raw: bytes): ...
@overload
def read(raw: str): ...
def read(raw):
    """Read."""
def typed(a: Optional[List[t.Any]], b: Annotated[int, "unit"]):
    """Typed."""
`,
  "pkg/parts.py": `
"""Parts."""
from other import Tool
class Wheel:
    """A wheel."""
def sections():
    """Opening words.

    Args:
        a: Parameterword.

    Other Parameters:
        b: Otherword.

    Type Parameters:
        T: Typeword.

    Returns:
        Returnword.

    Yields:
        Yieldword.

    Receives:
        Receiveword.

    Raises:
        KeyError: Raiseword.

    Warns:
        UserWarning: Warnword.

    Examples:
        Exampleword.

    Attributes:
        x: Attributeword.

    Functions:
        f: Functionword.

    Classes:
        C: Classword.

    Type Aliases:
        A: Aliasword.

    Modules:
        m: Moduleword.
    """
`,
  "../README.md": "Read me.",
  "pkg/more.py": 'def tint():\n    """Tint it."""\nshade = tint',
  "pkg/saws.py": `
from other import Tool
_Way = int | str
def cut(way: _Way): ...
class Blade: ...
class Saw(Tool):
    def __init__(self, teeth=9): ...
class Jigsaw(Saw):
    """It has a \`Blade\`."""
    def __init__(self, **rest):
        super().__init__(**rest)
`,
  "other.py": 'class Tool:\n    """A tool."""\n    def grip(self): "Grip it."',
};
const surroundings = {
  sourceUrl: ({ line }) => `https://forge.example/#L${line}`,
  backlinks: () => [{ page: "/guide.md", pageTitle: "Guide", id: "start", title: "Start", isObject: false }],
  handlers: {
    labels: ({ options }, render) => (options.extra.word ? { type: "text", value: options.extra.word } : render()),
  },
};

const html = (result) => result.html;
const text = (result) => result.text;
const members = (result) => `|${result.members.filter((name) => !name.includes(".")).join(" ")}|`;
const signatures = (result) => `|${result.signatures.join("|")}|`;
const candidates = (result) => result.references.flatMap((it) => it.candidates ?? it.identifier).join(" ");
const targets = (result) => result.targets.map((it) => it.name).join(" ");

// The option and its value, the object, what is looked at, what that gains or (after `!`) loses, and other options.
const effects = [
  ["heading_level", 4, "pkg.Box", html, '<h5 id="pkg.Box.shut"'],
  ["heading", "Boxes", "pkg.Box", html, ">Boxes</h2>"],
  ["toc_label", "Boxes", "pkg.Box", html, 'data-toc-label="Boxes"'],
  ["show_root_heading", false, "pkg.Box", html, '<h2 id="pkg.Box.shut"'],
  ["show_root_toc_entry", false, "pkg.Box", html, '!id="pkg.Box"', { show_root_heading: false }],
  ["show_root_full_path", false, "pkg.Box", html, "<code>Box</code></h2>"],
  ["show_root_members_full_path", true, "pkg", html, "<code>pkg.Box</code></h3>"],
  ["show_object_full_path", true, "pkg", html, "<code>pkg.Box.shut</code></h4>"],
  ["show_category_heading", true, "pkg.Box", html, '<h3 id="pkg.Box-functions">Methods</h3>'],
  ["show_symbol_type_heading", false, "pkg.Box", html, "!rp-kind-class"],
  ["show_symbol_type_toc", false, "pkg.Box", html, '!data-toc-kind="class"'],
  ["parameter_headings", true, "pkg.zip_up", html, '<h3 id="pkg.zip_up(count)"'],
  ["type_parameter_headings", true, "pkg.Box", html, '<h3 id="pkg.Box[T]"'],

  ["members", ["silent", "shut"], "pkg.Box", members, "|silent shut|"],
  ["members", false, "pkg.Box", members, "||"],
  ["members", true, "pkg.Box", members, "|shut open silent _inner|"],
  ["filters", ["!^sh"], "pkg.Box", members, "|open _inner|"],
  ["filters", ["^sh"], "pkg.Box", members, "|shut|"],
  ["include", "^op", "pkg.Box", members, "|open|"],
  ["exclude", ["open"], "pkg.Box", members, "|shut|"],
  ["include_private", true, "pkg.Box", members, "_inner"],
  ["include_imports", true, "pkg.parts", members, "Tool"],
  ["include_attributes", false, "pkg", members, "!LIMIT"],
  ["include_classes", false, "pkg", members, "!Box"],
  ["include_functions", false, "pkg", members, "!zip_up"],
  ["preload_modules", [], "pkg.saws.Saw", members, "!grip", { inherited_members: true }],
  ["inherited_members", true, "pkg.Box", text, "Inherited from Base"],
  ["inherited_members", ["rest"], "pkg.Box", members, "|shut open rest|"],
  ["show_submodules", true, "pkg", members, "parts"],
  ["show_if_no_docstring", true, "pkg.Box", members, "silent"],
  ["show_if_no_docstring", false, "pkg", members, "!bare"],
  ["members_order", "alphabetical", "pkg.Box", members, "|open shut|"],
  ["members_order", ["__all__", "source"], "pkg", members, "Box Wheel Base"],
  ["group_by_category", false, "pkg", members, "|Wheel LIMIT Base"],
  ["children", "flat", "pkg.Box", html, '<h2 id="pkg.Box.shut"'],
  ["children", "linked", "pkg.Box", text, "Methods shut Shut it."],
  ["linked_members", ["shut"], "pkg.Box", members, "|open|"],
  ["member_options", { members: false }, "pkg", html, '!id="pkg.Box.shut"'],
  ["summary", { classes: true }, "pkg", text, "Classes Wheel A wheel. Base A base."],
  [
    "summary_of",
    ["pkg.Box.shut", { path: "pkg.Base", name: "B", text: "*Own*" }],
    "pkg",
    text,
    "pkg.Box.shut Shut it. B Own",
  ],
  ["skip_local_inventory", true, "pkg.Box", targets, "!pkg.Box"],

  ["docstring_style", "numpy", "pkg.zip_up", text, "Args:"],
  ["docstring_style_by_path", { "pkg.zip*": null }, "pkg.zip_up", text, "Args:"],
  ["docstring_options", { section_titles: { Args: "attributes" } }, "pkg.zip_up", text, "!count: int = 1 How often"],
  ["docstring_section_style", "table", "pkg.zip_up", text, "Name Type Description Default count int How often. 1"],
  ["docstring_section_style", "spacy", "pkg.zip_up", text, "count How often. Type: int · Default: 1"],
  ["merge_init_into_class", false, "pkg.Box", members, "__init__"],
  ["inherit_docstrings", false, "pkg.Box", text, "!Open it"],
  ["relative_crossrefs", false, "pkg.Base.open", candidates, "!pkg.Base.rest"],
  ["scoped_crossrefs", false, "pkg.Base.open", candidates, "!pkg.zip_up"],
  ["example_crossrefs", false, "pkg.Box", candidates, "!pkg.zip_up", { members: false }],
  ...Object.entries({
    description: "Opening",
    parameters: "Parameterword",
    other_parameters: "Otherword",
    type_parameters: "Typeword",
    returns: "Returnword",
    yields: "Yieldword",
    receives: "Receiveword",
    raises: "Raiseword",
    warns: "Warnword",
    examples: "Exampleword",
    attributes: "Attributeword",
    functions: "Functionword",
    classes: "Classword",
    type_aliases: "Aliasword",
    modules: "Moduleword",
  }).map(([kind, word]) => [`show_docstring_${kind}`, false, "pkg.parts.sections", text, `!${word}`]),
  ["titles", { parameters: "Argumente" }, "pkg.zip_up", text, "Argumente count"],

  ["second_names", false, "pkg.more", signatures, "!shade()"],
  ["show_signature", false, "pkg.zip_up", signatures, "||"],
  ["separate_signature", false, "pkg.zip_up", html, "<code>pkg.zip_up(count: int = 1) -> bool</code></h2>"],
  ["signature_name", "relative", "pkg.Box.shut", signatures, "|Box.shut()|"],
  ["signature_name", "full", "pkg.Box.shut", signatures, "|pkg.Box.shut()|"],
  ["show_signature_annotations", false, "pkg.zip_up", signatures, "|zip_up(count=1)|"],
  ["show_signature_type_parameters", false, "pkg.Box", signatures, "|Box(size: int)|"],
  ["signature_crossrefs", false, "pkg.typed", candidates, "!typing.Any"],
  ["annotations_path", "source", "pkg.typed", signatures, "List[t.Any]"],
  ["annotations_path", "full", "pkg.typed", signatures, "typing.List[typing.Any]"],
  ["modernize_annotations", true, "pkg.typed", signatures, "a: list[Any] | None"],
  ["unwrap_annotated", true, "pkg.typed", signatures, "b: int)"],
  ["show_attribute_values", false, "pkg.LIMIT", signatures, "|LIMIT: int|"],
  ["max_value_length", 3, "pkg.saws._Way", signatures, "|_Way = ...|"],
  ["show_overloads", false, "pkg.read", signatures, "!raw: bytes"],
  ["overloads_only", true, "pkg.read", signatures, "!read(raw)"],
  ["line_length", 20, "pkg.zip_up", signatures, "zip_up(\n    count: int = 1,\n) -> bool"],

  ["member_groups", { Closing: "sh*" }, "pkg.Box", html, '<h3 id="pkg.Box-group-closing">Closing</h3>'],
  ["readme", true, "pkg", text, "Read me."],
  ["overview", true, "pkg.Box", text, "Inherited from Base: rest"],
  ["inherit_parameters", true, "pkg.saws.Jigsaw", signatures, "|Jigsaw(*, teeth=9)|"],
  ["code_crossrefs", true, "pkg.saws.Jigsaw", candidates, "pkg.saws.Blade"],
  ["show_private_aliases", true, "pkg.saws.cut", signatures, "|_Way = int | str|"],
  ["show_labels", false, "pkg.Box.shut", text, "!async"],
  ["show_bases", false, "pkg.Box", text, "!Bases: Base"],
  ["show_inheritance_diagram", true, "pkg.Box", html, "rp-diagram-tb"],
  ["inheritance_diagram_direction", "LR", "pkg.Box", html, "rp-diagram-lr", { show_inheritance_diagram: true }],
  ["show_source", true, "pkg.bare", text, "Source: pkg/__init__.py:40 def bare(): ..."],
  ["show_whole_source", false, "pkg.Box", text, "!class Box[T](Base):", { show_source: true }],
  ["show_source_link", false, "pkg.bare", html, '!href="https://forge.example/#L40"'],
  ["backlinks", "flat", "pkg.bare", text, "Used by Guide › Start"],
  ["backlinks", "tree", "pkg.bare", text, "Used by Guide › Start"],
  ["extra", { word: "Mine" }, "pkg.bare", text, "Mine"],
];

test.each(effects)("%s: %j", async (name, value, identifier, look, change, others = {}) => {
  const before = await show(files, identifier, others, surroundings);
  const after = await show(files, identifier, { ...others, [name]: value }, surroundings);
  const [lacking, having] = change.startsWith("!") ? [after, before] : [before, after];
  expect(look(having)).toContain(change.replace(/^!/, ""));
  expect(look(lacking)).not.toContain(change.replace(/^!/, ""));
  expect(after.problems.filter((problem) => problem.ruleId.endsWith("option"))).toEqual([]);
});

test("every option's effect is shown above", () => {
  expect([...new Set(effects.map(([name]) => name))].sort()).toEqual(Object.keys(declarations).sort());
});

test("the mkdocstrings preset gives that tool's plain look", async () => {
  const result = await show(files, "pkg.Box", { preset: "mkdocstrings" });
  expect(result.members).toEqual(["__init__", "shut"]);
  expect(result.html).toContain("<code>__init__(size)</code></h2>");
  expect(result.html).toContain("<table");
});

describe("options as people type them", () => {
  test.each([
    [{ showSource: true }, { show_source: true }],
    [{ "heading-level": 3 }, { heading_level: 3 }],
    [{ members: "add, drop" }, { members: ["add", "drop"] }],
    [{ filters: "!^a{1,2}" }, { filters: ["!^a{1,2}"] }],
    [{ summary: { typeAliases: true } }, { summary: { type_aliases: true } }],
    [
      { include_empty: true, member_order: "alphabetical" },
      { show_if_no_docstring: true, members_order: "alphabetical" },
    ],
    [{ heading: 2024 }, { heading: "2024" }],
  ])("%j", (written, options) => {
    expect(readOptions(written)).toEqual({ options, problems: [] });
  });

  test.each([
    [{ show_sorce: true }, { severity: "warning", message: "Unknown option `show_sorce`", suggestion: "show_source" }],
    [{ constructor: true }, { severity: "warning", ruleId: "unknown-option" }],
    [{ heading_level: 9 }, { severity: "error", message: "Option `heading_level` takes a number from 1 to 6, not 9" }],
    [{ annotations_path: "x" }, { message: 'Option `annotations_path` takes `brief`, `source` or `full`, not "x"' }],
    [{ filters: ["("] }, { severity: "error", message: expect.stringContaining("takes regular expressions") }],
    [{ allow_inspection: true }, { severity: "note", message: expect.stringContaining("does nothing here") }],
    [{ member_options: { membrs: [] } }, { suggestion: "members", keys: ["member_options", "membrs"] }],
  ])("%j is a problem", (written, problem) => {
    expect(readOptions(written).problems).toMatchObject([problem]);
  });
});
