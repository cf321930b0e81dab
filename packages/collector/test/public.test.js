import { describe, expect, test } from "vitest";
import { collect } from "./collect.js";

describe("modules that are no API", () => {
  const aTest = "def test_firing(): ...";
  test.each([
    [{ "tests/a.py": "", "conftest.py": "", "benchmarks/a.py": "", "externals/a.py": "", "vendored/a.py": "" }, []],
    [{ "test/test_a.py": aTest, "test_b.py": aTest, "c_test.py": "class C(Case):\n def test_it(self): ..." }, []],
    [
      { "test/client.py": "", "testing.py": aTest, "test_utils.py": "class TestClient: ..." },
      ["test", "test_utils", "testing"],
    ],
    [{ "vendor/six.py": "import os" }, []],
    [{ "vendor/models.py": "from pkg.orders import Order" }, ["vendor"]],
  ])("%j leaves %j", async (files, left) => {
    const inPackage = Object.entries({ "__init__.py": "", ...files }).map(([path, text]) => [`pkg/${path}`, text]);
    const { publicNames } = await collect(Object.fromEntries(inPackage));
    expect(publicNames("pkg")).toEqual(left);
  });

  test("what they define is not public, unless another module offers it", async () => {
    const { collector, get } = await collect({
      "pkg/__init__.py": "from .externals.pool import Pool",
      "pkg/externals/pool.py": "class Base: ...\nclass Pool(Base): ...",
    });
    expect(["pkg.externals.pool.Base", "pkg.Pool"].map((path) => collector.isPublic(get(path)))).toEqual([false, true]);
  });
});

test("`:meta` fields decide what is public, and leave the docstring", async () => {
  const { publicNames, doc, show } = await collect(`
    SALT = "secret"
    """Salt.

    :meta hide-value:
    """
    class Kiln:
        def rewire(self):
            ":meta private:"
        def _hook(self):
            """Hook.

            :meta public:
            """`);
  expect([publicNames("m.Kiln"), doc("m.Kiln._hook"), show("m.SALT")]).toEqual([["_hook"], "Hook.", "SALT"]);
});

test("lazy_loader's table imports and exports its names", async () => {
  const { publicNames, doc } = await collect({
    "pkg/__init__.py": `
      import lazy_loader as lazy
      TABLE = {
          "_grain": ["sieve"],  # the only one
      }
      __getattr__, __dir__, __all__ = lazy.attach(__name__, ["mill"], submod_attrs=TABLE)`,
    "pkg/_grain.py": "def sieve():\n  'Sieves.'",
    "pkg/mill.py": "",
  });
  expect([publicNames("pkg"), doc("pkg.sieve")]).toEqual([["sieve", "mill"], "Sieves."]);
});

test("a `__slots__` dict documents attributes", async () => {
  const { doc } = await collect(
    "class C:\n __slots__ = {'a': 'One.', 'b': 'Two.'}\n def __init__(self):\n  self.a = 1",
  );
  expect([doc("m.C.a"), doc("m.C.b")]).toEqual(["One.", "Two."]);
});

test("a member is found through a second name of its class, and by either spelling of a letter", async () => {
  const { collector, get } = await collect("class Vessel:\n def to_\u00b5m(self): ...\nTank = Vessel\nA = B\nB = A");
  expect(get("m.Tank.to_\u03bcm").path).toBe("m.Vessel.to_\u00b5m");
  expect([...collector.follow("m.Tank.to_\u00b5m")]).toEqual(["m.Vessel.to_\u00b5m"]);
  expect(collector.resolve("m.A.x").found).toBe(false);
});

test("a module offers what it imports from its private twin, or from any private module if it is only imports", async () => {
  const { publicNames, collector, get } = await collect({
    "pkg/__init__.py": "",
    "pkg/csv.py": "from ._csv import read\nfrom ._text import split\ndef write(): ...",
    "pkg/text.py": "import os\nfrom ._text import split",
    "pkg/_csv.py": "def read(): ...",
    "pkg/_text.py": "def split(): ...",
  });
  expect([publicNames("pkg.csv"), publicNames("pkg.text")]).toEqual([["read", "write"], ["split"]]);
  expect(collector.publicPath(get("pkg._text.split"))).toBe("pkg.text.split");
});

test("what `__post_init__` assigns is an attribute, and no field", async () => {
  const { doc, show } = await collect(`
    from dataclasses import dataclass
    @dataclass
    class Plot:
        hectares: float
        def __post_init__(self):
            self.acres: float = self.hectares * 2.47
            "Acres."`);
  expect([doc("m.Plot.acres"), show("m.Plot")]).toEqual(["Acres.", "(hectares: float)"]);
});

test("following a name stops at a plain definition, and goes on past one that an import replaces", async () => {
  const { collector } = await collect({
    "pkg/__init__.py": "from .a import Kept, Replaced",
    "pkg/a.py": "class Replaced: ...\nfrom .b import Replaced\nclass Kept: ...",
    "pkg/b.py": "class Replaced: ...",
  });
  expect([...collector.follow("pkg.Kept")]).toEqual(["pkg.a.Kept"]);
  expect([...collector.follow("pkg.Replaced")]).toEqual(["pkg.a.Replaced", "pkg.b.Replaced"]);
});
