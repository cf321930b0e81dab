import { expect, test } from "vitest";
import { browserTest, openTab } from "../site/support.js";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { testFor } from "./versions.js";

const program = "@11ty/eleventy/cmd.cjs";
const urls = { base: "/shop/", guide: "/shop/guide/", links: "/shop/deep/links/", shop: "/shop/api/shop/" };

const tags =
  "---\npagination: { data: collections, size: 1, alias: tag }\npermalink: /tags/{{ tag }}/\n---\n{% for it in collections %}{{ it[0] }};{% endfor %}";

async function build(version) {
  const files = {
    ...depotFiles("docs"),
    "docs/tags.liquid": tags,
    "docs/listed.liquid":
      "---\npagination: { data: collections.apiReference, size: 50 }\n---\n{{ pagination.items[0].url }}",
    "docs/syntax.md": [
      "[a [b][shop.Cart]](/), [defined][shop.Item], [maybe][text], [_{{ 'made' }}_][shop.Cart]",
      "[shop.Item]: /",
      "- ::: shop.Receipt\n      members: false\n      skip_local_inventory: true\n- After.",
      "```\n::: shop.Gone\n```\n",
    ].join("\n\n"),
  };
  const site = copySite("eleventy", program, files, version);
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
  expect(output.text("/shop/tags/all/", "main")).toBe("all;");
  expect(output.has("/shop/tags/apiReference/")).toBe(false);
  expect(output.text("/shop/listed/", "main")).toBe("/api/shop/");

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
  site.write("docs/raw.liquid", "<p>::: shop.Cart</p>");
  const failed = await site.run();
  expect([failed.status, failed.log]).toEqual([1, expect.stringMatching(/bad\.md:5:1 +error .*shop\.Kart/)]);
  expect(failed.log).toMatch(/raw\.liquid +error +`::: shop\.Cart` is published as text/);
}

test("builds with permalinks, a path prefix, a layout and markdown-it plugins, and is not stale the second time", () =>
  build());
testFor("versions/eleventy-3.0")("Eleventy 3.0 builds", () => build("eleventy-3.0"));

async function watch(flags, version) {
  const site = copySite("eleventy", program, depotFiles("docs"), version);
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
  expect(site.has("_site/api/shop/extras")).toBe(false);
}

test.each([[["--watch"]], [["--watch", "--incremental"]]])("%s follows the Python and the pages", (flags) =>
  watch(flags),
);
testFor("versions/eleventy-3.0")("Eleventy 3.0 watches", () => watch(["--watch"], "eleventy-3.0"));

const patiently = (work) => expect.poll(work, { timeout: 180_000, interval: 3000 });

const servedConfig = `
import { Server } from "node:net";
import container from "markdown-it-container";
import { createRequire } from "node:module";
import { realpathSync } from "node:fs";
import repydoc from "repydoc/eleventy";

// Eleventy's server has no option to listen on one address only.
const listen = (Server.prototype.ownListen ??= Server.prototype.listen);
Server.prototype.listen = function ({ port }) {
  return listen.call(this, { port, host: "127.0.0.1" });
};
globalThis.library ??= createRequire(realpathSync("node_modules/@11ty/eleventy/cmd.cjs"))("markdown-it")().use(container, "note");

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(repydoc, { api: ["shop"], layout: "page.liquid" });
  eleventyConfig.addGlobalData("layout", "page.liquid");
  // A library that outlives the config, and server options that differ each time, as those of the image plugin do.
  eleventyConfig.setLibrary("md", globalThis.library);
  eleventyConfig.setServerOptions({ onRequest: { "/none": () => {} } });
}

export const config = { dir: { input: "docs" } };
`;

browserTest("--serve reloads the browser after a docstring is edited, and follows the config", async () => {
  const files = {
    ...depotFiles("docs"),
    "eleventy.config.js": servedConfig,
    "repydoc.config.yaml": `paths: [${python}]\n`,
  };
  const site = copySite("eleventy", program, files);
  site.edit(crateFile, "Fill it.", `Fill it. See https://example.org/${"long".repeat(60)}`);
  site.edit(crateFile, '"large"', `"${"large ".repeat(60)}"`);
  const server = await site.serve((port) => ["--serve", `--port=${port}`]);
  await soon(() => server.log).toContain("Server at");
  const tab = await openTab(`http://127.0.0.1:${/localhost:(\d+)/.exec(server.log)[1]}/guide/`);
  expect(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  // The watcher and the browser's connection are ready a moment later.
  await patiently(async () => {
    const text = await tab.evaluate(() => document.body.textContent).catch(() => "");
    if (!text.includes("it holds again")) site.edit(crateFile, "it holds", "it holds again");
    return text;
  }).toContain("it holds again");
  expect(server.log.match(/Server at/g)).toHaveLength(1);

  // Eleventy does not reset its config for a change that comes during a build.
  await patiently(() => {
    const html = site.read("_site/guide/index.html");
    if (!html.includes('<h4 id="depot"'))
      site.write("repydoc.config.yaml", `paths: [${python}]\noptions: { heading_level: 4 }\n`);
    return html;
  }).toContain('<h4 id="depot"');
  expect(site.read("_site/deep/links/index.html")).toContain('href="/guide/#depot.Crate"');
});
