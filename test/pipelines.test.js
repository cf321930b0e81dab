import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { createProject } from "repydoc";
import { writeInventory } from "repydoc/inventory";
import rehypeAutorefs from "repydoc/rehype-autorefs";
import remarkAutodoc from "repydoc/remark-autodoc";
import remarkAutorefs from "repydoc/remark-autorefs";
import { unified } from "unified";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const files = {
  "src/pkg/__init__.py": "from ._impl import Cart, fill",
  "src/pkg/_impl.py":
    'class Cart:\n    """A cart."""\ndef fill(cart: Cart, count: int):\n    """Fill [it][pkg.Kart]."""',
  "lang.inv": writeInventory({
    project: "Lang",
    version: "1",
    items: [{ name: "int", domain: "py", role: "class", priority: 1, uri: "int.html" }],
  }),
};
const linksOf = (file) => Array.from(String(file).matchAll(/href="([^"]*)"/g), (match) => match[1]);

test("one page, with nothing to share", async () => {
  const { root } = makeProject(files);
  const inventories = [{ url: "lang.inv", base_url: "https://lang.example/" }];
  const file = await unified()
    .use(remarkParse)
    .use(remarkAutodoc, { paths: ["src"] })
    .use(remarkAutorefs)
    .use(remarkRehype)
    .use(rehypeAutorefs, { inventories })
    .use(rehypeStringify)
    .process({ cwd: root, value: "[It][pkg._impl.fill]\n\n::: pkg" });
  expect(linksOf(file)).toEqual(["#pkg.fill", "#pkg.Cart", "https://lang.example/int.html"]);
  expect(file.messages).toMatchObject([
    {
      line: 4,
      ruleId: "unresolved-reference",
      reason: "src/pkg/_impl.py:4: Cannot find `pkg.Kart`; did you mean `pkg.Cart`?",
    },
  ]);
});

test("many pages, scanned once and processed synchronously in any order", async () => {
  const folder = makeProject(files);
  const pages = [
    { path: folder.path("docs/index.md"), url: "/", value: "[](`pkg.fill`) and [Filling][]" },
    { path: folder.path("docs/fill.md"), url: "/api/fill/", value: "## Filling\n\n::: pkg.fill" },
    { path: folder.path("docs/cart.md"), url: "/api/cart/", value: "::: pkg.Cart" },
  ];
  const project = await createProject({ paths: ["src"], cwd: folder.root });
  project.scan(pages);
  const processor = unified()
    .use(remarkParse)
    .use(remarkAutodoc, project)
    .use(remarkAutorefs)
    .use(remarkRehype)
    .use(rehypeAutorefs, project)
    .use(rehypeStringify);
  const built = pages.map((page) => processor.processSync(page));
  expect(built.map(linksOf)).toEqual([["api/fill/#pkg.fill", "api/fill/#filling"], ["../cart/#pkg.Cart"], []]);
  expect(String(built[1])).toContain('<h2 id="filling">');

  folder.write("src/pkg/_impl.py", files["src/pkg/_impl.py"].replace("A cart", "A trolley"));
  expect(project.invalidate(["src/pkg/_impl.py"])).toEqual([pages[2].path, pages[1].path]);
  expect(String(processor.processSync(pages[2]))).toContain("A trolley.");
});

test("two projects live in one process", async () => {
  const projects = await Promise.all(
    ["One", "Two"].map((word) => createProject({ cwd: makeProject({ "pkg.py": `"""${word}."""` }).root })),
  );
  const render = (project) =>
    unified()
      .use(remarkParse)
      .use(remarkAutodoc, project)
      .use(remarkRehype)
      .use(rehypeStringify)
      .processSync("::: pkg");
  expect(projects.map((project) => /<p>(.*)<\/p>/.exec(String(render(project)))[1])).toEqual(["One.", "Two."]);
});
