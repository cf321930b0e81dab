import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { writeInventory } from "../packages/inventory/src/index.ts";
import { makeProject } from "./support/project.js";

const shop = {
  "pyproject.toml": "",
  "src/shop/__init__.py": 'from ._cart import Cart, total\nfrom . import pay\n__all__ = ["Cart", "total", "pay"]',
  "src/shop/pay.py": 'from ._cart import total\ndef charge():\n    """Charge a [](`~Cart`)."""',
  "src/shop/_cart.py": `class Cart:
    """A cart.

    Examples
    --------
    Fill it.

    Wheels and rust
    ---------------
    Oil them.
    """
    def weigh(self):
        """Weigh it.

        Examples
        --------
        On a scale.
        """
    def add(self):
        """Add to it."""
def total(rows: "frames.Table"):
    """Add up."""
`,
};
const aliases = "interlinks:\n  aliases: { shop: null }\n";
const idsOf = (html) => Array.from(html.matchAll(/ id="(?!rp-)([^"]*)"/g), ([, id]) => id);

async function build(files, config = "docs/_quarto.yml") {
  const project = makeProject({ ...shop, ...files });
  const env = { no_proxy: "127.0.0.1" };
  return { ...project, ...(await project.run(["build", "--strict", "--config", config], { env })) };
}

test("each page and anchor is where quartodoc puts it", async () => {
  const { status, read, path } = await build({
    "docs/start.qmd": "# Start",
    "docs/_quarto.yml": `website: { title: "Shop {{< var version >}}" }
${aliases}quartodoc:
  package: shop
  sections:
    - title: Carts
      contents: [Cart, Cart.add]
    - subtitle: Paying
      contents:
        - pay.total
        - { name: pay, children: separate }
        - { name: total, package: shop._cart }
        - { kind: page, path: more, contents: [total] }
`,
  });
  const idsIn = (page) => idsOf(read(`site/reference/${page}.html`));
  expect(status).toBe(0);
  expect(idsIn("Cart")).toEqual(
    expect.arrayContaining(["shop.Cart", "examples", "wheels-and-rust", "shop.Cart.weigh", "examples-1"]),
  );
  expect(["Cart.add", "pay.total", "shop.pay.charge", "total"].map((page) => idsIn(page)[0])).toEqual([
    "shop.Cart.add",
    "shop.pay.total",
    "shop.pay.charge",
    "shop._cart.total",
  ]);
  expect(idsIn("more")).toContain("shop.total");
  expect(read("site/reference/shop.pay.charge.html")).toContain('href="Cart.html#shop.Cart"');
  const sidebar = /<nav[^>]*rp-pages.*?<\/nav>/s.exec(read("site/reference/pay.total.html"))[0];
  expect(sidebar.replace(/(<[^>]+>|\s)+/g, " ")).toContain("Carts Cart Cart.add Paying pay.total");
  expect(read("site/reference/index.html")).toMatch(/<title>Function reference . Shop<\/title>/);
  expect(existsSync(path("site/start.qmd"))).toBe(false);
});

test("with no sections, all that the package exports is listed", async () => {
  const { read, path } = await build({ "docs/_quarto.yml": "quartodoc: { package: shop, dir: api }" });
  expect(idsOf(read("site/api/total.html"))).toContain("shop.total");
  expect(["Cart", "pay"].map((page) => existsSync(path(`site/api/${page}.html`)))).toEqual([true, false]);
});

test("a single page keeps its address", async () => {
  const { read } = await build({ "docs/_quarto.yml": "quartodoc: { package: shop, style: single-page }" });
  expect(idsOf(read("site/reference/index.html"))).toEqual(expect.arrayContaining(["shop.Cart", "shop.total"]));
  expect(read("site/reference/index.qmd.html")).toMatch(/url=[^"]*index\.html/);
});

test("`source_dir` is searched, and the interlinks of the file beside it are loaded", async () => {
  const items = [{ name: "frames.Table", domain: "py", role: "class", priority: 1, uri: "table.html" }];
  const server = createServer(({ url }, response) =>
    response.end(url === "/v1/all.inv" ? writeInventory({ project: "Frames", version: "1", items }) : ""),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  const { status, read } = await build({
    "docs/lib/till.py": 'import frames\ndef ring(rows: frames.Table):\n    """Ring up."""',
    "docs/_quarto.yml": `interlinks:\n  sources:\n    own: { url: / }\n    frames: { url: "${url}", inv: all.inv }`,
    "docs/_quartodoc.yml": "quartodoc: { package: null, source-dir: lib, sections: [{ contents: [till.ring] }] }",
  });
  expect(status).toBe(0);
  expect(read("site/reference/till.ring.html")).toContain(`href="${url}/table.html"`);
});

test("what has no counterpart is one note", async () => {
  const { status, stderr } = await build({
    "docs/_quarto.yml": `quartodoc:
  package: shop
  renderer: _mine.py
  out_index: start.qmd
  sections: [{ options: { dynamic: true }, contents: [{ name: Cart, dynamic: true }] }]`,
  });
  expect([status, stderr.trim().split("\n").length]).toEqual([0, 1]);
  expect(stderr).toMatch(/note .*Quarto's own pages.*`_mine.py`.*`dynamic` \([^)]*`inspect`.*`out_index`/);
});

test("a `repydoc` block adds settings of ours", async () => {
  const { stderr, read } = await build({
    "docs/_quarto.yml":
      "quartodoc: { package: shop }\nrepydoc:\n  options:\n    show_source: true\n    show_sorce: 1\n  api: [shop.pay]",
  });
  expect(read("site/reference/total.html")).toContain("rp-source");
  expect(read("site/reference/shop/pay.html")).toContain('id="shop.pay.charge"');
  expect(stderr).toMatch(/_quarto.yml:5:5 +warning .*show_sorce/);
});

test.each([
  [
    "quartodoc:\n  package: shop\n  sections:\n    - contents:\n        - Kart",
    /_quarto.yml:5:\d+ +error .*`shop.Cart`/,
  ],
  ["quartodoc:\n  package: shop\n  style: book", /_quarto.yml:3:3 +error .*`style`/],
  ["quartodoc:\n  package: shoop", /_quarto.yml:\d.* error .*`shoop`/],
  ["quartodoc: { package: shop }\ninterlinks:\n  sources:\n    numpy: {}", /_quarto.yml:4:5 +error .*needs a `url`/],
  ["project: { type: website }", /_quarto.yml +error .*no `quartodoc` block/],
])("a mistake is told at its line (%#)", async (config, message) => {
  const { status, stderr } = await build({ "docs/_quarto.yml": config });
  expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
});
