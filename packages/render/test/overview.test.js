import { describe, expect, test } from "vitest";
import { show } from "./show.js";

const kilns = `
class Kiln:
    """A kiln."""
    heat: int
    def __init__(self, door):
        self.door = door
    def __len__(self):
        """Count the pots."""
    def vent(self):
        """Let the air out, slowly and with the greatest care, e.g. Monday to Friday, or else all the pots will crack. Then wait for a day."""
    def fire(self):
        """Heat it.

        For hours.
        """
    def cool(self): ...
    def __repr__(self): ...
class _Burner(Kiln):
    def light(self): "Light it."
class GasKiln(_Burner):
    """Burns gas."""
    def fire(self): ...
class CrackError(ValueError):
    """It broke."""
def load():
    """Fill it."""
`;
const generated = { overview: true, show_if_no_docstring: "public" };

describe("an overview", () => {
  test("lists a class's members by kind and name, with special methods last", async () => {
    const { text, members } = await show(kilns, "pkg.Kiln", generated);
    expect(text.replaceAll("Name Description ", "")).toContain(
      "Attributes heat int Other attributes: door Methods cool fire Heat it. vent Let the air out, slowly and with the " +
        "greatest care, e.g. Monday to Friday, or else all the pots will crack. Special methods __len__ Count the pots.",
    );
    expect(members).toEqual(["heat", "vent", "fire", "cool", "__len__"]);
  });

  test("sets a module's exceptions apart", async () => {
    const { text } = await show(kilns, "pkg", generated);
    expect(text.replaceAll("Name Description ", "")).toContain(
      "Classes GasKiln Burns gas. Kiln A kiln. Exceptions CrackError It broke. Functions load Fill it.",
    );
  });

  test("names what is inherited and the subclasses, through a base that has no page", async () => {
    const { text, references } = await show(kilns, "pkg", generated);
    expect(text).toContain("Subclasses: GasKiln A kiln.");
    expect(text).toContain("Inherited from Kiln: cool, heat, vent");
    expect(references.map((it) => it.identifier)).toContain("pkg.Kiln.vent");
  });

  test("keeps the ids of the members that other pages show, and leaves their targets to those", async () => {
    const labelled = kilns.replace("For hours.", ".. _firing:");
    const { targets, ids } = await show(labelled, "pkg.Kiln", { ...generated, linked_members: ["fire"] });
    expect(ids).toEqual(expect.arrayContaining(["pkg.Kiln.fire", "firing"]));
    expect(targets.map((it) => it.name)).not.toContain("pkg.Kiln.fire");
  });

  test("follows `member_groups`, as the members do", async () => {
    const member_groups = { Air: ["vent", "co*"], Heat: "pkg.Kiln.fire" };
    const { text, members, html } = await show(kilns, "pkg.Kiln", { ...generated, member_groups });
    expect(text.replaceAll("Name Description ", "")).toMatch(/Air vent .* cool Heat fire Heat it\. Attributes heat/);
    expect(members).toEqual(["vent", "cool", "fire", "heat", "__len__"]);
    expect(html).toMatch(/<h3 id="pkg.Kiln-group-air">Air<.*<h4 id="pkg.Kiln.vent".*<h3 id="pkg.Kiln-attributes">/s);
  });
});

test("`public` shows what has a signature, but no logger, and no attribute that the docstring describes", async () => {
  const code = `
import logging
log = logging.getLogger("pkg")
LIMIT = 3
class Pot:
    """A pot.

    Attributes:
        size: How big.
    """
    size: int
    def _hide(self): ...
    def turn(self): ...`;
  expect((await show(code, "pkg", { show_if_no_docstring: "public" })).members).toEqual(["LIMIT", "Pot", "Pot.turn"]);
});

test("an inherited member that is shown alone says where it is from, and is its heir's under every path", async () => {
  const files = { "pkg/__init__.py": "from ._kilns import GasKiln", "pkg/_kilns.py": kilns };
  const { text, targets } = await show(files, "pkg.GasKiln.light");
  expect(text).toContain("Inherited from _Burner");
  expect(targets.map((it) => `${it.name} ${it.standing}`)).toEqual([
    "pkg.GasKiln.light primary",
    "pkg._kilns.GasKiln.light secondary",
    "pkg._kilns._Burner.light borrowed",
  ]);
});

test("private aliases are spelt out once, with those that they name", async () => {
  const files = {
    "pkg/_types.py": `from typing import Literal, TypeVar, Union
T = TypeVar("T")
Shine = Literal["matte", "gloss"]
Finish = Union["Shine", None]
Open = int | str`,
    "pkg/__init__.py": `from ._types import Finish, Open, T
__all__ = ["glaze", "dip", "Open"]
def glaze(finish: Finish, pot: T, door: Open): ...
def dip() -> "Finish": ...`,
  };
  const { signatures, ids, references, targets } = await show(files, "pkg", { show_private_aliases: true });
  expect(signatures.slice(3)).toEqual(["Finish = Union[Shine, None]", 'Shine = Literal["matte", "gloss"]']);
  expect(ids).toContain("pkg._types.Finish");
  const { candidates } = references.find((it) => it.identifier === "pkg._types.Finish");
  expect(targets.find((it) => it.name === candidates[1]).id).toBe("pkg._types.Finish");
});

test.each([
  ["`Kiln`", "pkg.Kiln"],
  ["``Kiln.vent()``", "pkg.Kiln.vent"],
  ["`load`", "pkg.load"],
  ["`copy()`", "pkg.Pot.copy"],
  ["`self.copy`", "pkg.Pot.copy"],
  ["`max_size`", "pkg.Pot.max_size"],
  ["`cone()`", "pkg.cone"],
  ...[
    "`cone`",
    "`cone.tip`",
    "`clay`",
    "`glaze`",
    "`copy`",
    "`json`",
    "`None`",
    "`filter`",
    "`turn`",
    "`a + b`",
    "[`Kiln`](https://a.example)",
  ].map((it) => [it]),
])("in a docstring, %s links to %s", async (words, path) => {
  const code = `import json
class Kiln: ...
def load(): ...
def cone(): ...
def clay(glaze): ...
def glaze(): ...
def filter(): ...
class Pot:
    max_size = 1
    def __init__(self, clay): ...
    def copy(self): ...
    def turn(self, cone):
        """See ${words}."""`;
  const { references } = await show(code, "pkg.Pot.turn", { code_crossrefs: true });
  expect(references.map((it) => [it.candidates[0], it.optional])).toEqual(path ? [[path, true]] : []);
});

test("a pydantic field shows its constraints, even with no description", async () => {
  const code = `from pydantic import BaseModel, Field
class Firing(BaseModel):
    heat: int = Field(900, ge=317, lt=4096)
    name: str = Field(max_length=8, title="Name")
    note: str = ""`;
  const { text, members } = await show(code, "pkg.Firing");
  expect(members).toEqual(["heat", "name"]);
  expect(text).toContain("heat: int = 900 Constraints: ≥ 317, < 4096 name name: str Constraints: max_length=8");
});

describe("`inherit_parameters`", () => {
  const widgets = (call) => ({
    "pkg/base.py": `
class Color: ...
class Root:
    def __init__(self, name=None, hidden=False): ...
class Widget(Root):
    """A widget.

    Args:
        width: How wide.
        color: Its paint.
    """
    def __init__(self, width, color: Color = None, **more):
        super().__init__(hidden=True, **more)`,
    "pkg/__init__.py": `
from .base import Widget
class Button(Widget):
    def __init__(self, label, **kwargs):
        ${call}`,
  });

  test.each([
    ["super().__init__(**kwargs)", "Button(label, *, width, color: Color = None, name=None)"],
    [
      "super(Button, self).__init__(len(')'),  # (\n            **kwargs)",
      "Button(label, *, color: Color = None, name=None)",
    ],
    ["Widget.__init__(self, 3, color=None, **kwargs)", "Button(label, *, name=None)"],
    ["super().__init__(3)", "Button(label, **kwargs)"],
  ])("after %s", async (call, signature) => {
    const { signatures } = await show(widgets(call), "pkg.Button", { inherit_parameters: true });
    expect(signatures).toEqual([signature]);
  });

  test("brings the parent's words along, and its names mean what they do there", async () => {
    const files = widgets("super().__init__(3, **kwargs)");
    const { text, ids, references } = await show(files, "pkg.Button", { inherit_parameters: true });
    expect(text).toContain("Inherited from Widget color: Color = None Its paint.");
    expect(text).not.toContain("How wide");
    expect(ids).toContain("pkg.Button(color)");
    expect(references.map((it) => it.identifier)).toContain("pkg.base.Color");
  });
});

test("a descriptor that is given its docstring is a property", async () => {
  const code = 'import axes\nclass Frame:\n    index = axes.AxisProperty(axis=0, doc="The rows.")';
  expect((await show(code, "pkg.Frame.index")).text).toBe("pkg.Frame.index The rows.");
});

test("a path in `member_groups` that names nothing is a warning", async () => {
  const { problems } = await show(kilns, "pkg", { member_groups: { Air: ["pkg.Kiln.vnet", "elsewhere"] } });
  expect(problems).toMatchObject([{ ruleId: "unknown-member", suggestion: "vent" }]);
});

test("a group's pattern may have any number of stars", async () => {
  const name = "a".repeat(200);
  const member_groups = { No: `${"*a".repeat(30)}b`, Yes: `${"a*".repeat(30)}a` };
  const { ids } = await show(`def ${name}(): "Words."`, "pkg", { member_groups });
  expect(ids).toEqual(["pkg", "pkg-group-yes", `pkg.${name}`]);
});
