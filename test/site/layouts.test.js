import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";

const shop = {
  "src/shop/__init__.py": '"""A shop."""\nfrom ._cart import Cart, cart\n__all__ = ["Cart", "cart"]\n',
  "src/shop/_cart.py": `class Cart:
    """Holds items."""
    def add(self):
        """Adds one."""
    def __len__(self):
        """Counts."""
def cart():
    """Makes a [\`Cart\`][]."""
`,
  "src/shop/till.py":
    '"""Rings up."""\nfrom . import Cart\n__all__ = ["Cart", "pay", "refund"]\ndef pay():\n    "Pays."\ndef refund():\n    "Refunds."\n',
};
const withLayout = (layout) => makeProject({ ...shop, "repydoc.config.yaml": layout });

test("sections become an index with tables, and a page for each entry", async () => {
  const project = withLayout(`api:
  package: shop
  title: Reference
  sections:
    - title: Carts
      desc: What is *held*.
      contents:
        - { name: _cart.Cart, children: separate }
        - cart
    - subtitle: Paying
      package: null
      contents:
        - shop.Cart
        - kind: page
          path: money
          summary: { name: Money, desc: In and *out*. }
          contents: [shop.till, { kind: text, contents: Between. }, shop.till.refund]
`);
  expect(await project.run(["show"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `Reference  (index.md)
  Cart  (shop/Cart/index.md)
    · class shop.Cart
    add  (shop/Cart/add.md)
      · method shop.Cart.add
    __len__  (shop/Cart/len-special.md)
      · method shop.Cart.__len__
  cart  (shop/cart-function.md)
    · function shop.cart
  Money  (money.md)
    · module shop.till
    · function shop.till.pay
    · function shop.till.refund
`,
  });
  expect((await project.run(["build"])).stderr).toBe("");
  expect(project.read("site/api/index.md").replace(/ {2,}/g, " ").replace(/-{2,}/g, "-")).toBe(`# Reference

## Carts

What is *held*.

| Name | Description |
| - | - |
| [\`Cart\`](shop/Cart/index.md#shop.Cart) | Holds items. |
| [\`cart\`](shop/cart-function.md#shop.cart) | Makes a [\`Cart\`](shop/Cart/index.md#shop.Cart). |

### Paying

| Name | Description |
| - | - |
| [\`Cart\`](shop/Cart/index.md#shop.Cart) | Holds items. |
| [\`Money\`](money.md#shop.till) | In and *out*. |
`);
  expect(project.read("site/api/money.md")).toMatch(
    /\(shop\/Cart\/index.md#shop.Cart\).*Pays.*Between.*## `shop.till.refund`/s,
  );
});

test("a single page holds everything, and inner options win", async () => {
  const project = withLayout(`api:
  style: single-page
  dir: all
  options: { members: false, show_root_full_path: false }
  sections:
    - title: All
      options: { members: [add] }
      contents: [shop.Cart, { name: shop.till, members: null, exclude: [refund], include_classes: false }]
`);
  expect(await project.run(["build"])).toMatchObject({ stderr: "", stdout: expect.stringContaining("Built 1 page.") });
  const headings = project.read("site/api/all/index.md").match(/^#.*/gm);
  expect(headings).toEqual(["# API reference", "## All", "### `Cart`", "#### `add`", "### `till`", "#### `pay`"]);
});

test("a package beside a layout links to what the layout shows", async () => {
  const project = withLayout("api:\n  - sections: [{ contents: [shop.till.pay] }]\n  - shop\n");
  const { stdout } = await project.run(["show", "--tree"]);
  expect(stdout.match(/shop.till.pay$|shop.Cart.add$/gm)).toEqual(["shop.till.pay", "shop.Cart.add"]);
});

test("a large module's large classes get pages of their own", async () => {
  const methods = Array.from(
    { length: 40 },
    (_, index) => `    def m${index}(self):\n        "${"word ".repeat(200)}"\n`,
  );
  const project = makeProject({
    "src/big.py": `${["A", "B", "C"].map((name) => `class ${name}:\n${methods.join("")}`).join("")}class Small:\n    "Small."\n`,
  });
  expect((await project.run(["show", "--api", "big"])).stdout).toBe(
    "big  (big/index.md)\n  · module big\n  · class big.Small\n  A  (big/A.md)\n    · class big.A\n" +
      "  B  (big/B.md)\n    · class big.B\n  C  (big/C.md)\n    · class big.C\n",
  );
});

test.each([
  ["      - Kart", /^repydoc.config.yaml:6:9 {2}error .*did you mean `shop.Cart`/],
  ["      - name: Cart\n        members: [ad]", /^repydoc.config.yaml:6:9 {2}warning .*did you mean `add`.*\n$/],
  ["      - name: Cart\n        children: apart", /^repydoc.config.yaml:7:9 {2}error {2}Option `children` takes/],
  ["      - members: [add]", /^repydoc.config.yaml:6:9 {2}error .* needs a `name`/],
  [
    "      - kind: page\n        path: ../up\n        contents: [Cart]",
    /^repydoc.config.yaml:7:9 {2}error .*plain path/,
  ],
  [
    "      - { kind: page, path: index, contents: [Cart] }",
    /^repydoc.config.yaml:6:\d+ {2}error {2}Two generated pages/,
  ],
  ["      - Cart\n    titel: x", /^repydoc.config.yaml:7:5 {2}warning .*did you mean `title`/],
])("a mistake names its line: %j", async (entry, message) => {
  const project = withLayout(`api:\n  package: shop\n  sections:\n  - title: A\n    contents:\n${entry}\n`);
  expect((await project.run(["build"])).stderr).toMatch(message);
});

test("in JSON too", async () => {
  const layout = { api: { package: "shop", sections: [{ contents: ["Cart", "Kart"] }] } };
  const project = makeProject({ ...shop, "repydoc.config.json": JSON.stringify(layout, null, 2) });
  expect((await project.run(["show"])).stderr).toMatch(/^repydoc.config.json:8:11 {2}error/);
});
