import { expect, test } from "vitest";
import { changePython, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";

const program = "@11ty/eleventy/cmd.cjs";
const urls = { base: "/shop/", guide: "/shop/guide/", links: "/shop/deep/links/", shop: "/shop/api/shop/" };

test("builds with permalinks, a path prefix, a layout and markdown-it plugins, and is not stale the second time", async () => {
  const site = copySite("eleventy", program, {
    ...depotFiles("docs"),
    "docs/syntax.md": [
      "[a [b][shop.Cart]](/), [defined][shop.Item], [maybe][text], [_{{ 'made' }}_][shop.Cart]",
      "[shop.Item]: /",
      "- ::: shop.Receipt\n      members: false\n      skip_local_inventory: true\n- After.",
      "```\n::: shop.Gone\n```\n",
    ].join("\n\n"),
  });
  const first = await site.run();
  expect(first.status, first.log).toBe(0);
  expect(first.log.match(/\[repydoc\].*/g)).toEqual([
    expect.stringMatching(/syntax\.md:1:46 +warning +Cannot find `text`/),
  ]);
  let output = readOutput(site.path("_site"), "/shop/");
  expectDepot(output, urls);
  expect(output.links("/shop/")["Taking payments"]).toBe("/shop/taking-payments/");
  expect(output.links("/shop/taking-payments/", ".note .rp-ref, .footnotes .rp-ref")).toEqual({
    checkout: `${urls.shop}#shop.checkout`,
    cart: `${urls.shop}#shop.Cart`,
  });
  expect(output.links("/shop/syntax/", "main > p a")).toEqual({
    "a [b][shop.Cart]": "/shop/",
    defined: "/shop/",
    made: `${urls.shop}#shop.Cart`,
  });
  expect(output.texts("/shop/syntax/", "li .rp-heading")).toEqual(["shop.Receipt"]);
  expect(output.links(urls.shop, "nav a")["shop.extras"]).toBe(`${urls.shop}extras/`);
  expect(output.fetched(urls.shop, "head link[rel=stylesheet]")).toContain(".rp-object");

  // Eleventy's own ids, and a path prefix with no plugin to apply it.
  changePython(site);
  site.write("eleventy.config.js", site.read("eleventy.config.js").replaceAll("HtmlBasePlugin", "IdAttributePlugin"));
  site.edit("eleventy.config.js", 'eleventyConfig.addGlobalData("layout", "page.liquid");', "");
  site.remove("docs/syntax.md");
  site.remove("_site/syntax");
  const second = await site.run();
  expect([second.status, second.log]).toEqual([0, expect.stringMatching(mistake)]);
  output = readOutput(site.path("_site"), "/shop/");
  expectDepot(output, urls);
  expect(output.text(urls.guide)).toContain("How full it is");
  expect(output.text(urls.shop, "title")).toBe("shop");
  expect(output.has(`${urls.shop}extras/`)).toBe(false);

  site.write("repydoc.config.yaml", "strict: true\n");
  expect((await site.run()).status).toBe(1);
  site.remove("repydoc.config.yaml");
  site.write("docs/bad.md", "---\ntitle: Bad\n---\n\n::: shop.Kart\n");
  const failed = await site.run();
  expect([failed.status, failed.log]).toEqual([1, expect.stringMatching(/bad\.md:5:1 +error .*shop\.Kart/)]);
});

// Eleventy's server cannot be told to listen on one address only. It serves what this writes.
test.each([[["--watch"]], [["--watch", "--incremental"]]])("%s follows the Python and the pages", async (flags) => {
  const site = copySite("eleventy", program, depotFiles("docs"));
  const watcher = await site.serve(() => flags);
  await soon(() => watcher.log).toContain("Watching");
  await soon(() => {
    // The watcher says so a moment before it is ready.
    site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
    return watcher.log;
  }).toMatch(/File (added|changed)/);
  await soon(() => site.read("_site/api/shop/returns/index.html")).toContain("Pay back.");
  changePython(site);
  await soon(() => site.read("_site/guide/index.html")).toContain("How full it is");
  await soon(() => watcher.log).toMatch(mistake);
  site.edit("docs/guide.md", "Read on.", "Read [this][shop.returns.refund].");
  await soon(() => site.read("_site/guide/index.html")).toContain('href="/shop/api/shop/returns/#shop.returns.refund"');
});
