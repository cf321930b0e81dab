import { resolveReference } from "@repydoc/autorefs";
import { readInventory } from "@repydoc/inventory";
import { expandPage, outlinePage } from "@repydoc/remark-autodoc";
import { memorySources } from "@repydoc/sources";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { createHostProject } from "../src/index.ts";

const python = {
  "/src/pkg/__init__.py": "from .cart import Cart",
  "/src/pkg/cart.py": 'class Cart:\n    """A cart."""',
  "/src/pkg/till.py": 'from pkg import Cart\ndef pay(cart: Cart):\n    """Pay."""',
};
const markdown = { cart: "::: pkg.cart", till: "::: pkg.till", guide: "# Guide\n\n[x][pkg.cart.Bag]", plain: "Words." };
const pagesOf = (values) =>
  Object.entries(values).map(([name, value]) => ({ path: `/${name}.md`, url: `/${name}.html`, value }));

/** A scanned project in memory, whose pages have all been rendered once. */
async function open(values = markdown) {
  const sources = memorySources(python);
  const reads = [];
  const read = (path) => reads.push(path) && sources.read(path);
  const project = await createHostProject(
    { paths: ["/src"], cwd: "/", config: false },
    { sources: { ...sources, read } },
  );
  const linksOf = (name) =>
    project.registry.readingFor(`/${name}.md`, (page) => {
      const tree = project.parse(values[name]);
      expandPage(outlinePage(tree, values[name], project), project, page.path);
      const links = [];
      visit(
        tree,
        "autoref",
        ({ reference }) => void links.push(resolveReference(project.registry, reference, page).link?.url),
      );
      return links;
    });
  project.scan(pagesOf(values));
  for (const name of Object.keys(values)) linksOf(name);
  const edit = (path, text) => {
    sources.write(path, text);
    return project.invalidate([path]);
  };
  return { project, reads, linksOf, edit };
}

test("only the files that the pages need are opened, each once", async () => {
  const { reads } = await open({ a: "::: pkg.cart.Cart", b: "::: pkg.Cart" });
  expect(reads.toSorted()).toEqual(["/src/pkg/__init__.py", "/src/pkg/cart.py"]);
});

describe("invalidate", () => {
  test("gives the pages that read a changed file", async () => {
    const { edit } = await open();
    expect(edit("/src/pkg/till.py", python["/src/pkg/till.py"].replace("Pay.", "Pay up."))).toEqual(["/till.md"]);
    expect(edit("/src/other.py", "")).toEqual([]);
  });

  test("gives a page whose missed reference now has a target", async () => {
    const { edit, linksOf } = await open();
    expect(edit("/src/pkg/cart.py", `${python["/src/pkg/cart.py"]}\nclass Bag:\n    """A bag."""`)).toContain(
      "/guide.md",
    );
    expect(linksOf("guide")).toEqual(["cart.html#pkg.cart.Bag"]);
  });

  test("gives a page whose module did not exist, in a folder that did not either", async () => {
    const { project, edit } = await open({ later: "::: pkg.new.deep", plain: "Words." });
    expect(project.scanned()[0].problems).toHaveLength(1);
    expect(edit("/src/pkg/new/deep.py", '"""Deep."""')).toEqual(["/later.md"]);
    expect(project.scanned()[0].problems).toEqual([]);
  });

  test("takes a removed file's objects out of the registry", async () => {
    const { edit, linksOf } = await open();
    expect(edit("/src/pkg/cart.py", undefined)).toContain("/till.md");
    expect(linksOf("till")).toEqual([undefined]);
  });
});

describe("scanning again", () => {
  test("costs nothing when nothing changed", async () => {
    expect((await open()).project.scan(pagesOf(markdown))).toEqual([]);
  });

  test("gives a moved page and those that link to it", async () => {
    const { project, linksOf } = await open();
    const moved = pagesOf(markdown).map((page) => (page.path === "/cart.md" ? { ...page, url: "/api/cart/" } : page));
    expect(project.scan(moved)).toEqual(expect.arrayContaining(["/cart.md", "/till.md"]));
    expect(linksOf("till")).toEqual(["api/cart/#pkg.cart.Cart"]);
  });
});

test("backlinks list the objects and headings that refer to an object, and follow edits", async () => {
  const { linksOf, edit } = await open({
    ...markdown,
    cart: "::: pkg.Cart\n  backlinks: flat",
    guide: "# Guide\n\n## Start\n\n[x][pkg.Cart]",
  });
  expect(linksOf("cart")).toEqual(["till.html#pkg.till.pay", "guide.html", "guide.html#start"]);
  expect(edit("/src/pkg/till.py", "")).toContain("/cart.md");
  expect(linksOf("cart")).toEqual(["guide.html", "guide.html#start"]);
});

test("backlinks say how a place refers to the object, and below which headings it stands", async () => {
  const { project, edit } = await open({
    ...markdown,
    cart: "::: pkg.Cart\n  backlinks: tree",
    guide: "# Guide\n\n## Start\n\n### Fill\n\n[x][pkg.Cart]",
  });
  const till =
    'class Bag(Cart):\n    """Bag."""\ndef new() -> Cart:\n    """New.\n\n    Returns:\n        One.\n    """';
  edit("/src/pkg/till.py", `from pkg import Cart\n${till}`);
  expect(project.surroundings("/cart.md").backlinks("pkg.Cart")).toMatchObject([
    { id: "fill", relation: "referenced_by", below: [{ id: "start" }] },
    { id: "pkg.till.Bag", relation: "subclassed_by" },
    { id: "pkg.till.new", relation: "returned_by" },
  ]);
});

test("an inherited member has the backlinks of the one that it inherits, by whichever class that is named", async () => {
  const { project, edit } = await open({
    till: "::: pkg.till\n  backlinks: flat\n  inherited_members: true",
    guide: "## Start\n\n[x][pkg.till.Bag.add]",
  });
  const classes =
    'class _Base:\n    def add(self):\n        """Add."""\nclass Bag(_Base): "Bag."\nclass Box(_Base): "Box."';
  edit("/src/pkg/till.py", classes);
  const { backlinks } = project.surroundings("/till.md");
  expect(backlinks("pkg.till.Box.add")).toMatchObject([{ id: "start" }]);
  expect(backlinks("pkg.till.Box")).toEqual([]);
});

test("a page is found by its title, and a page from another tool by its targets", async () => {
  const { project } = await open({});
  const targets = [{ name: "cart.add", id: "add", domain: "js", role: "function" }];
  project.scan([...pagesOf({ a: "---\ntitle: First steps\n---" }), { path: "js", url: "/js/", targets }]);
  expect(resolveReference(project.registry, { identifier: "First steps" }).link.url).toBe("/a.html");
  expect(resolveReference(project.registry, { identifier: "cart.add" }).link.url).toBe("/js/#add");
});

test.each([300, 5000])("a page that is nested %i deep is refused by name", async (depth) => {
  await expect(open({ deep: `${"> ".repeat(depth)}a` })).rejects.toThrow(/deep.md.*nested more than 200 deep/);
});

test("objects.inv has the objects, their other paths, the labels and the pages", async () => {
  const { project } = await open({ api: "# API\n\n::: pkg.Cart" });
  const { project: name, items } = readInventory(project.inventories().get("objects.inv"));
  expect(name).toBe("pkg");
  expect(items.map((it) => `${it.name} ${it.domain}:${it.role} ${it.uri}`)).toEqual([
    "pkg.Cart py:class api.html#pkg.Cart",
    "pkg.cart.Cart py:class api.html#pkg.Cart",
    "api std:doc api.html",
    "api std:label api.html#api",
  ]);
});
