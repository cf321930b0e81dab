import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { browserTest, openTab } from "../site/support.js";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { testFor } from "./versions.js";

const program = "vitepress/bin/vitepress.js";
const [configFile, dist] = ["docs/.vitepress/config.js", "docs/.vitepress/dist"];

const signs = `"""Signs.

## Open {{ 6 * 7 }}

Made of \`wood\`
\`paint\`.

\`\`\`js-vue
{{ 6 * 7 }}
\`\`\`
"""

def hang(first_of_all: int, second_of_all: int, third_of_all: int, fourth_of_all: int, fifth_of_all: int):
    """Hang it."""
`;
const files = {
  ...depotFiles("docs"),
  [`${python}/signs.py`]: signs,
  "docs/signs.md":
    "# Signs\n\n[[toc]]\n\nVue says {{ 6 * 8 }}, and see [][signs--open--6--7-].\n\n::: tip See [it][shop.Cart]\n::: signs\n:::\n",
  "docs/outline.md": "# Outline\n\n[[toc]]\n\n::: signs\n    skip_local_inventory: true\n",
};

function searchIndex(site) {
  const chunks = `${dist}/assets/chunks`;
  return site.read(
    `${chunks}/${readdirSync(site.path(chunks)).find((file) => file.startsWith("@localSearchIndexroot"))}`,
  );
}

async function build(version) {
  const site = copySite("vitepress", program, files, version);
  const { status, log } = await site.run("build", "docs");
  expect(status, log).toBe(0);
  expect(log).not.toContain("[repydoc]");
  const output = readOutput(site.path(dist), "/shop/");
  const urls = { base: "/shop/", guide: "/shop/guide.html", links: "/shop/deep/links.html", shop: "/shop/api/shop/" };
  expectDepot(output, urls);
  expect(output.links("/shop/")["Taking payments"]).toBe("/shop/taking-payments.html");
  expect(output.links("/shop/taking-payments.html", ".tip.custom-block .rp-ref")).toEqual({
    checkout: `${urls.shop}#shop.checkout`,
  });
  // A heading keeps VitePress' id, unless that is an object's.
  expect(output.all(urls.guide, ".vp-doc > div > h2").map((it) => it.properties.id)).toEqual([
    ...["what-s-new-in-2-0", "how.to-load", "depot-1", "old-crates"],
  ]);
  expect(output.all(urls.guide, 'a[href*="terms.txt"][target=_self]')).toHaveLength(1);
  expect(output.text(urls.guide, ".rp-object .language-json .shiki")).toBe('{"size": "large"}');

  const page = "/shop/signs.html";
  expect(output.text(page, ".vp-doc")).toContain("Vue says 48, and see Open {{ 6 * 7 }}.");
  expect(output.text(page, ".vp-doc")).toContain("Made of wood paint.");
  expect(output.text(page, ".rp-signature")).toContain("hang(\n    first_of_all: int,\n");
  expect(output.links(page, ".custom-block-title a")).toEqual({ it: `${urls.shop}#shop.Cart` });
  expect(output.text("/shop/outline.html", ".table-of-contents")).toContain("6 * 7");
  for (const url of [page, "/shop/outline.html"]) expect(output.text(url, ".vp-doc")).not.toContain("42");

  expect(output.links(urls.shop, ".VPSidebar a")).toMatchObject({
    "Taking payments": "/shop/taking-payments.html",
    shop: urls.shop,
    extras: `${urls.shop}extras.html`,
  });
  expect(output.fetched(urls.shop, 'link[href*="/assets/style"]')).toContain(".rp-object");
  for (const place of ["api/shop/#shop.Cart.add", "guide.html#what-s-new-in-2-0"])
    expect(searchIndex(site)).toContain(place);
  return site;
}

test("builds with a base, rewrites, containers, a sidebar and search, and is not stale the second time", async () => {
  const site = await build();

  changePython(site);
  site.edit(configFile, 'base: "/shop/",', "cleanUrls: true,");
  site.edit(configFile, "{ withRepydoc }", "{ apiSidebar, withRepydoc }");
  site.edit(configFile, "sidebar: [", 'sidebar: [apiSidebar("Python"), ');
  site.write("docs/bad.md", "---\ntitle: Bad\n---\n\n::: shop.Kart\n\n<div>\n::: shop.Cart\n</div>\n");
  const { status, log } = await site.run("build", "docs");
  expect(status, log).toBe(1);
  // Vite takes the pages in no fixed order.
  const problems = log.match(/\[repydoc\].*/g);
  expect(problems).toHaveLength(3);
  expect(problems).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/bad\.md:5:1 +error .*shop\.Kart/),
      expect.stringMatching(mistake),
      expect.stringMatching(/bad\.md +error .*`::: shop\.Cart` is published as text/),
    ]),
  );
  const output = readOutput(site.path(dist));
  expect(output.text("/guide.html")).toContain("How full it is");
  expect(output.links("/deep/links.html").object).toBe("/guide#depot.Crate");
  expect(output.inventory()["shop.payments.Gateway"]).toBe("api/shop/payments#shop.payments.Gateway");
  expect(output.texts("/guide.html", ".VPSidebar h2")).toEqual(["Python", "Guides"]);
  expect(site.has("docs/api/shop/extras.md")).toBe(false);
});

async function develop(version) {
  const site = copySite("vitepress", program, depotFiles("docs"), version);
  let url;
  const server = await site.serve((port) => {
    url = `http://127.0.0.1:${port}/shop`;
    return ["dev", "docs", "--host", "127.0.0.1", "--port", port];
  });
  await soon(() => server.log).toContain("Local:");
  const tab = await openTab(`${url}/guide.html`);
  // Vite reloads the page once it has bundled its dependencies.
  const read = (work) => soon(() => tab.evaluate(work).catch(() => undefined));
  const text = () => read(() => document.body.textContent);
  await text().toContain("How many it holds.");
  await read(() => getComputedStyle(document.querySelector(".rp-signature")).overflowX).toBe("auto");
  await read(() => document.querySelector(".rp-object img").naturalWidth).toBe(8);
  await read(() => document.querySelector(".VPDocAsideOutline").textContent).toContain("depot");
  expect(await server.get("/shop/objects.inv")).toContain("Sphinx inventory");

  site.edit(crateFile, "How many it holds.", "How full it is; see [][depot.Krate].");
  await text().toContain("How full it is");
  await soon(() => server.log).toMatch(mistake);
  await site.editSlowly("docs/guide.md", "Read on.", "Read [this][Added].\n\n## Added");
  await read(() => document.querySelector(".vp-doc a.rp-ref").hash).toBe("#added");
  site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
  await read(() => document.querySelector(".VPSidebar").textContent).toContain("returns");
}

browserTest("the dev server follows the Python and the pages", () => develop());

testFor("versions/vitepress-2")("VitePress 2 builds", () => build("vitepress-2"));
testFor("versions/vitepress-2")("VitePress 2 serves", () => develop("vitepress-2"));
