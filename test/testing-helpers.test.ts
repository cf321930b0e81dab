import { existsSync, readdirSync } from "node:fs";
import {
  htree,
  inspectedModule,
  inspectedPackage,
  moduleVtree,
  temporaryPackage,
  visitedModule,
  visitedPackage,
  vtree,
} from "repydoc/testing";
import { expect, test } from "vitest";

const routes = ({ label = "route" }) => ({
  name: "routes",
  onFunction(fn, context) {
    if (!fn.decorators.some(({ text }) => text.startsWith("app.route("))) return;
    fn.labels.push(label);
    context.logger.warn("No docstring");
  },
});

test("a visited module shows what an extension did, and is gone after its block", async () => {
  let folder: string;
  {
    using code = await visitedModule(
      `
      @app.route("/cart")
      def cart(): ...
    `,
      { extensions: [routes] },
    );
    folder = code.folder;
    expect(code.get("cart").labels).toEqual(["route"]);
    expect(code.problems()).toMatchObject([{ file: code.path, line: 1, message: "routes: No docstring" }]);
    expect(() => code.get("kart")).toThrow("did you mean `module.cart`?");
  }
  expect(existsSync(folder)).toBe(false);
});

test("a package gets its `__init__` files, unless it is to be a namespace", () => {
  const files = ({ folder }) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".py"))
      .sort();
  using regular = temporaryPackage("a/b", ["c.py", "d/e"]);
  using bare = temporaryPackage("a", { "b/c.py": "" }, { init: false, inits: false });
  expect([regular.name, files(regular)]).toEqual([
    "a.b",
    ["a/b/__init__.py", "a/b/c.py", "a/b/d/__init__.py", "a/b/d/e/__init__.py"],
  ]);
  expect(files(bare)).toEqual(["a/b/c.py"]);
  expect(() => temporaryPackage("a", ["../../b.py"])).toThrow("outside the temporary folder");
});

test("code is read, or run as well", async () => {
  const files = { "__init__.py": "from .inner import *", "inner.py": "globals()['made'] = 6 * 7\nkept = 1" };
  using visited = await visitedPackage("pkg", files);
  using inspected = await inspectedPackage("pkg", files);
  using single = await inspectedModule("double = lambda x: 2 * x");
  expect(visited.get("kept").path).toBe("pkg.inner.kept");
  expect(() => visited.get("made")).toThrow("no member `made`");
  expect([inspected.get("inner.made").value.text, single.get("double").kind]).toEqual(["42", "function"]);
});

test("an extension that cannot be loaded fails the test", async () => {
  await expect(visitedModule("", { extensions: ["gone.js"] })).rejects.toThrow("Cannot load the extension `gone.js`");
});

test("trees of objects are put together by hand", () => {
  const [top, inner] = moduleVtree("a.b");
  const [box, size, depth] = [
    { kind: "class", name: "Box", members: [] },
    { kind: "attribute", name: "size" },
    { kind: "attribute", name: "depth" },
  ];
  vtree(inner, box, size);
  expect(htree(top, depth).members).toEqual([depth]);
  expect([size.path, size.module, depth.path]).toEqual(["a.b.Box.size", "a.b", "a.depth"]);
});
