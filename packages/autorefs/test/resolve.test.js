import { describe, expect, test } from "vitest";
import { createRegistry, headingTargets, relativeUrl, resolveReference, siteInventory } from "../src/index.ts";

const object = (name, more) => ({ name, id: name, domain: "py", role: "class", ...more });
const inventory = (name, ...lines) => ({
  ...{ name, project: name, version: "1", baseUrl: `https://${name}.example/` },
  items: lines.map(([name, type, uri, title]) => ({
    name,
    domain: type.split(":")[0],
    role: type.split(":")[1],
    priority: 1,
    uri,
    title,
  })),
});

/** `pages` are targets by URL. The result resolves a reference as seen from a page. */
function site(pages, options) {
  const registry = createRegistry(options);
  for (const [url, targets] of Object.entries(pages)) registry.setPage({ path: url, url, targets });
  return (reference, from = "/index.html") =>
    resolveReference(registry, typeof reference === "string" ? { identifier: reference } : reference, {
      path: from,
      url: from,
    });
}

test.each([
  ["/a/b.html", "/a/c.html", "c.html"],
  ["/a/b.html", "/c/d.html", "../c/d.html"],
  ["/a/b/", "/a/c/", "../c/"],
  ["/a/b/", "/", "../../"],
  ["/a/b", "/a/", "./"],
  ["a.html", "b/c:d.html", "b/c:d.html"],
  ["a.html", "c:d.html", "c:d.html"],
  ["/a.html", "/c:d.html", "./c:d.html"],
])("from %s to %s is %s", (from, to, url) => {
  expect(relativeUrl(from, to)).toBe(url);
});

describe("on the site", () => {
  test("a link is relative and escaped, and only a fragment on its own page", () => {
    const resolve = site({ "/my api/é.html": [object("pkg.größe")] });
    expect(resolve("pkg.größe").link.url).toBe("my%20api/%C3%A9.html#pkg.gr%C3%B6%C3%9Fe");
    expect(resolve("pkg.größe", "/my api/é.html").link.url).toBe("#pkg.gr%C3%B6%C3%9Fe");
  });

  test("the primary target wins, then the closest page, and a true tie warns", () => {
    const resolve = site({
      "/a/x.html": [object("pkg.A", { standing: "secondary" }), object("pkg.B")],
      "/b/x.html": [object("pkg.A"), object("pkg.B")],
    });
    expect(resolve("pkg.A", "/a/y.html").link.url).toBe("../b/x.html#pkg.A");
    expect(resolve("pkg.B", "/b/y.html")).toEqual({ link: expect.objectContaining({ url: "x.html#pkg.B" }) });
    expect(resolve("pkg.B")).toMatchObject({
      link: { url: "a/x.html#pkg.B" },
      problem: { ruleId: "ambiguous-reference" },
    });
  });

  test("two other paths of one object are no tie", () => {
    const shown = (id) => [object("pkg._a.A", { id, standing: "secondary" })];
    const resolve = site({ "/a.html": shown("pkg.A"), "/b.html": shown("pkg.all.A") });
    expect(resolve("pkg._a.A")).toEqual({ link: expect.objectContaining({ url: "a.html#pkg.A" }) });
  });

  test("an object's tooltip has its full name, once", () => {
    const resolve = site({ "/a.html": [object("js.go", { title: "Start" }), object("js.end", { title: "js.end()" })] });
    expect(["js.go", "js.end"].map((name) => resolve(name).link.title)).toEqual(["Start (js.go)", "js.end()"]);
  });

  test("a heading is found by its words, and gives them to a link with no text", () => {
    const resolve = site({ "/a.html": headingTargets("next-steps", "Next Steps", false) });
    expect(resolve("NEXT  steps").link.url).toBe("a.html#next-steps");
    expect(resolve({ identifier: "next-steps", untitled: true }).link.text).toBe("Next Steps");
    expect(resolve({ identifier: "next-steps", domain: "py", optional: true })).toEqual({});
  });

  test("other paths, aliases, colons and a user's hook lead to the same object", () => {
    const resolve = site(
      { "/a.html": [object("pkg.Cart")] },
      {
        follow: (name) => (name === "pkg.old.Basket" ? ["pkg.Cart"] : []),
        aliases: { pkg: ["p", null], "pkg.Cart": "trolley" },
        rewrite: (identifier) => (identifier === "@cart" ? "pkg.Cart" : undefined),
      },
    );
    for (const name of ["pkg.old.Basket", "p.Cart", "Cart", "trolley", "pkg:Cart", "@cart"]) {
      expect(resolve(name).link?.url, name).toBe("a.html#pkg.Cart");
    }
  });

  test("a reference stays within its version unless it names another", () => {
    const versioned = (version) => [object(`${version}/pkg.Cart`, { id: "pkg.Cart" })];
    const resolve = site({
      "/1.html": versioned("1"),
      "/2.html": versioned("2"),
      "/now.html": [object("pkg.Cart"), object("pkg.New")],
    });
    expect(resolve({ identifier: "pkg.Cart", version: "1" }).link.url).toBe("1.html#pkg.Cart");
    expect(resolve({ identifier: "2/pkg.Cart", version: "1" }).link.url).toBe("2.html#pkg.Cart");
    expect(resolve({ identifier: "pkg.New", version: "1" }).link).toBeUndefined();
    expect(resolve("pkg.Cart").link.url).toBe("now.html#pkg.Cart");
  });

  test.each([
    ["pkg.Kart", "pkg.Cart"],
    ["pkg.Cart.ad", "pkg.Cart.add"],
    ["pgk.Cart", "pkg.Cart"],
    ["Cart", "pkg.Cart"],
    ["pkg.Wheelbarrow", undefined],
    ["constructor", undefined],
  ])("for %s the suggestion is %s", (identifier, suggestion) => {
    const filler = Array.from({ length: 500 }, (_, index) => object(`pkg.F${index}`));
    const { link, problem } = site({ "/a.html": [object("pkg.Cart"), object("pkg.Cart.add"), ...filler] })({
      identifier,
      line: 3,
    });
    expect(link).toBeUndefined();
    expect(problem).toMatchObject({ ruleId: "unresolved-reference", line: 3, suggestion });
  });
});

describe("in inventories", () => {
  const inventories = [
    inventory(
      "lang",
      ["print", "std:2to3fixer", "fix"],
      ["print", "py:function", "f"],
      ["os", "py:module", "os"],
      ["intro", "std:label", "i", "Welcome"],
    ),
    inventory(
      "frames",
      ["print", "py:function", "io"],
      ["pkg.Cart", "py:class", "c"],
      ["trap", "py:class", " java\tscript:alert(1)"],
    ),
  ];
  const resolve = site({ "/a.html": [object("pkg.Cart")] }, { inventories });

  test.each([
    [{ identifier: "print" }, "https://lang.example/f"],
    [{ identifier: "builtins.print" }, "https://lang.example/f"],
    [{ identifier: "print", role: "2to3fixer" }, "https://lang.example/fix"],
    [{ identifier: "print", role: "func", inventory: "frames" }, "https://frames.example/io"],
    [{ identifier: "frames:print" }, "https://frames.example/io"],
    [{ identifier: "Intro", role: "ref" }, "https://lang.example/i"],
    [{ identifier: "pkg.Cart" }, "a.html#pkg.Cart"],
    [{ identifier: "pkg.Cart", inventory: "*" }, "https://frames.example/c"],
  ])("%j leads to %s", (reference, url) => {
    expect(resolve(reference).link.url).toBe(url);
  });

  test("the link has the inventory's text and title", () => {
    expect(resolve({ identifier: "intro", untitled: true }).link).toMatchObject({
      text: "Welcome",
      title: "Welcome (lang 1)",
    });
  });

  test("a filter that nothing passes is named", () => {
    expect(resolve({ identifier: "print", domain: "py", role: "module" }).problem.message).toBe(
      "Cannot find `print` as `py:module`",
    );
  });

  test("a role into a project warns only if that project's inventory is here", () => {
    const role = { domain: "py", role: "func", optional: true };
    expect(resolve({ ...role, identifier: "os.nope" }).problem).toBeDefined();
    expect(resolve({ ...role, identifier: "numpy.nope" })).toEqual({});
  });

  test("a script address never becomes a link", () => {
    expect(resolve("trap")).toEqual({ problem: expect.objectContaining({ ruleId: "unsafe-link" }) });
  });
});

test("a site's inventory has objects, their other paths and labels, and each version has its own", () => {
  const targets = [
    object("pkg.Cart"),
    object("pkg._a.Cart", { id: "pkg.Cart", standing: "secondary" }),
    ...headingTargets("go", "Go", false),
  ];
  const pages = [
    { url: "/docs/a.html", targets },
    { url: "/docs/old.html", targets: [object("1.0/pkg.Cart", { id: "pkg.Cart" })] },
  ];
  const lines = (options) =>
    siteInventory(pages, options).items.map((it) => `${it.name} ${it.role} ${it.priority} ${it.uri}`);
  expect(lines({ base: "/docs/" })).toEqual([
    "pkg.Cart class 1 a.html#pkg.Cart",
    "pkg._a.Cart class -1 a.html#pkg.Cart",
    "go label -1 a.html#go",
  ]);
  expect(lines({ base: "/docs/1.0/", folder: "1.0" })).toEqual(["pkg.Cart class 1 ../old.html#pkg.Cart"]);
});

describe("another project's objects", () => {
  const inventories = [
    inventory(
      "clay",
      ["clay.Pot", "py:class", "pot.html"],
      ["clay.Pot.fill", "py:method", "fill.html"],
      ["clay.glazed", "py:function", "glazed.html"],
    ),
  ];
  const follow = (name) => (name.startsWith("clay.Pot") ? [name.replace("clay.", "clay.core.forms.")] : []);

  test.each([
    ["clay.core.forms.Pot", "https://clay.example/pot.html"],
    ["clay.core.forms.Pot.fill", "https://clay.example/fill.html"],
    ["clay.core.toys.Pot", undefined],
    [{ identifier: "clay.glazed", role: "deco", domain: "py" }, "https://clay.example/glazed.html"],
  ])("%j leads to %s", (reference, url) => {
    expect(site({}, { inventories, follow })(reference).link?.url).toBe(url);
  });

  test("a miss is a note until an inventory is loaded", () => {
    const reference = { identifier: "clay.Jug", candidates: ["clay.Jug", "p.clay.Jug"], foreign: true };
    expect(site({ "/p.html": [object("p")] })(reference).problem).toMatchObject({
      ruleId: "no-inventory",
      severity: "note",
    });
    expect(site({}, { inventories })(reference).problem).toMatchObject({ severity: "warning" });
  });
});

test("a member hides the module of its name, unless the module is asked for", () => {
  const resolve = site({ "/a.html": [object("p.plot", { role: "module" })], "/b.html": [object("p.plot")] });
  expect(resolve("p.plot")).toEqual({ link: expect.objectContaining({ url: "b.html#p.plot" }) });
  expect(resolve("p.plot:").link.url).toBe("a.html#p.plot");
});
