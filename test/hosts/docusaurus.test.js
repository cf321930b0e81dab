import { expect, test } from "vitest";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";

const program = "@docusaurus/core/bin/docusaurus.mjs";
const frozenPage = "# Carts\n\nSee [the cart][shop.Cart].\n\n::: shop.Cart\n";

test("builds docs, blog, pages and frozen versions, and is not stale the second time", async () => {
  const site = copySite("docusaurus", program, {
    ...depotFiles("docs"),
    "docs/more.mdx": [
      "# ::: shop.payments.Declined\n    skip_local_inventory: true",
      'import Part from "./_part.mdx";',
      "## Named {/* #by-comment */}",
      "{/*\n::: shop.Gone\n*/}",
      "$[A][B]$ and [this][by-comment].",
      "::: shop.Item\n    skip_local_inventory: true\n    toc_label: On the shelf",
      "<Part />\n",
    ].join("\n\n"),
    "docs/_part.mdx": "::: depot.Crate.__len__\n",
    "versions.json": '["1.0", "0.9"]',
    "versioned_docs/version-1.0/payments.md": frozenPage,
    "versioned_docs/version-0.9/payments.md": "# Carts\n\n::: shop.Cart\n",
    "old/shop/__init__.py": 'class Cart:\n    """A basket, in those days."""\n',
    "repydoc.config.yaml": 'versions:\n  "1.0": { paths: [old] }\n',
  });
  site.edit("docusaurus.config.js", "docs: { ", 'docs: { lastVersion: "current", ');

  const first = await site.run("build");
  expect(first.status, first.log).toBe(0);
  expect(first.log.match(/repydoc: .*/g)).toEqual([
    expect.stringMatching(/version-0\.9.payments\.md:3.*version 0\.9 has directives but no sources/),
  ]);
  let output = readOutput(site.path("build"), "/shop/");
  const [guide, shop, more] = ["/shop/docs/guide/", "/shop/docs/api/shop/", "/shop/docs/more/"];
  expectDepot(output, { base: "/shop/", guide, links: "/shop/docs/deep/links/", shop });
  expect(output.links("/shop/")["a cart"]).toBe(`${shop}#shop.Cart`);
  expect(output.links("/shop/blog/")["Taking payments"]).toBe("/shop/docs/payments/");
  expect(output.links("/shop/docs/testing-a-shop/").checkout).toBe(`${shop}#shop.checkout`);
  expect(output.links("/shop/docs/payments/", ".theme-admonition a")).toEqual({ checkout: `${shop}#shop.checkout` });
  expect(output.links(shop, ".table-of-contents a").Cart).toBe(`${shop}#shop.Cart`);
  expect(output.links(shop, ".menu a").extras).toBe(`${shop}extras/`);
  expect(output.links(more, ".table-of-contents a")["On the shelf"]).toBe(`${more}#shop.Item`);
  expect(output.text(more, "title")).toBe("shop.payments.Declined | Shop");
  expect(output.texts(more, ".math-inline")).toEqual(["[A][B]"]);
  expect(output.fetched(shop, "link[rel=stylesheet]")).toMatch(
    // As heavy as the theme's rules, which the rewriting of cascade layers has lifted.
    /\.rp-object(:not\(#\\#\)){2} \.rp-code pre/,
  );

  expect(output.text("/shop/docs/1.0/payments/")).toContain("A basket, in those days.");
  expect(output.inventory("docs/1.0/objects.inv")["shop.Cart"]).toMatch(/^(payments|api\/shop)\/#shop.Cart$/);
  expect(output.text("/shop/docs/0.9/payments/")).not.toContain("customer");

  changePython(site);
  site.edit("docs/01-payments.md", "# Taking", "---\nslug: /paying\n---\n\n# Taking");
  const second = await site.run("build");
  expect(second.status, second.log).toBe(0);
  expect(second.log).toMatch(mistake);
  output = readOutput(site.path("build"), "/shop/");
  expect(output.text(guide)).toContain("How full it is");
  expect(output.text(more)).toContain("How full it is");
  expect(output.links("/shop/")["Taking payments"]).toBe("/shop/docs/paying/");
  expect([site.has("docs/api/shop/extras.md"), output.has(`${shop}extras/`)]).toEqual([false, false]);

  // The page with the mistake is in the cache now, and must fail the build all the same.
  site.write("repydoc.config.yaml", "strict: true\n");
  const strict = await site.run("build");
  expect([strict.status, strict.log]).toEqual([1, expect.stringMatching(mistake)]);
});

test("an error fails the build, and the dev server follows the Python, also after its config is reloaded", async () => {
  const site = copySite("docusaurus", program, { ...depotFiles("docs"), "docs/bad.md": "# Bad\n\n::: shop.Kart\n" });
  const failed = await site.run("build");
  expect([failed.status, failed.log]).toEqual([1, expect.stringMatching(/bad\.md:3:1 +error .*shop\.Kart/)]);

  const server = await site.serve((port) => ["start", "--no-open", "--host", "127.0.0.1", "--port", port]);
  const scriptOf = async (source) => {
    const chunks = site.read(".docusaurus/registry.js");
    const name = new RegExp(`webpackChunkName: "([^"]+)" \\*/ "@site/${source}"`).exec(chunks)?.[1];
    return server.get(`/shop/${name}.js`);
  };
  await soon(() => scriptOf("docs/guide.md")).toContain("How many it holds");
  expect(await server.get("/shop/objects.inv")).toContain("Sphinx inventory");
  changePython(site);
  site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
  await soon(() => scriptOf("docs/guide.md")).toContain("How full it is");
  await soon(() => scriptOf("docs/api/shop/returns.md")).toContain("Pay back.");
  expect(server.log).toMatch(mistake);

  site.edit("docusaurus.config.js", 'title: "Shop"', 'title: "Store"');
  await soon(() => site.read(".docusaurus/docusaurus.config.mjs")).toContain("Store");
  site.edit(crateFile, "Fill it.", "Stuff it.");
  await soon(() => scriptOf("docs/guide.md")).toContain("Stuff it.");
});
