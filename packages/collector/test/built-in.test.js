import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

describe("dataclasses", () => {
  test("fields, inherited first, make the constructor", async () => {
    const { show, get, doc } = await collect({
      "base.py":
        'import dataclasses as dc\n@dc.dataclass\nclass Named:\n    name: Name\n    "Its name."\n    size: int = 0',
      "m.py": `
        from dataclasses import *
        from typing import ClassVar
        from base import Named
        @dataclass
        class Box(Named):
            count: ClassVar[int] = 0
            tags: list = field(default_factory=list, metadata={"help": "Its tags."})
            size: int = field(default=1)
            cache: dict = field(init=False)
            late: int = field(kw_only=True)
            seed: InitVar[int] = 0
            plain = 3
            _: KW_ONLY
            colour: str = "red"
      `,
    });
    expect(show("m.Box")).toBe(
      '(name: Name, size: int = 1, tags: list = list(), seed: int = 0, *, late: int, colour: str = "red")',
    );
    expect(get("m.Box.__init__").parameters[1]).toMatchObject({
      annotation: { scope: "base.Named" },
      docstring: { text: "Its name." },
    });
    expect([show("m.Box.size"), doc("m.Box.tags")]).toEqual(["size: int = 1", "Its tags."]);
    expect(["size", "count", "seed"].map((name) => get(`m.Box.${name}`).labels.includes("field"))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("an own constructor stays, and `init=False` makes none", async () => {
    const { show, names } = await collect(`
      from dataclasses import dataclass
      @dataclass
      class Own:
          a: int
          def __init__(self, z): self.b: int = z
      @dataclass(init=False)
      class Bare:
          a: int
    `);
    expect([show("m.Own"), names("m.Bare")]).toEqual(["(z)", ["a"]]);
  });

  test("`dataclass_transform` on a decorator, a base or a metaclass", async () => {
    const { show } = await collect({
      "lib.py": `
        from typing import dataclass_transform
        def column(): ...
        @dataclass_transform(kw_only_default=True, field_specifiers=(column,))
        def model(cls): ...
        @dataclass_transform()
        class Base: ...
        @dataclass_transform()
        class Meta(type): ...
      `,
      "m.py":
        "import lib\n@lib.model\nclass A:\n    a: int = lib.column(default=1)\nclass B(lib.Base, kw_only=True):\n    b: int\nclass C(metaclass=lib.Meta):\n    c: int",
    });
    expect(["m.A", "m.B", "m.C"].map(show)).toEqual(["(*, a: int = 1)", "(*, b: int)", "(c: int)"]);
  });
});

test("attrs, in both spellings", async () => {
  const { show } = await collect(`
    import attr, attrs
    @attrs.define
    class New:
        _key: str
        retries: int = attrs.field(default=4)
        tags: list = attrs.Factory(lambda: ["a"])
        late: int = attrs.field(kw_only=True, alias="later")
    @attr.s
    class Old:
        ignored: int = 1
        a = attr.ib(type=int, factory=int)
  `);
  expect(show("m.New")).toBe('(key: str, retries: int = 4, tags: list = ["a"], *, later: int)');
  expect(show("m.Old")).toBe("(a: int = int())");
});

test("pydantic's fields give their descriptions, at their own lines", async () => {
  const { show, get, doc } = await collect({
    "base.py": "import pydantic\nclass Base(pydantic.BaseModel):\n    id: int = pydantic.Field(..., alias='ID')",
    "m.py": `
      from typing import Annotated
      from pydantic import Field
      from base import Base
      class Settings(Base):
          model_config = {}
          _secret: str
          timeout: int = Field(
              30,
              description="Seconds "
                  "to wait.",
          )
          size: Annotated[int, Field(gt=0, description="Bytes.")] = 1
    `,
  });
  expect(show("m.Settings")).toBe("(*, ID: int, timeout: int = 30, size: Annotated[int, Field(gt=0)] = 1)");
  expect(get("m.Settings.timeout").docstring).toMatchObject({ text: "Seconds to wait.", line: 9, column: 22 });
  expect(doc("m.Settings.size")).toBe("Bytes.");
});

test("Django's fields", async () => {
  const { show, doc } = await collect(`
    from django.db import models
    from django.utils.translation import gettext_lazy as _
    class Room(models.Model):
        label = models.CharField(max_length=9, default="A", help_text=_("On the door."))
        seats = models.IntegerField("number of seats")
        house = models.ForeignKey(House, models.CASCADE)
        objects = models.Manager()
  `);
  expect(["label", "house", "objects"].map((name) => show(`m.Room.${name}`))).toEqual([
    'label: models.CharField = "A"',
    "house: models.ForeignKey[House]",
    "objects = models.Manager()",
  ]);
  expect([doc("m.Room.label"), doc("m.Room.seats")]).toEqual(["On the door.", "number of seats"]);
});

test("named tuples, typed dicts and `Unpack`", async () => {
  const { show, get } = await collect(`
    import collections
    from typing import NamedTuple, NotRequired, Required, TypedDict, Unpack
    class Point(NamedTuple):
        x: int
        y: int = 7
    Pair = collections.namedtuple("Pair", "a, b", defaults=[2])
    Base = TypedDict("Base", {"url": str, "port": NotRequired[int]})
    class Loose(TypedDict, total=False):
        retries: int
        "How often."
    class Options(Loose):
        host: str
    def get(path, **options: Unpack[Options]): ...
    def connect(**options: "Unpack[Base]"):
        """Connect.

        Args:
            **options: The rest.
        """
  `);
  expect(["m.Point", "m.Pair", "m.Base"].map(show)).toEqual([
    "(x: int, y: int = 7)",
    "(a, b = 2)",
    "(*, url: str, port: int = ...)",
  ]);
  expect(show("m.get")).toBe("(path, *, retries: int = ..., host: str)");
  expect(get("m.get").parameters[1].docstring.text).toBe("How often.");
  expect(show("m.connect")).toBe('(*, url: str, port: int = ..., **options: "Unpack[Base]")');
});

test.each([String.raw`:param \*\*rest: More.`, ":param dict **rest: More.", ":param rest: More.", "**rest : dict"])(
  "`Unpack` keeps the parameter that `%s` describes",
  async (line) => {
    const { get } = await collect(`
    from typing import TypedDict, Unpack
    class Options(TypedDict):
        host: str
    def get(**rest: Unpack[Options]):
        r"""Get.

        ${line}
        """
  `);
    expect(get("m.get").parameters.map(({ name }) => name)).toEqual(["host", "rest"]);
  },
);

test("enums, through a base of one's own and as a call", async () => {
  const { collector, get } = await collect(`
    import enum
    class Base(enum.IntEnum): ...
    class Colour(Base):
        _ignore_ = []
        RED = 1
        hint: str
        helper = enum.nonmember(2)
    Side = enum.Enum("Side", "LEFT RIGHT")
  `);
  const members = (path) =>
    collector
      .members(get(path))
      .filter((member) => member.object().labels.includes("enum-member"))
      .map(({ name }) => name);
  expect([members("m.Colour"), members("m.Side")]).toEqual([["RED"], ["LEFT", "RIGHT"]]);
});

test("`Doc` and `deprecated`", async () => {
  const { show, get, doc } = await collect(`
    from typing import Annotated, overload
    from typing_extensions import Doc, deprecated as old
    from warnings import deprecated
    Code = Annotated[str, Doc("A " "code.")]
    @old("Ring.")
    def knock(door: Annotated[str, Doc("Which."), Max(3), deprecated("Use gate.")]) -> Annotated[bool, Doc("Heard.")]: ...
    @overload
    @deprecated("No text.")
    def read(raw: str): ...
    @overload
    def read(raw: bytes): ...
  `);
  expect([show("m.Code"), doc("m.Code"), show("m.knock")]).toEqual([
    "Code = str",
    "A code.",
    "(door: Annotated[str, Max(3)]) -> bool",
  ]);
  expect(get("m.knock")).toMatchObject({
    deprecated: "Ring.",
    parameters: [{ docstring: { text: "Which.\n\nDeprecated: Use gate." } }],
    returnsDocstring: { text: "Heard." },
  });
  expect(get("m.read").deprecated).toBeUndefined();
});

test("a partial has the parameters that remain", async () => {
  const { show, doc, get } = await collect(`
    from functools import partial, partialmethod
    def carve(depth, wood, tool="knife", *more) -> int: "Cut."
    notch = partial(carve, 2)
    oak = partial(notch, wood="oak")
    unknown = partial(print, 1)
    class Lamp:
        def set(self, on, fade=0): ...
        light = partialmethod(set, True)
  `);
  expect(["m.notch", "m.oak", "m.Lamp.light"].map(show)).toEqual([
    '(wood, tool = "knife", *more) -> int',
    '(*, wood = "oak", tool = "knife") -> int',
    "(self, fade = 0)",
  ]);
  expect([doc("m.oak"), get("m.unknown").kind]).toEqual(["Cut.", "attribute"]);
});

test("other kinds of property", async () => {
  const { get } = await collect(`
    class Frame:
        @cache_readonly
        def shape(self) -> tuple: "Shape."
        def _get(self) -> int: "Size."
        size = property(_get, _set)
  `);
  expect(get("m.Frame.shape")).toMatchObject({
    kind: "attribute",
    labels: ["property", "cached"],
    annotation: { text: "tuple" },
  });
  expect(get("m.Frame.size")).toMatchObject({ labels: ["property", "writable"], docstring: { text: "Size." } });
});

describe("shared docstrings", () => {
  test("by assignment", async () => {
    const { doc } = await collect(`
      TEXT = "Given by " + "a {}."
      def a(): ...
      a.__doc__ = TEXT.format("constant")
      def b(): "Own."
      b.__doc__ += " " + a.__doc__
      def c(): "Kept."
      c.__doc__ = compute()
      class D:
          __doc__ = c.__doc__
      LOOP = LOOP + LOOP
      def e(): ...
      e.__doc__ = LOOP
    `);
    expect([..."abcDe"].map((name) => doc(`m.${name}`))).toEqual([
      "Given by a constant.",
      "Own. Given by a constant.",
      "Kept.",
      "Kept.",
      undefined,
    ]);
  });

  test("by decorator", async () => {
    const { doc } = await collect({
      "shared.py": 'texts = {}\ntexts["sum"] = """\nSum the %(what)s.\n"""\nwords = {"klass": "Frame"}',
      "m.py": `
        from shared import texts, words
        class Frame:
            @doc(**words)
            def head(self):
                """
                Top of the {klass}, {{}}.
                """
            @Substitution(what="rows")
            @Appender(texts["sum"])
            def sum(self): ...
        class Series:
            @doc(Frame.head, klass="Series")
            def head(self): ...
            @Appender(Frame.sum.__doc__)
            @Appender(unknown())
            def sum(self): ...
      `,
    });
    expect(["Frame.head", "Series.head", "Frame.sum", "Series.sum"].map((name) => doc(`m.${name}`))).toEqual([
      "Top of the Frame, {}.",
      "Top of the Series, {}.",
      "Sum the rows.",
      "Sum the rows.",
    ]);
  });
});

test("the ignore marker hides an object from its parent", async () => {
  const { collector, get, names, doc } = await collect({
    "pkg/__init__.py": 'def a(): "Old. @pytkdocs-ignore"\ndef b(): "Write `@repydoc-ignore`."',
    "pkg/inner.py": '"""@repydoc-ignore"""',
  });
  expect([names("pkg"), doc("pkg.a")]).toEqual([["b", "inner"], "Old."]);
  expect(collector.members(get("pkg"))[1].object()).toBeUndefined();
});
