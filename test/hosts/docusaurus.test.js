import { describe, expect, test } from "vitest";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { testFor } from "./versions.js";

const program = "@docusaurus/core/bin/docusaurus.mjs";
const frozenPage = "# Carts\n\nSee [the cart][shop.Cart].\n\n::: shop.Cart\n";

const sidebars = `import { apiSidebar } from "repydoc/docusaurus";
const deep = { type: "category", label: "Deep", link: { type: "generated-index" }, items: ["deep/opening"] };
export default { tutorialSidebar: ["payments", deep, apiSidebar("Python API")] };
`;

async function buildsSite(version) {
  const site = copySite(
    "docusaurus",
    program,
    {
      ...depotFiles("docs"),
      "docs/more.mdx": [
        "# ::: shop.payments.Declined\n    skip_local_inventory: true",
        'import Part from "./_part.mdx";',
        "## Named {/* #by-comment */}",
        "{/*\n::: shop.Gone\n*/}",
        "$[A][B]$ and [this][by-comment].",
        "::: shop.Item\n    skip_local_inventory: true\n    toc_label: On the shelf",
        "```mdx-code-block\n::: shop.checkout\n    skip_local_inventory: true\n\n## Unwrapped\n```",
        '{"[no reference][shop.Gone]"} but [that][Unwrapped].',
        "<Part />\n",
      ].join("\n\n"),
      "docs/deep/opening.md":
        "# About [](`~shop.Cart`)\n\n[](`~shop.Cart`) has [][depot.Crate.__len__]\nand [a_b_c][shop.Item].\n",
      "docs/tip.md": "::: tip\nMind it.\n:::\n\n::: depot\n    skip_local_inventory: true\n",
      "sidebars.js": sidebars,
      "docs/_part.mdx": "::: depot.Crate.__len__\n",
      "versions.json": '["1.0"]',
      "versioned_docs/version-1.0/payments.md": frozenPage,
      "old/shop/__init__.py": 'class Cart:\n    """A basket, in those days."""\n',
      "repydoc.config.yaml": 'versions:\n  "1.0": { paths: [old] }\n',
    },
    version,
  );
  site.edit("docusaurus.config.js", "docs: { ", 'docs: { lastVersion: "current", sidebarPath: "sidebars.js", ');
  // A version that is deleted and frozen again gets the newer Python.
  site.edit(crateFile, "How many it holds.", "A first draft.");
  await site.run("docs:version", "1.1");
  site.remove("versioned_docs/version-1.1");
  site.write("versions.json", '["1.0"]');
  site.edit(crateFile, "A first draft.", "How many it holds.");
  const frozen = await site.run("docs:version", "1.1");
  expect([frozen.status, frozen.log]).toEqual([0, expect.stringMatching(/Python to versioned_sources.version-1\.1/)]);

  const first = await site.run("build");
  expect(first.status, first.log).toBe(0);
  expect(first.log).not.toContain("repydoc:");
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
  expect(output.links(more)).toMatchObject({ this: `${more}#by-comment`, that: `${more}#unwrapped` });
  expect(output.links(shop, ".menu a")["Python API"]).toBe(shop);
  // As heavy as the theme's rules, which the rewriting of cascade layers has lifted.
  const lifted = /\.rp-object(:not\(#\\#\)){2} \.rp-code pre/;
  if (!version) expect(output.fetched(shop, "link[rel=stylesheet]")).toMatch(lifted);

  const descriptionOf = (url) => output.all(url, "meta[name=description]")[0].properties.content;
  const opening = "Cart has depot.Crate.__len__ and a_b_c.";
  expect(descriptionOf("/shop/docs/deep/opening/")).toBe(opening);
  expect(output.text("/shop/docs/category/deep/", "article a")).toMatch(new RegExp(`About Cart${opening}$`));
  expect(descriptionOf("/shop/docs/tip/")).toBe("Mind it.");

  expect(output.text("/shop/docs/1.0/payments/")).toContain("A basket, in those days.");
  expect(output.inventory("docs/1.0/objects.inv")["shop.Cart"]).toMatch(/^(payments|api\/shop)\/#shop.Cart$/);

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

  // The frozen version has the Python as it was, with its image and the module that is gone since.
  const [then, thenShop] = ["/shop/docs/1.1/guide/", "/shop/docs/1.1/api/shop/"];
  expect(output.text(then)).toMatch(/How many it holds.*Made of wood/s);
  expect(output.links(then)["for sale"]).toBe(`${thenShop}#shop.Cart`);
  expect(output.fetched(then, 'img[alt="The plan"]')).toContain("<svg");
  expect(output.text(`${thenShop}extras/`)).toContain("Wrap it.");
  expect(output.text("/shop/docs/1.1/tip/")).toMatch(/::: tip\sMind it\.\s:::.*Stock\./s);

  site.write("docs/raw.md", "---\nmdx: { format: md }\n---\n\n<div>\n::: shop.Cart\n</div>\n");
  const raw = await site.run("build");
  expect([raw.status, raw.log]).toEqual([1, expect.stringMatching(/raw\.md.*`::: shop\.Cart` is published as text/)]);
  site.remove("docs/raw.md");

  // The page with the mistake is in the cache now, and must fail the build all the same.
  site.edit("repydoc.config.yaml", "versions:", "strict: true\nversions:");
  const strict = await site.run("build");
  expect([strict.status, strict.log]).toEqual([1, expect.stringMatching(mistake)]);
}

async function failsAndServes(version) {
  const files = {
    "docs/bad.md": "# Bad\n\n::: shop.Kart\n",
    "docs/broken.md": "# Broken\n\nA {brace.\n",
    "versions.json": '["0.9"]',
    "versioned_docs/version-0.9/payments.md": frozenPage,
  };
  const site = copySite("docusaurus", program, { ...depotFiles("docs"), ...files }, version);
  const failed = await site.run("build");
  expect(failed.status).toBe(1);
  expect(failed.log).toMatch(/bad\.md:3:1 +error .*shop\.Kart/);
  expect(failed.log).toMatch(/broken\.md:3:\d+ +error +MDX cannot read this page/);
  expect(failed.log).toMatch(/version-0\.9.payments\.md:5:1 +error .*has directives but no sources/);
  for (const file of ["docs/broken.md", "versions.json", "versioned_docs"]) site.remove(file);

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
}

describe.each([{ name: "newest" }, { name: "oldest", version: "docusaurus-3.2" }])("$name", ({ version }) => {
  const hostTest = version ? testFor(`versions/${version}`) : test;
  hostTest("builds docs, blog, pages and frozen versions, and is not stale the second time", () => buildsSite(version));
  hostTest("an error fails the build, and the dev server follows the Python and the config", () =>
    failsAndServes(version),
  );
});
